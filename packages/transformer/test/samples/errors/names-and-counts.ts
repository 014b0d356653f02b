import { Maybe, Result, Shape } from '../declarations/shared.js'

type M = Maybe<number>
export const a = (m: M): number => switch (m) { case smoe(n): n; case none: 0 } // error 880303 at smoe: 'smoe' & 'some' & 'M'
export const b = (s: Shape): number => switch (s) { case rect(a, b, c): a + b + c; default: 0 } // error 880304 at rect: 2 fields & has 3 & rect(_, _)
export const c = (m: M): number => switch (m) { case none(x): x; case some(n): n } // error 880304 at none: 0 fields & has 1
export const d = (m: M): number => switch (m) { case some(): 1; case none: 0 } // error 880304 at some: 1 field & has 0
export const e = (m: Maybe<M>): number => switch (m) { case some(none): 0; case some(some(n)): n; case none: 1 } // error 880305 at none): none()
export const f = (m: Maybe<M>): number => switch (m) { case some(Maybe.none): 0; default: 1 } // error 880306 at Maybe.none: .none
export const g = (m: M): number => switch (m) { case Result.some(n): n; default: 0 } // error 880309 at Result: 'M'
export const h = (v: { size: number }): number => switch (v) { case { sise }: sise } // error 880308 at sise: 'size'
export const i = (v: unknown): number => switch (v) { case some(_): 1; default: 0 } // error 880307 at some: 'unknown'

export function identity(shape: Shape): number {
  switch (shape) {
    case Shape.point: return 0 // error 880306 at Shape.point: .point
    default: return 1
  }
}
export function typo(code: number): number {
  switch (code) {
    case notFound: return 0 // error 880307 at notFound: 'number' & nothing in scope declares 'notFound'
    case 2: return 2
    default: return 1
  }
}
export function both(shape: Shape): number {
  switch (shape) { // error 880301 at switch: point
    case circel(radius): return radius // error 880303 at circel: 'circle'
    case rect(width, _): return width.size // error 2339 at size
  }
}
export const j = (v: M | Error): number => switch (v) { case some(n): n; case none: 0 } // error 880301 at switch: Missing: _.
export const k = (v: { on: 1 } | 'off'): number => switch (v) { case { on }: on } // error 880312 at on }: 'on' & '{ on! }'
export const l = (v: Promise<M>): number => switch (v) { case some(n): n; case none: 0 } // error 880307 at some: 'await'
export const m = (v: number): unknown => switch (v) { case { one, two }: [one, two] } // error 880308 at one: 'number'
export const n = (s: Shape): number => switch ([s, s]) { case [point, point]: 1; default: 0 } // error 880305 at point, @@ 880305 at point]
export const o = (s: Shape): string => switch (s) { case point: ''; case other: other.case } // error 880303 at other: '_ as other'

export const found = 200
export function second(code: number): void {
  switch (code) {
    case found: return
    case notFuond: return // error 880307 at notFuond: nothing in scope declares 'notFuond'
  }
}
export variant Search { case found, lost }
export function third(code: number): void {
  switch (code) { case found: return } // error 880307 at found: every label names a case of 'Search'
}
export function global(value: any): void {
  switch (value) { case buildNumber: return; default: } // error 880313 at buildNumber: '.buildNumber' & 'globals'
}
enum Color { Red, Green }
export const p = (c: Color): number => switch (c) { case .Red: 1; default: 0 } // error 880307 at .Red: Write 'Color.Red'
export const q = (s: Shape): number => switch (s.case) { case .point: 1; default: 0 } // error 880307 at .point: the string 'point'
export const r = (n: number): number => switch (n) { case big if big > 1: big; default: 0 } // error 880307 at big: '_ as big'
