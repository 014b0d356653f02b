import { area, square, type Shape } from './shapes.js'

const radius = 2
const shapes: Shape[] = [{ kind: 'point' }, { radius, kind: 'circle' }, square(3)]
type Round = Extract<Shape, { kind: 'circle' }>
const isRound = (shape: Shape): shape is Round => shape.kind === 'circle'
const kinds: Shape['kind'][] = shapes.map(({ kind }) => kind)

function grow(shape: Shape | undefined): void {
  switch (shape?.kind) {
    case 'circle':
      shape.radius += 1
      console.log(shape.radius)
      break
    case 'rect':
      console.log(shape['width'])
      break
  }
}

function sides(shape: Shape): number {
  let count = 0
  switch (shape.kind) {
    case 'rect': // stays with variants: falls through
      count += 3
    case 'circle':
      count += 1
  }
  return count
}

shapes.forEach(grow)
grow(undefined)
console.log(kinds.join(), shapes.map(area).join(), shapes.map(sides).join())
console.log(shapes.filter(isRound).map((round) => round.radius).join())
