// A binding matches anything. So one that was meant as a constant, a case or a type would make a
// wrong program in silence: `some(MAX)`, `some(Nort)`, `_ as Error`.
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { slice, spanOf } from '../text/span.js'
import { isAllCaps } from './classify.js'
import type { Arm, BindingPattern, Pattern } from './model.js'
import { partsOf } from './pattern-parts.js'
import { occurrences } from './tree.js'

const typeKeywords = ['bigint', 'boolean', 'number', 'object', 'string', 'symbol']

/** @param isDeclared whether a name is in scope around the switch */
export function misreadBindings(
  text: string,
  { labels, body }: Arm,
  isDeclared: (name: string) => boolean,
): Problem[] {
  const isUsed = (name: string): boolean =>
    [body, ...labels.map((label) => label.guard ?? spanOf(0))].some(
      (span) => !occurrences(slice(text, span), name).next().done,
    )
  const isMisread = ({ name, span }: BindingPattern, parent: Pattern): boolean => {
    if (parent.kind === 'as' && typeKeywords.includes(name)) return !isUsed(name)
    if (!/^\p{Lu}/u.test(name)) return false
    const isShorthand =
      parent.kind === 'object' && parent.properties.some(({ key }) => key.span.start === span.start)
    return (
      !isShorthand && (!isUsed(name) || (name.length > 1 && isAllCaps(name) && isDeclared(name)))
    )
  }
  const problems: Problem[] = []
  const visit = (pattern: Pattern): void =>
    partsOf(pattern).forEach((part) => {
      if (part.kind !== 'binding') visit(part)
      else if (isMisread(part, pattern))
        problems.push(problem('misreadBinding', part.span, part.name, pattern.kind === 'as'))
    })
  for (const label of labels) visit(label.pattern)
  return problems
}
