import type { Maybe, Shape } from '../declarations/shared.js'

type M = Maybe<number>
export const a = (m: M): number => switch (m) { case some(1 + 2): 1; default: 0 } // error 880201 at 1 + 2: guard
export const b = (m: M): number => switch (m) { case some(n) && n > 1 || n < 0: 1; default: 0 } // error 880202 at n > 1: '||'
export const c = (m: M): unknown => switch (m) { case some(1 | 2 as n): n; default: 0 } // error 880203 at 1 | 2: parentheses
export const d = (s: Shape): number => switch (s) { case circle(r) | point: r; default: 0 } // error 880204 at circle: 'r'
export const e = (s: Shape): number => switch (s) { case rect(n, n): n; default: 0 } // error 880205 at n): twice
export const f = (m: M): unknown => switch (m) { case some(n): { n }; default: 0 } // error 880206 at { n }: parentheses
export const g = (m: M): number => switch (m) { case _ satisfies never: 0; case some(_) | none: 1 } // error 880207 at _: last label
export const h = (m: M): number => switch (m) { case some(NaN): 1; default: 0 } // error 880201 at NaN: Number.isNaN

export function shared(shape: Shape): number {
  switch (shape) {
    case circle(size):
    case point: // error 880204 at point: 'size'
      return size
    default: return 0
    default: return 1 // error 880209 at default: one 'default'
  }
}
class Base { size(): number { return 1 } }
export class Walker extends Base {
  *walk(m: M, other: M): Generator<number, number, number> {
    return 1 + switch ([m, other]) { case [some(n), _] | [_, some(n)] if n > 0: yield n; default: super.size() } // error 880211 at super: switch statement
  }
}

export const MAX = 5
variant Way { case North, South }
export const i = (m: M): number => switch (m) { case some(MAX): MAX; default: 0 } // error 880212 at MAX: '_ === MAX'
export const j = (m: Maybe<Way>): number => switch (m) { case some(Nort): 1; default: 0 } // error 880212 at Nort: 'Nort()'
export const k = (m: Maybe<Way>): number => switch (m) { case some(North): 1; default: 0 } // error 880305 at North: 'North()'
export const l = (m: Maybe<unknown>): number => switch (m) { case some(_ as Error): 1; default: 0 } // error 880212 at Error: '_ instanceof Error'
export const n = (m: Maybe<unknown>): unknown => switch (m) { case some(x as string): x; default: 0 } // error 880212 at string: 'x satisfies string'
export const o = (s: Shape): number => switch (s) { case point || circle: 1; default: 0 } // error 880201 at point: '|'
export const meant = (m: Maybe<[() => number, { MAX: number }]>): unknown =>
  switch (m) { case some(View, { MAX }): View() + MAX; case _ as object: object }
