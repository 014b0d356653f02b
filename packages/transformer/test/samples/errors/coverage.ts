import type { Maybe, Shape } from '../declarations/shared.js'

enum Level { Low, Middle, High }
variant Odd { case delete(number), default, 'not-found', plain }
variant Twelve { case a, b, c, d, e, f, g, h, i, j, k, l }
type M = Maybe<number>
type Event = { kind: 'key'; shift: boolean } | { kind: 'click' } | { kind: 'move' }
const isSmall = (count: number): count is 1 => count === 1

export const a = (s: Shape): number => switch (s) { case circle(r): r } // error 880301 at switch: Missing: point, rect(_, _).
export const b = (m: Maybe<M>): number => switch (m) { case some(some(n)): n; case none: 0 } // error 880301 at switch: Missing: some(none()).
export const c = (m: M): number => switch (m) { case some(n) if isSmall(n): n; case none: 0 } // error 880301 at switch: Missing: some(_). & guard
export const d = (m: M): number => switch (m) { case some(1): 1; case none: 0 } // error 880301 at switch: Missing: some(_).
export const e = (s: Shape): number => switch (s) { case rect(1, n): n; case point | circle: 0 } // error 880301 at switch: Missing: rect(_, _).
export const f = (m: M | null | undefined): number => switch (m) { case some | none | null: 0 } // error 880301 at switch: Missing: undefined.
export const g = (v: { on?: boolean }): number => switch (v) { case { on: true | false }: 0 } // error 880301 at switch: Missing: { on: undefined }.
export const h = (l: Level): number => switch (l) { case Level.Low: 0 } // error 880301 at switch: Missing: Level.Middle, Level.High.
export const i = (v: Event): number => switch (v) { case { kind: 'key', shift: true } | { kind: 'move' }: 0 } // error 880301 at switch: { kind: 'key', shift: false } & { kind: 'click' }
export const j = (v: string[]): number => switch (v) { case [_]: 0 } // error 880301 at switch: Missing: [], [_, _, ..._].
export const k = (v: string): number => switch (v) { case 'a': 0 } // error 880301 at switch: Missing: _.
export const l = (v: Odd): number => switch (v) { case plain: 0 } // error 880301 at switch: Missing: .delete(_), .default, 'not-found'().
export const m = (v: Twelve): number => switch (v) { case a: 0 } // error 880301 at switch: b, c, d, e, f, and 6 more
export const n = (x: M, y: M): number => switch ([x, y]) { case [some(_), _] | [_, none()]: 0 } // error 880301 at switch: Missing: [none(), some(_)].
export const o = (m: M): number => switch (m) { case some(n): n; case _ satisfies never: 0 } // error 880301 at switch: Missing: none.
export const p = <T extends M>(m: T): number => switch (m) { case none: 0 } // error 880301 at switch: Missing: some(_).
export const q = (text: string): number => switch (JSON.parse(text)) { case some | none: 0 } // error 880301 at switch: Missing: _.
export function r(m: M): void { switch (m) { case none: return } } // error 880301 at switch: Missing: some(_).

export function unreachable(m: Maybe<boolean>, s: Shape): void {
  switch (m) {
    case some(true): return
    case some(false): return
    case some(_): return // error 880302 at some: unreachable & the labels before it
    case none: break
    case none: return // error 880302 at none: unreachable & line 34
  }
  switch (s) {
    case circle(_): return
    case circle(1) if m.case === 'none': return // error 880302 at circle: line 38
    case 'point': return // error 880302 at 'point': no value of type 'Shape'
    default: break
  }
  if (s.case === 'point') return
  switch (s) {
    case point: return // error 880302 at point: narrowed
    default: return
  }
}
export const typo = (m: Maybe<'red' | 'green' | 'blue'>): number =>
  switch (m) { case some('red' | 'gren'): 1; default: 0 } // error 880311 at 'gren': unreachable & "green"
variant Ordered<T> { case z(T), y, x(string, T), w }
export const declared = (v: Ordered<number> | null): number =>
  switch (v) { case y: 0 } // error 880301 at switch: Missing: z(_), x(_, _), w, null.
export const sorted = (v: 'pear' | 'fig' | 'apple' | 10 | 9): number =>
  switch (v) { case 'fig': 0 } // error 880301 at switch: Missing: 9, 10, 'apple', 'pear'.
export const ends = (v: boolean[]): number => switch (v) { case [] | [..._, true]: 0; case [true, ..._]: 1 } // error 880301 at switch: Missing: [false], [false, ..._, false].
export const twice = (v: number[]): number => switch (v) { case [..._, 1, ..._]: 0; default: 1 } // error 880201 at ..._]: one rest

// As many labels as members, which alone proves nothing.
type Lamp = { kind: 'on'; id: 1 } | { kind: 'off'; id: 2 }
type Wide = { kind: 'a' | 'b' } | { kind: 'c' }
type Twin = { kind: 'a'; left: number } | { kind: 'a'; right: number }
export const s = (v: Lamp): number => switch (v) { case { kind: 'on' }: 0; case { kind: 'off', id }: id }
export const t = (v: Lamp, on: boolean): number => switch (v) { case { kind: 'on' }: 0; case { kind: 'off' } if on: 1 } // error 880301 at switch: { kind: 'off' }
export const u = (v: Wide): number => switch (v) { case { kind: 'a' }: 0; case { kind: 'c' }: 1 } // error 880301 at switch: { kind: 'b' }
export const w = (v: Twin): number => switch (v) { case { kind: 'a' }: 0; case {kind: 'a'}: 1 } // error 880302 at {kind: unreachable
export const x = (v: Lamp | null): number => switch (v) { case { kind: 'on' }: 0; case { kind: 'off' }: 1; case { id: 1 }: 2; case null: 3 } // error 880302 at { id: unreachable
export const y = (v: { kind?: 'a' } | { kind: 'b' }): number => switch (v) { case { kind: 'a' }: 0; case { kind: 'b' }: 1 } // error 880301 at switch: { kind: undefined }
