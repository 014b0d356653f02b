// The values that a pattern names, and compares its subject with.
import type {
  CasePattern,
  ConstantPattern,
  Fragment,
  Pattern,
  TestPattern,
} from '../syntax/model.js'
import { type Code, code, from, mark } from '../text/edits.js'
import { isIdentifierName, quote, spellValue } from '../text/spelling.js'
import { type Lowering, standFor } from './lowering.js'
import { anyOf } from './steps.js'

/** A dotted name in a pattern, where the checks can ask for its type. */
function operand(lowering: Lowering, patterns: readonly Pattern[], parts: Fragment): Code {
  const { operands } = lowering.probes
  const probe = mark((offset) => {
    for (const pattern of patterns) if (!operands.has(pattern)) operands.set(pattern, offset)
  })
  return from(
    undefined,
    [lowering.fragment(parts.slice(0, -1)), probe, lowering.fragment(parts.slice(-1))],
    'operand',
  )
}

/** @param twins the same constant in other labels */
export function constantValue(
  lowering: Lowering,
  pattern: ConstantPattern,
  twins: readonly Pattern[] = [],
): Code {
  const { name, qualifier } = pattern
  const member = isIdentifierName(name.text)
    ? code`.${standFor(name, name.text)}`
    : code`[${standFor(name, quote(name.text))}]`
  return from(undefined, [operand(lowering, [pattern, ...twins], qualifier), member], 'operand')
}

/** `"some" satisfies TagOf<typeof Maybe.some>`: a qualifier is checked, and never evaluated. */
function caseTag(lowering: Lowering, patterns: readonly CasePattern[]): Code {
  const tagOf = ({ name }: CasePattern): Code => standFor(name, quote(name.text))
  const checks = patterns.flatMap((pattern) => {
    const { name, qualifier } = pattern
    if (!qualifier) return []
    const owner = operand(lowering, [pattern], qualifier)
    const member = isIdentifierName(name.text)
      ? code`typeof ${owner}.${standFor(name, name.text)}`
      : code`(typeof ${owner})[${tagOf(pattern)}]`
    const type = code`${lowering.type('TagOf')}<${from(undefined, member, 'operand')}>`
    return [from(pattern.span, code` satisfies ${type}`)]
  })
  return checks.length > 0 ? code`(${tagOf(patterns[0]!)}${checks})` : tagOf(patterns[0]!)
}

/**
 * What follows `===`, or `case` in a plain `switch`, for a case, a constant or a literal.
 *
 * @param others the same pattern in other labels, which share the comparison
 */
export function comparedValue(
  lowering: Lowering,
  pattern: Pattern,
  others: readonly Pattern[] = [],
): Code {
  if (pattern.kind === 'case')
    return caseTag(lowering, [pattern, ...others.filter((each) => each.kind === 'case')])
  for (const { span } of others) lowering.repeats.push({ span, of: pattern.span })
  if (pattern.kind === 'constant') return constantValue(lowering, pattern, others)
  // An editor renames a string, which may be the tag of a case.
  if (pattern.kind === 'literal' && typeof pattern.value === 'string')
    return { name: quote(pattern.value), of: pattern.span }
  if (pattern.kind === 'literal') return from(pattern.span, spellValue(pattern.value))
  throw new Error(`A pattern of the kind '${pattern.kind}' is no value to compare with.`)
}

/** The test that follows a pattern. */
export function valueTest(lowering: Lowering, value: () => Code, pattern: TestPattern): Code {
  const { test } = pattern
  switch (test.kind) {
    case 'present':
      return code`${value()} != null`
    case 'typeof': {
      const each = test.names.map((name) => code`typeof ${value()} === "${name}"`)
      return each.length === 1 ? each[0]! : anyOf(each)
    }
    case 'instanceof':
      return code`${value()} instanceof ${operand(lowering, [pattern], test.operand)}`
    case 'equals':
      return code`${value()} === ${operand(lowering, [pattern], test.operand)}`
  }
}
