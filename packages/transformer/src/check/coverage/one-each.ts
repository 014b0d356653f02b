// Most switches name each case once and only bind its fields. Those need no algorithm.
import { casesOf, propertySpace, type Space } from '../members.js'
import { isAnything, partOf, type Shape } from './shapes.js'

/** Whether each shape takes the whole of one case, and each case has one shape. */
export function takesOneCaseEach(shapes: readonly Shape[], space: Space): boolean {
  const { byName } = casesOf(space)
  if (shapes.length !== space.length || byName.size !== space.length) return false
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
