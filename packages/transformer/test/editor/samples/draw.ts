import { Maybe } from './maybe.js'
import { Badge, Shape } from './shape.js'
import type { Pen } from './pen.js'

export const first = Maybe.some(Shape.circle(1))

export function draw(shape: Maybe<Shape>, limit: number): string {
  switch (shape) {
    case some(circle(size)) if size > limit: return `big ${size}`
    case some(Shape.circle(length) | rect(length, _)): return length.toFixed(1)
    case some(name(text)):
    case some('not-drawn'(text)):
      return text
    case some(.point) | none: return ''
  }
}

export function caption(shape: Shape): string {
  switch (shape) {
    case name(words):
    case 'not-drawn'(words): return words
    default: return Shape.name('unnamed').case
  }
}

export const isRound = (badge: Badge) => switch (badge) {
  case circle: true
  case star: false
}

export const stroke = (pen: Pen) => [switch (pen) {
  case { kind: 'solid', thickness }: thickness * 2
  case { kind: 'dotted', thickness: _, gap: space }: space
}]
