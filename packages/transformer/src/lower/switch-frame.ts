// What surrounds a lowered switch, by where it stands. A statement, and an expression that is
// returned at once, need no function, nor does one that a declaration can come after. Any other that cannot be a chain of `?:` is a function called at once.
import { type Declaration, isSingle, type PatternSwitch } from '../syntax/model.js'
import { type Code, code, copy, forChecker, from, join } from '../text/edits.js'
import { slice, type Span, spanOf } from '../text/span.js'
import type { Lowering } from './lowering.js'

export interface Frame {
  /** All the text that the lowered switch stands for. */
  readonly span: Span
  readonly open: Code
  readonly close: Code
  /** What goes before and after the value of an arm. */
  readonly result: readonly [Code, Code]
  /** Whether `open` ends in the brace of a function's body. */
  readonly isFunction?: boolean
  /** Whether that only assigns the value, so that the arm has yet to leave. */
  readonly assigns?: boolean
}

/** The declaration that a switch with a block arm can come before, and keep its types. */
export function declarationAfter(
  { form, arms }: PatternSwitch,
  noImplicitAny: boolean,
): Declaration | undefined {
  if (form.kind !== 'expression' || !form.declaration) return undefined
  if (form.returns) return form.declaration
  if (!arms.some((arm) => arm.last)) return undefined
  const { type, unitesLiterals } = form.declaration
  return type || (noImplicitAny && (!unitesLiterals || form.awaits)) ? form.declaration : undefined
}

/**
 * `let area; switch (...) { case ...: area = (value); break }`. The checker sees a variable of another
 * name, and then the user's declaration.
 */
export function declarationFrame(
  lowering: Lowering,
  { span, keyword, name, pattern, type, clashes }: Declaration,
): Frame {
  const written = pattern ? 'whole' : slice(lowering.text, name)
  const [made, value] = [lowering.variable(`${written}Value`), lowering.fresh('value')]
  const omit = (piece: Code): Code => (clashes || !lowering.mayRename ? piece : forChecker(piece))
  const variable = [written, omit(made.slice(written.length))]
  const annotation = type ? code`: ${lowering.fragment(type)}` : ''
  return {
    span,
    open: code`let ${variable}${annotation}; `,
    close: omit(
      code` ${keyword} ${pattern ? lowering.fragment(pattern) : copy(name)}${annotation} = ${from(name, made)};`,
    ),
    // A variable with no type would widen a literal.
    result:
      type || keyword === 'let'
        ? [code`${variable} = (`, ')']
        : [
            code`${forChecker(`const ${value} = `)}${variable} = (`,
            [')', forChecker(`; ${made} = ${value} as typeof ${value}`)],
          ],
    assigns: true,
  }
}

export function frameOf(lowering: Lowering, { form, span }: PatternSwitch): Frame {
  const result = ['return ', ''] as const
  if (form.kind === 'statement' || isSingle(form)) return { span, open: '', close: '', result }
  if (form.kind !== 'expression') {
    const [open, close] = form.kind === 'arrow' ? ['{ ', ' }'] : ['', '']
    return { span: form.span, open, close, result, isFunction: form.kind === 'arrow' }
  }
  if (!form.yields && !form.awaits)
    return { span, open: '(() => { ', close: ' })()', result, isFunction: true }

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
  // TypeScript infers badly what a generator inside `yield*` is sent, so for the checker a `yield`
  // that never runs passes that type in too.
  const sent = lowering.fresh('sent')
  const casts = (form.mayKnowSent ? form.plainYields : []).filter(({ start }) => {
    const keyword = spanOf(start, start + 'yield'.length)
    return lowering.respell(keyword, [forChecker('(('), { name: 'yield', of: keyword }])
  })
  for (const each of casts)
    lowering.edits.wrap(each, '', forChecker(`) satisfies unknown as typeof ${sent})`))
  const andSent = (piece: string): Code =>
    casts.length > 0 ? forChecker((passed.length > 0 ? ', ' : '') + piece) : ''
  const head = code`function* (${parameters.join(', ')}${andSent(sent)}) { `
  const sentType = 'false ? (yield undefined as never) satisfies unknown : undefined as never'
  const close = code` })(${join(values, ', ')}${andSent(sentType)}))`
  return form.inAsyncFunction
    ? {
        span,
        open: code`${lowering.value('unbox')}(yield* (async ${head}`,
        close,
        result: ['return { value: (', ') }'],
      }
    : { span, open: code`(yield* (${head}`, close, result }
}
