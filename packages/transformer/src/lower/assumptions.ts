// What the tests have shown, and TypeScript would not see: it loses the narrowing of a property
// wherever two ways join, and never has any for a subject that was copied. An arm says it again, in
// code that never runs:
//
//   assume((false as boolean) && user["name"] !== undefined)
import type { Label, Pattern, Subject } from '../syntax/model.js'
import { headsOf, matchesAnything } from '../syntax/pattern-parts.js'
import { type Code, code, from, join } from '../text/edits.js'
import { quote, spellValue } from '../text/spelling.js'
import { type AccessPath, spell } from './access-paths.js'
import type { Lowering } from './lowering.js'
import { bypass, constantValue, valueTest } from './shape-tests.js'

export function assume(lowering: Lowering, conditions: readonly Code[]): Code {
  const all = conditions.map((each) => code` && (${each})`)
  return from(
    undefined,
    code`${lowering.value('assume')}((false as boolean)${from(undefined, all, 'assumption')})`,
    'test',
  )
}

/** That the value at `path` fails a pattern, if that narrows it. */
export function failing(lowering: Lowering, path: AccessPath, pattern: Pattern): Code[] {
  const value = spell(path, true)
  if (pattern.kind === 'literal' && pattern.value == null)
    return [code`${value} !== ${String(pattern.value)}`]
  if (pattern.kind === 'constant') return [code`${value} !== ${constantValue(lowering, pattern)}`]
  if (pattern.kind === 'test')
    return matchesAnything(pattern.pattern)
      ? [code`!(${valueTest(lowering, path, pattern).code})`]
      : []
  // A comparison would be an error where TypeScript has ruled the value out already.
  const type = typeMatchedBy(pattern)
  return type ? [code`!${bypass(lowering, value, type)}`] : []
}

/** A type whose values all match the pattern. */
function typeMatchedBy(pattern: Pattern): string | undefined {
  const all = (parts: readonly Pattern[]): string[] | undefined => {
    const types = parts.map(typeMatchedBy)
    return types.every((each) => each !== undefined) ? types : undefined
  }
  switch (pattern.kind) {
    case 'wildcard':
    case 'binding':
      return 'unknown'
    case 'literal':
      return typeof pattern.value === 'number' && !isFinite(pattern.value)
        ? undefined
        : spellValue(pattern.value)
    case 'as':
      return typeMatchedBy(pattern.pattern)
    case 'or':
      return (
        pattern.alternatives.flatMap((each) => typeMatchedBy(each) ?? []).join(' | ') || undefined
      )
    case 'case':
      return (pattern.fields ?? []).every(matchesAnything)
        ? `{ readonly case: ${quote(pattern.name.text)} }`
        : undefined
    case 'object': {
      const tested = pattern.properties.filter((each) => !matchesAnything(each.pattern))
      const fields = all(tested.map((each) => each.pattern))?.map(
        (type, index) => `${quote(tested[index]!.key.text)}: ${type}`,
      )
      return fields && `{ ${fields.join(', ')} }`
    }
    case 'array': {
      const elements = pattern.trailing.length > 0 ? undefined : all(pattern.elements)
      return (
        elements &&
        `readonly [${[...elements, ...(pattern.rest ? ['...unknown[]'] : [])].join(', ')}]`
      )
    }
    case 'constant':
    case 'test':
    case 'invalid':
      return undefined
  }
}

/** With only literal labels, `switch (v.kind)` and `switch (typeof v)` narrow `v`. */
export function narrowsReference(subject: Subject, labels: readonly Label[]): boolean {
  const isPlain = (head: Pattern): boolean =>
    head.kind === 'literal' || head.kind === 'constant' || matchesAnything(head)
  return (
    subject.kind === 'expression' &&
    !!subject.reference &&
    labels.every(({ pattern }) => headsOf(pattern).every(isPlain))
  )
}

/**
 * What holds of the reference in such a subject where one of these patterns is chosen.
 *
 * @param earlier the patterns that have failed
 */
export function referenceConditions(
  lowering: Lowering,
  subject: Subject,
  own: Pattern,
  earlier: () => readonly Pattern[],
): Code[] {
  if (subject.kind !== 'expression' || !subject.reference) return []
  const { fragment, isTypeof } = subject.reference
  const compare =
    (operator: string) =>
    (head: Pattern): Code[] => {
      const value =
        head.kind === 'literal'
          ? spellValue(head.value)
          : head.kind === 'constant' && constantValue(lowering, head)
      return value
        ? [code`${isTypeof ? 'typeof ' : ''}${lowering.fragment(fragment)} ${operator} ${value}`]
        : []
    }
  const heads = headsOf(own)
  if (heads.some(matchesAnything)) return earlier().flatMap(headsOf).flatMap(compare('!=='))
  return [join(heads.flatMap(compare('===')), ' || ')]
}
