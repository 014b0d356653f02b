import { type Cast, cases, type CasesOf, unit } from '@casework/runtime'
import { json, typed } from './shared.js'

declare const structuredClone: <T>(value: T) => T

variant Figure {
  case point
  case blank()
  case circle(number); case label(text: string)
  case rect(width: number, height: number)
  case path({
    points: number[]
    closed?: boolean
  })
  case north, south
}

console.log(json([Figure.point, Figure.circle(1), Figure.rect(2, 3)])) // => [{"case":"point"},{"case":"circle","p":1},{"case":"rect","p":[2,3]}]
console.log(json([Figure.label('a'), Figure.path({ points: [1] })])) // => [{"case":"label","p":"a"},{"case":"path","p":{"points":[1]}}]
console.log(Figure.point.p === unit, Figure.blank().p === unit) // => true true
console.log(Object.isFrozen(Figure.point), Object.keys(Figure.point)) // => true [ 'case' ]
console.log(json(structuredClone(Figure.north))) // => {"case":"north"}

let figure = Figure.point
figure = Figure.north
figure = Figure.rect(1, 2)
if (figure.case === 'rect') typed<[width: number, height: number]>()(figure.p)

console.log(Figure[cases].circle, Object.keys(Figure[cases]).length) // => circle 8
console.log(json(Figure('circle').extract(Figure.circle(4))), Figure('circle').extract(Figure.point)) // => {"value":4} undefined
console.log(json(Figure('rect').embed([5, 6])), Figure('point').embed(unit) === Figure.point) // => {"case":"rect","p":[5,6]} true
typed<number>()((Figure.circle(1) as Cast<Figure, 'circle'>).p)
const name: CasesOf<typeof Figure> = 'south'
console.log(name, (await Figure) === Figure) // => south true
