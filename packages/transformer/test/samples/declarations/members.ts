import { typed } from './shared.js'

interface Measured {
  readonly area: number
}
let scale = 1

export variant Figure implements Measured {
  case point
  case circle(number)
  case rect(width: number, height: number)

  static square = Figure.rect(1, 1)
  static squareArea = this.square.area
  static #made = 0
  static get made(): number { return Figure.#made }
  static of(radius: number): Figure {
    Figure.#made++
    return radius === 0 ? this.point : Figure.circle(radius)
  }

  get area(): number {
    switch (this) {
      case circle(radius): return 3 * radius ** 2
      case rect(width, height): return width * height
      case point: return 0
    }
  }
  get radius(): number | undefined {
    return this.case === 'circle' ? typed<number>()(this.p) : undefined
  }
  set scale(factor: number) { scale = this.case === 'point' ? 0 : factor }

  pick(key: 'area'): number
  pick(key: 'case'): string
  pick(key: 'area' | 'case'): number | string { return this[key] }
  async later(): Promise<number> { return await Promise.resolve(this.twice()) }
  *[Symbol.iterator](): Generator<number> {
    switch (this) {
      case rect: yield* this.p
      default:
    }
  }
  isRound(): this is { case: 'circle' } { return this.case === 'circle' }
  private twice(): number { return [1, 2].map(() => this.area).reduce((a, b) => a + b) }
  inferred() { return this.case === 'point' ? Figure.square : Figure.point }
}

console.log(Figure.square.area, Figure.squareArea, Figure.of(2).radius, Figure.of(0).case, Figure.made) // => 1 1 2 point 2
console.log(Figure.circle(1).pick('area'), Figure.point.pick('case'), await Figure.circle(1).later()) // => 3 point 6
Figure.circle(1).scale = 5
console.log(scale, [...Figure.rect(2, 3)], Figure.point.inferred().case, Object.keys(Figure.circle(1))) // => 5 [ 2, 3 ] rect [ 'case', 'p' ]
const figure = Figure.of(4)
if (figure.isRound()) console.log(typed<number>()(figure.p)) // => 4

variant Named {
  case only
  static name = 'mine'
  static length(): number { return 7 }
}
console.log(Named.name, Named.length()) // => mine 7
