// Most switches name each case once and only bind its fields. Those need no algorithm.
import { casesOf, propertySpace, type Space } from '../members.js'
import { isAnything, partOf, type Shape } from './shapes.js'

/** Whether each shape takes the whole of one member, and each member has one shape. */
export const takesOneEach = (shapes: readonly Shape[], space: Space): boolean =>
  shapes.length === space.length && (takesCases(shapes, space) || takesTags(shapes, space))

function takesCases(shapes: readonly Shape[], space: Space): boolean {
  const { byName } = casesOf(space)
  if (byName.size !== space.length) return false
  const taken = new Set(
    shapes.map((shape) => {
      if (shape.kind !== 'object' || shape.tag === undefined || shape.filters) return undefined
      const [member] = byName.get(shape.tag) ?? []
      const isWhole =
        member &&
        propertySpace(member, 'case').length === 1 &&
        takesAll(partOf(shape, 'p'), propertySpace(member, 'p'))
      return isWhole ? member : undefined
    }),
  )
  return taken.size === space.length && !taken.has(undefined)
}

/** As in `{ type: 'add', by }`, where one key tells the members apart and nothing else is tested. */
function takesTags(shapes: readonly Shape[], space: Space): boolean {
  const keys = new Set<string>()
  const untaken = new Set<unknown>()
  for (const shape of shapes) {
    if (shape.kind !== 'object' || shape.filters) return false
    const [test, other] = [...shape.fields].filter(([, part]) => !isAnything(part))
    if (!test || other || test[1].kind !== 'value') return false
    keys.add(test[0])
    untaken.add(test[1].value)
  }
  const [key, otherKey] = keys
  if (key === undefined || otherKey !== undefined) return false
  return space.every((member) => {
    const [tag, other] = member.kind === 'object' ? propertySpace(member, key) : []
    return tag?.kind === 'value' && !other && untaken.delete(tag.value)
  })
}

const takesAll = (shape: Shape, space: Space): boolean =>
  isAnything(shape) ||
  (shape.kind === 'array' &&
    !shape.filters &&
    !shape.trailing?.length &&
    shape.elements.every(isAnything) &&
    space.every(
      (member) =>
        member.kind === 'array' &&
        !member.rest &&
        member.required === shape.elements.length &&
        member.leading.length === shape.elements.length,
    ))
