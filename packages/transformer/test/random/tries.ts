// Random functions with `try` among other effects, and what each must log and give.
import fc from 'fast-check'

const small = fc.nat(9)
const node = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields })

const { expression } = fc.letrec((tie) => {
  const inner = tie('expression')
  const some = fc.array(inner, { minLength: 1, maxLength: 3 })
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'large', withCrossShrink: true },
      fc.oneof(
        node('literal', { value: small }),
        node('read', { of: fc.constantFrom('local', 'shared', 'box.value') }),
      ),
      {
        arbitrary: node('try', {
          inner,
          fails: fc.nat(7).map((n) => n === 0),
          isLate: fc.boolean(),
        }),
        weight: 5,
      },
      node('note', { inner }),
      node('wait', { inner }),
      node('binary', { operator: fc.constantFrom('+', '-', ','), left: inner, right: inner }),
      node('assign', {
        to: fc.constantFrom('local', 'shared', 'box.value'),
        operator: fc.constantFrom('=', '+=', '-='),
        inner,
      }),
      node('list', {
        form: fc.constantFrom('call', 'method', 'new', 'array', 'object', 'template', 'tag'),
        items: some,
      }),
      node('spread', { inner }),
      node('test', { form: fc.constantFrom('?:', 'is', 'switch'), inner }),
    ),
  }
})

const { statement } = fc.letrec((tie) => {
  const body = fc.array(tie('statement'), { minLength: 1, maxLength: 2 })
  return {
    statement: fc.oneof(
      { maxDepth: 2 },
      node('simple', {
        form: fc.constantFrom('bare', 'const', 'pair', 'else', 'arm', 'arrow'),
        first: expression,
        second: expression,
      }),
      node('if', { test: expression, body, otherwise: body }),
      node('loop', { form: fc.constantFrom('for', 'of'), start: expression, body }),
      node('guarded', { form: fc.constantFrom('finally', 'using'), body }),
    ),
  }
})

export const programs = fc.record({
  flavour: fc.constantFrom('function', 'async function', 'function*'),
  body: fc.array(statement, { minLength: 1, maxLength: 3 }),
  /** Whether lists have a line for each item. */
  isTall: fc.boolean(),
})

/** Every call changes `shared`, `box` and `trail`, so that a read at the wrong time shows. */
export const support = `import { Result } from '@casework/runtime/result'
export const log: unknown[] = []
export const box = { value: 0, weigh(...items: number[]) { return this === box ? weigh(items) : NaN } }
export const trail: number[] = []
export let shared = 0
export const weigh = (items: readonly number[]) => items.reduce((sum, item) => (sum * 3 + item) % 1000, 0)
export class Weighed { value: number; constructor(...items: number[]) { this.value = note(weigh(items)) } }
export const tag = (_: TemplateStringsArray, ...items: number[]) => weigh(items)
export const reset = () => { log.length = trail.length = shared = box.value = 0 }
export const note = (value: number) => (log.push(value), trail.push(value), shared++, box.value += 2, value)
export const step = (value: number, fails: boolean): Result<number, number> => (note(value), fails ? Result.err(value) : Result.ok(value))
export const late = async (value: number, fails: boolean) => step(value, fails)
`

export function print({ flavour, body, isTall }) {
  const gap = isTall ? ' // a comment\n' : ' '
  const waiting = { function: '', 'async function': 'await ', 'function*': 'yield ' }[flavour]
  let names = 0
  function printed(each, inArrow) {
    const of = (part) => printed(part, inArrow)
    const items = each.items?.map(of)
    const list = items?.join(`,${gap}`)
    switch (each.kind) {
      case 'literal':
        return `(${each.value} as number)`
      case 'read':
        return each.of
      case 'try':
        return `(try ${each.isLate && waiting === 'await ' && !inArrow ? 'await late' : 'step'}(${of(each.inner)}, ${each.fails}))`
      case 'note':
        return `note(${of(each.inner)})`
      case 'wait':
        return inArrow || !waiting ? of(each.inner) : `((${waiting}${of(each.inner)}) as number)`
      case 'binary':
        return each.operator === ','
          ? `(note(${of(each.left)}),${gap}${of(each.right)})`
          : `(${of(each.left)} ${each.operator}${gap}${of(each.right)})`
      case 'assign':
        return `(${each.to === 'shared' ? 'local' : each.to} ${each.operator} ${of(each.inner)})`
      case 'spread':
        return `weigh([...trail,${gap}${of(each.inner)}])`
      case 'test':
        return {
          '?:': `(${of(each.inner)} === 1 ? 5 : note(6))`,
          is: `(${of(each.inner)} is 1 ? 5 : note(6))`,
          switch: `(switch (${of(each.inner)}) { case 1: 5; default: note(6) } as number)`,
        }[each.form]
      case 'list':
        return {
          call: `((...all: number[]) => weigh(all))(${list})`,
          method: `box.weigh(${list})`,
          new: `new Weighed(${list}).value`,
          array: `weigh([${list}])`,
          object: `weigh(Object.values({ ${items.map((item, index) => `k${index}: ${item}`).join(`,${gap}`)} }))`,
          template: `weigh(\`${items.map((item) => `\${${item}}`).join(isTall ? ';\n' : ';')}\`.split(';').map(Number))`,
          tag: `tag\`${items.map((item) => `\${${item}}`).join('')}\``,
        }[each.form]
    }
  }
  const block = (list) =>
    list.length === 1 && list[0].form === 'bare'
      ? line(list[0])
      : `{\n${list.map(line).join('\n')}\n}`
  function line(each) {
    const name = `v${names++}`
    switch (each.kind) {
      case 'if':
        return `if (${printed(each.test)} % 2 === 0) ${block(each.body)}\nelse ${block(each.otherwise)}`
      case 'loop':
        return each.form === 'of'
          ? `for (const ${name} of [${printed(each.start)}, 1]) ${block(each.body)}`
          : `for (let ${name} = ${printed(each.start)} * 0; ${name} < 2; ${name}++) ${block(each.body)}`
      case 'guarded':
        return each.form === 'finally'
          ? `try {\n${each.body.map(line).join('\n')}\n} finally { note(-1) }`
          : `{ using ${name} = { [Symbol.dispose]() { note(-1) } }\n${each.body.map(line).join('\n')}\n}`
    }
    const [first, second] = [each.first, each.second].map((part) =>
      printed(part, each.form === 'arrow'),
    )
    return {
      bare: `note(${first})`,
      const: `const ${name} = ${first}\nnote(${name})`,
      pair: `const ${name} = ${first},${gap}${name}b = ${name} + ${second}\nnote(${name}b)`,
      else: `const [${name}] = [${first}].slice() else return Result.ok(0)\nnote(${name})`,
      arm: `const ${name} = switch (${first} % 2) { case 0: ${second}; default: 7 }\nnote(${name})`,
      arrow: `note((() => Result.ok(${first}))().p as number)`,
    }[each.form]
  }
  return `import { Result } from '@casework/runtime/result'
import { box, late, note, shared, step, tag, trail, weigh, Weighed } from './support.js'
export ${flavour} run() {
let local: number = 1
${body.map(line).join('\n')}
return Result.ok(local)
}\n`
}

export function interpret({ body }) {
  const log = []
  const state = { local: 1, shared: 0, 'box.value': 0 }
  const weigh = (items) => items.reduce((sum, item) => (sum * 3 + item) % 1000, 0)
  const note = (value) => (log.push(value), state.shared++, (state['box.value'] += 2), value)
  function value(each) {
    switch (each.kind) {
      case 'literal':
        return each.value
      case 'read':
        return state[each.of]
      case 'try': {
        const payload = note(value(each.inner))
        if (each.fails) throw { case: 'err', p: payload }
        return payload
      }
      case 'note':
        return note(value(each.inner))
      case 'wait':
        return value(each.inner)
      case 'binary': {
        const left = value(each.left)
        if (each.operator === ',') return (note(left), value(each.right))
        return each.operator === '+' ? left + value(each.right) : left - value(each.right)
      }
      case 'assign': {
        const to = each.to === 'shared' ? 'local' : each.to
        const [old, given] = [state[to], value(each.inner)]
        return (state[to] = { '=': given, '+=': old + given, '-=': old - given }[each.operator])
      }
      case 'spread':
        return weigh([...log, value(each.inner)])
      case 'test':
        return value(each.inner) === 1 ? 5 : note(6)
      case 'list': {
        const weight = weigh(each.items.map(value))
        return each.form === 'new' ? note(weight) : weight
      }
    }
  }
  /** What a function gives that ends in this value. */
  function outcome(last) {
    try {
      return { case: 'ok', p: last() }
    } catch (failure) {
      return failure
    }
  }
  function run(each) {
    if (each.kind === 'if')
      return (value(each.test) % 2 === 0 ? each.body : each.otherwise).forEach(run)
    if (each.kind === 'loop') return (value(each.start), [...each.body, ...each.body].forEach(run))
    if (each.kind === 'guarded') {
      try {
        return each.body.forEach(run)
      } finally {
        note(-1)
      }
    }
    if (each.form === 'arrow') return note(outcome(() => value(each.first)).p)
    const first = value(each.first)
    note(
      each.form === 'pair'
        ? first + value(each.second)
        : each.form !== 'arm'
          ? first
          : first % 2 === 0
            ? value(each.second)
            : 7,
    )
  }
  return { result: outcome(() => (body.forEach(run), state.local)), log }
}

/** Prints the result and the log of each program in `dist`. A generator is sent what it yields. */
export const runner = (count) => `
  import { log, reset } from './dist/support.js'
  const all = []
  for (let index = 0; index < ${count}; index++) {
    const { run } = await import('./dist/' + index + '.js')
    reset()
    let result = await run()
    for (let generator = result, step = {}; generator.next && !step.done; ) result = (step = generator.next(step.value)).value
    all.push({ result, log: [...log] })
  }
  console.log(JSON.stringify(all))`
