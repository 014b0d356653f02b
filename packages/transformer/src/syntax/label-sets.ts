// What the labels of one switch come to, taken together.
import { type Cause, type Problem, problem } from '../diagnostics/catalogue.js'
import { type Span, spanOf } from '../text/span.js'
import type { ReadLabel } from './labels.js'
import type { Label, Pattern } from './model.js'
import { boundNames, headsOf, mapPattern, markInvalid, partsOf } from './pattern-parts.js'
import { positionsOf } from './positions.js'

export function labelProblems(
  labels: readonly ReadLabel[],
  cause: Cause | undefined,
  whole: Span,
): Problem[] {
  const firstDefault = labels.find((each) => each.isDefault)
  return labels.flatMap((each) => {
    const { label, nonPatterns, problems } = each
    const [nonPattern] = nonPatterns
    if (nonPattern) {
      // What it binds has the wrong type, which is no second mistake.
      const mutes = [
        { span: nonPattern.span },
        { span: spanOf(label.span.end, whole.end), names: boundNames(label.pattern) },
      ]
      return [{ ...problem('notAPattern', nonPattern.span, nonPattern.advice, cause), mutes }]
    }
    if (each.isDefault && each !== firstDefault) return [problem('duplicateDefault', label.span)]
    if (label.isFallback && (label.guard || each !== labels.at(-1))) {
      return [problem('misplacedFallback', label.pattern.span)]
    }
    return problems
  })
}

const hasConstant = (pattern: Pattern): boolean =>
  pattern.kind === 'constant' || partsOf(pattern).some(hasConstant)

/** `Color.Red` is the case `Red` where a sibling is a case, or the whole switch names a variant. */
export function settleConstants(read: readonly ReadLabel[], ofOneVariant: boolean): Label[] {
  const patterns = read.map(({ label }) => label.pattern)
  if (!patterns.some(hasConstant) && read.every(({ nonPatterns }) => nonPatterns.length === 0))
    return read.map(({ label }) => label)
  const positions = positionsOf(patterns)
  const withCase = new Set(
    [...new Set(positions.values())].filter((each) =>
      each.patterns.some(({ kind }) => kind === 'case'),
    ),
  )
  const tops = new Set(ofOneVariant ? patterns.flatMap(headsOf) : [])
  const settle = (part: Pattern): Pattern =>
    part.kind === 'constant' && (tops.has(part) || withCase.has(positions.get(part)!))
      ? { ...part, kind: 'case', fields: undefined }
      : part
  return read.map(({ label, nonPatterns }) => ({
    ...label,
    pattern:
      nonPatterns.length > 0 ? markInvalid(label.pattern) : mapPattern(label.pattern, settle),
  }))
}
