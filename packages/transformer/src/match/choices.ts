// When a guard fails, the next alternative is tried. The ways in which a pattern can bind its names
// are numbered, so that a loop can try each while the guard is written only once.
import type { OrPattern, Pattern } from '../syntax/model.js'
import { bindingsOf, hasAlternatives, partsOf } from '../syntax/pattern-parts.js'

/** Alternatives that bind nothing give a guard nothing new to see, and a value is of one case only. */
export const isChoice = (pattern: Pattern): pattern is OrPattern =>
  pattern.kind === 'or' && bindingsOf(pattern).length > 0 && !areApart(pattern.alternatives)

const areApart = (alternatives: readonly Pattern[]): boolean =>
  new Set(alternatives.flatMap((each) => (each.kind === 'case' ? each.name.text : []))).size ===
    alternatives.length && !alternatives.some(hasAlternatives)

export function countChoices(pattern: Pattern): number {
  const counts = partsOf(pattern).map(countChoices)
  return isChoice(pattern)
    ? counts.reduce((sum, count) => sum + count, 0)
    : counts.reduce((product, count) => product * count, 1)
}

/** For each alternative in `pattern`, the condition under which way number `index` takes it. */
export function choiceConditions(
  pattern: Pattern,
  index: string,
  conditions = new Map<Pattern, string>(),
): Map<Pattern, string> {
  let first = 0
  let stride = countChoices(pattern)
  if (stride === 1) return conditions
  for (const part of partsOf(pattern)) {
    const count = countChoices(part)
    if (isChoice(pattern)) {
      const range = `${index} >= ${first} && ${index} < ${first + count}`
      conditions.set(part, count === 1 ? `${index} === ${first}` : range)
      choiceConditions(part, `(${index} - ${first})`, conditions)
      first += count
    } else {
      stride /= count
      choiceConditions(part, `((${index} / ${stride} | 0) % ${count})`, conditions)
    }
  }
  return conditions
}
