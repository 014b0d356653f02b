// What surrounds a lowered switch, by where it stands. A statement, and an expression that is
// returned at once, need no function, nor does one that a declaration can come after. Any other that cannot be a chain of `?:` is a function called at once.
import { type Declaration, isSingle, type PatternSwitch } from '../syntax/model.js'
import { type Code, code, copy, from, join } from '../text/edits.js'
import { slice, type Span, spanOf } from '../text/span.js'
import type { Lowering } from './lowering.js'

export interface Frame {
  /** All the text that the lowered switch stands for. */
  readonly span: Span
  readonly open: Code
  readonly close: Code
  /** What goes before and after the value of an arm. */
  readonly result: readonly [string, string]
  /** Whether that only assigns the value, so that the arm has yet to leave. */
  readonly assigns?: boolean
}

/** The declaration that a switch with a block arm can come before, and keep its types. */
export function declarationAfter(
  { form, arms }: PatternSwitch,
  typesVariables: boolean,
): Declaration | undefined {
  if (form.kind !== 'expression' || !form.declaration || !arms.some((arm) => arm.last))
    return undefined
  const { type, unitesLiterals } = form.declaration
  return type || (typesVariables && (!unitesLiterals || form.awaits)) ? form.declaration : undefined
}

/** `let areaValue; match$: { ... areaValue = (value); break match$ ... } const area = areaValue;` */
export function declarationFrame(
  lowering: Lowering,
  { span, keyword, name, type }: Declaration,
): Frame {
  const [variable, value] = [
    lowering.variable(`${slice(lowering.text, name)}Value`),
    lowering.fresh('value'),
  ]
  const annotation = type ? code`: ${lowering.fragment(type)}` : ''
  return {
    span,
    open: code`let ${variable}${annotation}; `,
    close: code` ${keyword} ${copy(name)}${annotation} = ${from(name, variable)};`,
    // A variable with no type would widen a literal.
    result:
      type || keyword === 'let'
        ? [`${variable} = (`, ')']
        : [`const ${value} = (`, `); ${variable} = ${value} as typeof ${value}`],
    assigns: true,
  }
}

export function frameOf(lowering: Lowering, { form, span }: PatternSwitch): Frame {
  const result = ['return ', ''] as const
  if (form.kind === 'statement' || isSingle(form)) return { span, open: '', close: '', result }
  if (form.kind !== 'expression') {
    const [open, close] = form.kind === 'arrow' ? ['{ ', ' }'] : ['', '']
    return { span: form.span, open, close, result }
  }
  if (!form.yields && !form.awaits) return { span, open: '(() => { ', close: ' })()', result }

  if (!form.yields) {
    const box = lowering.fresh('box')
    return {
      span,
      open: `${lowering.value('unbox')}(${lowering.value('startArms')}(async (${box}) => { `,
      close: ` }) ?? await ${lowering.value('pendingArms')}())`,
      result: [`return ${box}((`, '))'],
    }
  }

  // A generator has a `this` and `arguments` of its own, so those of the user are passed in.
  const passed = Object.entries({ this: form.thisValues, arguments: form.argumentsValues }).filter(
    ([, uses]) => uses.length > 0,
  )
  const values = passed.map(([, uses]) => lowering.repeat(uses[0]!))
  const parameters = passed.map(([word, uses]) => {
    for (const use of uses) lowering.rename(use, lowering.fresh(word))
    return lowering.fresh(word)
  })
  // TypeScript infers badly what a generator inside `yield*` is sent, so a `yield` that never runs
  // passes that type in too.
  const sent = lowering.fresh('sent')
  const casts = form.plainYields.filter(({ start }) =>
    lowering.rename(spanOf(start, start + 'yield'.length), '((yield'),
  )
  for (const each of casts) lowering.edits.wrap(each, '', `) as typeof ${sent})`)
  if (casts.length > 0) {
    parameters.push(sent)
    values.push('false ? (yield undefined as never) satisfies unknown : undefined as never')
  }
  const head = `function* (${parameters.join(', ')}) { `
  const close = code` })(${join(values, ', ')}))`
  return form.inAsyncFunction
    ? {
        span,
        open: `${lowering.value('unbox')}(yield* (async ${head}`,
        close,
        result: ['return { value: (', ') }'],
      }
    : { span, open: `(yield* (${head}`, close, result }
}
