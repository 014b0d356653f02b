// What earlier labels have taken from a part of the subject. After `{ role: 'guest', name: undefined }`,
// the `name` of `{ role: 'guest', name }` is not `undefined`: the rest of that label asked no more.
import type { Pattern } from '../syntax/model.js'
import { headsOf, matchesAnything, partsOf } from '../syntax/pattern-parts.js'
import { slice } from '../text/span.js'

type Pair = readonly [earlier: Pattern, own: Pattern | undefined]

const holds = (pattern: Pattern, target: Pattern): boolean =>
  pattern === target || partsOf(pattern).some((part) => holds(part, target))

/** The patterns that the value of `target`, a part of `own`, fails where `own` matches and `earlier` did not. */
export function takenFrom(
  text: string,
  earlier: Pattern,
  own: Pattern,
  target: Pattern,
): Pattern[] {
  if (own === target || (own.kind === 'as' && own.binding === target)) return headsOf(earlier)
  if (own.kind === 'as' || own.kind === 'or' || own.kind === 'test')
    return takenFrom(
      text,
      earlier,
      partsOf(own).find((part) => holds(part, target))!,
      target,
    )
  return headsOf(earlier).flatMap((head) => {
    const pairs = pairedParts(head, own) ?? []
    const onward = pairs.find(([, part]) => part && holds(part, target))
    const isAlone = onward && pairs.every((pair) => pair === onward || asksNoMore(text, pair))
    return isAlone ? takenFrom(text, onward[0], onward[1]!, target) : []
  })
}

/** Each part of `earlier` with that of `own`, if all that `own` matches has the outline of `earlier`. */
function pairedParts(earlier: Pattern, own: Pattern): Pair[] | undefined {
  if (earlier.kind === 'object' && own.kind === 'object') {
    return earlier.properties.map(({ key, pattern }) => [
      pattern,
      own.properties.find((each) => each.key.text === key.text)?.pattern,
    ])
  }
  if (earlier.kind === 'case' && own.kind === 'case' && earlier.name.text === own.name.text) {
    const { fields = [] } = earlier
    return fields.map((field, index) => [
      field,
      own.fields?.length === fields.length ? own.fields[index] : undefined,
    ])
  }
  if (earlier.kind !== 'array' || own.kind !== 'array') return undefined
  if (earlier.trailing.length > 0) {
    const isAlike =
      earlier.elements.length <= own.elements.length &&
      earlier.trailing.length <= own.trailing.length
    const fromEnd = earlier.trailing.map((each, index, all): Pair => [
      each,
      own.trailing.at(index - all.length),
    ])
    return isAlike
      ? [...earlier.elements.map((each, index): Pair => [each, own.elements[index]]), ...fromEnd]
      : undefined
  }
  const spare = own.elements.length - earlier.elements.length
  const fits = earlier.rest ? spare >= 0 : spare === 0 && !own.rest
  return fits ? earlier.elements.map((element, index) => [element, own.elements[index]]) : undefined
}

/** Whether, by their spelling, the earlier pattern matches all that the later one does. */
function asksNoMore(text: string, [earlier, own]: Pair): boolean {
  const heads = headsOf(earlier)
  if (heads.some(matchesAnything)) return true
  const covers = (head: Pattern, mine: Pattern): boolean =>
    head.kind === 'literal' && mine.kind === 'literal'
      ? head.value === mine.value
      : (head.kind === mine.kind && slice(text, head.span) === slice(text, mine.span)) ||
        !!pairedParts(head, mine)?.every((pair) => asksNoMore(text, pair))
  return !!own && headsOf(own).every((mine) => heads.some((head) => covers(head, mine)))
}
