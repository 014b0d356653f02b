// `try` becomes a test and a `return`, before the rest of its statement:
//
//   const total = base() + try price(id)   becomes
//   const value = base(); const result = price(id); if (result.case !== "ok" && ...) return result; const total = value + result.p
import type { EarlierOperand, Hoisted, ParsedFile, Try, TryStatement } from '../syntax/model.js'
import { type Code, code, forChecker, from, hoist, mark } from '../text/edits.js'
import { slice, spanOf } from '../text/span.js'
import type { Lowering } from './lowering.js'

export function lowerTries(lowering: Lowering, { tries, misplacedTries }: ParsedFile): void {
  const { edits } = lowering
  if (tries.length + misplacedTries.length === 0) return
  for (const span of misplacedTries) {
    edits.replace(spanOf(span.start, span.start + 'try'.length), '')
    edits.wrap(span, '(', ' as any)')
  }
  const names = new Map<Hoisted, Code>()
  for (const { hoisted } of tries)
    for (const each of hoisted) lowerHoisted(lowering, each, names, each === hoisted.at(-1))
  for (const each of names.keys()) if (each.kind === 'target') edits.wrap(each.right, '(', ')')

  // Statements may lie in one another, and then have the same text to join.
  const unended = new Map(
    tries.flatMap(({ joining }) => joining.unended).map((span) => [span.end, span]),
  )
  for (const span of unended.values()) edits.wrap(span, '', ';')
  for (const { span, text } of tries.flatMap(({ joining }) => joining.tokens))
    edits.replaceIfKept(span, text)
  edits.keepInPlace(tries.flatMap(({ joining }) => joining.comments))
  for (const statement of tries) openStatement(lowering, statement)
}

function openStatement({ edits }: Lowering, { span, place, split }: TryStatement): void {
  const start = hoist('statement')
  if (split) edits.replace(split.comma, ['; ', start, `${split.keyword} `])
  // The arm's own `return` waits too.
  if (place === 'arm' || place === 'lastInArm') edits.insertFirst(span.start, start)
  else if (place === 'listed') edits.wrap(span, split ? '' : start, '')
  else edits.wrap(span, ['{ ', split ? '' : start, place === 'arrow' ? 'return ' : ''], ' }')
}

/** What goes before and after each kind of operand to keep its value, and around its name afterwards. */
export const operandSpellings: Record<
  EarlierOperand['kind'],
  readonly [string, string, string, string]
> = {
  value: ['', '', '', ''],
  shorthand: ['', '', ': ', ''],
  element: ['', '', '{', '}'],
  elements: ['[...', '] as const', '', ''],
  properties: ['{ ...', ' }', '', ''],
  text: ['`${', '}` as const', '', ''],
  effect: ['', '', 'void ', ''],
}

function lowerHoisted(
  lowering: Lowering,
  hoisted: Hoisted,
  names: Map<Hoisted, Code>,
  isLast: boolean,
): void {
  const { edits, text } = lowering
  const { span } = hoisted
  const name = lowering.variable(hoisted.kind === 'try' ? 'result' : 'value')
  const put = (open: Code, close: Code, standIn: Code): void =>
    edits.wrap(
      span,
      from(span, [
        hoist('part'),
        'const ',
        mark((at) => hoisted.kind === 'try' && lowering.probes.tries.set(hoisted, at)),
        `${name} = `,
        open,
      ]),
      from(span, [
        close,
        hoist('end part'),
        from(span, standIn, 'operand'),
        isLast ? hoist('end statement') : '',
      ]),
    )
  names.set(hoisted, hoisted.kind === 'try' ? payload(name) : name)

  if (hoisted.kind === 'try') {
    edits.replace(spanOf(span.start, span.start + /^try */.exec(slice(text, span))![0].length), '')
    return put(
      '',
      ['; ', passOn(hoisted, name), hoisted.isUnused && !lowering.hints.isLinted ? '' : '; '],
      standInFor(lowering, hoisted, name),
    )
  }
  if (hoisted.kind === 'target') {
    const { parts, operator } = hoisted
    const target = parts.map((part) =>
      typeof part === 'object' && 'kind' in part ? names.get(part)! : lowering.fragment([part]),
    )
    edits.replace(operator, `= ${name} ${slice(text, operator).slice(0, -1)}`)
    return put('', '; ', target)
  }
  const [open, close, before, after] = operandSpellings[hoisted.kind]
  // A comma would begin another declaration.
  const hasComma =
    slice(text, span).includes(',') && (hoisted.kind === 'effect' || hoisted.kind === 'value')
  const key = hoisted.kind === 'shorthand' ? { name: slice(text, span), of: span } : ''
  put(hasComma ? '(' : open, [hasComma ? ')' : close, '; '], [key, before, name, after])
}

/** The casts keep TypeScript from objecting to the name that this type has no case of. */
function passOn({ keyword }: Try, name: string): Code {
  const isNot = (tag: string): Code =>
    code`${name}.case !== ${forChecker('(')}"${tag}"${forChecker(` as typeof ${name}.case & "${tag}")`)}`
  return [
    from(keyword, code`if (${isNot('ok')} && ${isNot('some')}) `, 'test'),
    from(keyword, `return ${name}`, 'passing'),
  ]
}

const payload = (name: string): Code =>
  code`${forChecker('(')}${name}${forChecker(` as typeof ${name} & { case: "ok" | "some" })`)}.p`

function standInFor({ hints }: Lowering, { isUnused }: Try, name: string): Code {
  if (!isUnused) return payload(name)
  // A linter is to see a payload that nothing takes, which may be a promise.
  return hints.isLinted ? code`(() => ${payload(name)})()` : ''
}
