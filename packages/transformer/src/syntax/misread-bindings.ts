// A binding matches anything. So one that was meant as a constant, a case or a type would make a
// wrong program in silence: `some(MAX)`, `some(Nort)`, `_ as Error`.
import { type Problem, problem, rewriteAs } from '../diagnostics/catalogue.js'
import { slice, spanOf } from '../text/span.js'
import { isAllCaps } from './classify.js'
import { type Arm, type BindingPattern, type Pattern, primitiveNames } from './model.js'
import { partsOf } from './pattern-parts.js'
import { occurrences } from './tree.js'

const typeKeywords = [...primitiveNames, 'object']

interface Held {
  readonly binding: BindingPattern
  readonly holder: Pattern
}

function heldBindings({ labels }: Arm): Held[] {
  const inside = (holder: Pattern): Held[] =>
    partsOf(holder).flatMap((part) =>
      part.kind === 'binding' ? { binding: part, holder } : inside(part),
    )
  return labels.flatMap(({ pattern }) => inside(pattern))
}

const isShorthand = ({ binding, holder }: Held): boolean =>
  holder.kind === 'object' &&
  holder.properties.some(({ key }) => key.span.start === binding.span.start)

/** @param isDeclared whether a name is in scope around the switch */
export function misreadBindings(
  text: string,
  arm: Arm,
  isDeclared: (name: string) => boolean,
): Problem[] {
  const isUsed = (name: string): boolean =>
    [arm.body, ...arm.labels.map((label) => label.guard ?? spanOf(0))].some(
      (span) => !occurrences(slice(text, span), name).next().done,
    )
  const isMisread = (held: Held): boolean => {
    const { name } = held.binding
    if (held.holder.kind === 'as' && typeKeywords.includes(name)) return !isUsed(name)
    // `{ Name! }` and `E instanceof Error` hold their tests already.
    if (!/^\p{Lu}/u.test(name) || isShorthand(held) || held.holder.kind === 'test') return false
    return !isUsed(name) || (name.length > 1 && isAllCaps(name) && isDeclared(name))
  }
  return heldBindings(arm)
    .filter(isMisread)
    .map(({ binding: { name, span }, holder }) => {
      const isConstant = isAllCaps(name) && isDeclared(name)
      const tested =
        holder.kind === 'as'
          ? slice(text, spanOf(holder.span.start, span.start)).replace(/\s*as\s*$/, '')
          : '_'
      const test =
        holder.kind !== 'as' || isConstant
          ? isDeclared(name) || isAllCaps(name)
            ? `${tested} === ${name}`
            : undefined
          : name === 'object'
            ? undefined
            : `${tested} ${typeKeywords.includes(name) ? 'satisfies' : 'instanceof'} ${name}`
      const found = problem('misreadBinding', span, name, holder.kind === 'as', test)
      return {
        ...found,
        rewrite:
          test === undefined
            ? undefined
            : rewriteAs(holder.kind === 'as' ? holder.span : span, test),
      }
    })
}

/**
 * One warning for each name that may have been meant as the outer one.
 *
 * @param hidesUnread whether a binding of this name hides a variable, and is not read itself
 */
export function hidingBindings(arm: Arm, hidesUnread: (name: string) => boolean): Problem[] {
  // These were not meant to compare: a rest, a key that is named to leave it out of one, and a name
  // for what a test or a pattern has matched.
  const standsAlone = ({ binding, holder }: Held): boolean =>
    holder.kind === 'as'
      ? holder.pattern.kind === 'wildcard'
      : holder.kind !== 'test' &&
        !('rest' in holder && holder.rest === binding) &&
        !(holder.kind === 'object' && holder.rest)
  const all = heldBindings(arm)
  return [...new Set(all.map(({ binding }) => binding.name))].flatMap((name) => {
    const own = all.filter(({ binding }) => binding.name === name)
    if (name.startsWith('_') || !own.every(standsAlone) || !hidesUnread(name)) return []
    const edits = own.map((held) => ({
      span: held.holder.kind === 'as' ? held.holder.span : held.binding.span,
      text: `${isShorthand(held) ? `${name}: ` : ''}_ === ${name}`,
    }))
    const found = problem('hidingBinding', own[0]!.binding.span, name, edits[0]!.text)
    return { ...found, rewrite: { description: `Compare with the outer '${name}'`, edits } }
  })
}
