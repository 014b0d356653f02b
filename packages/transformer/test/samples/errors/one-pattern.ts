import { Maybe } from '../declarations/shared.js'
type M = Maybe<number>
export const a = (m: M): boolean => !(m is some(n)) // error 880216 at n)): cannot bind 'n'
export const b = (m: M): unknown => m is some(n) || n // error 880216 at n) ||: cannot bind
export const c = (m: M): unknown => (m is some(n) && n > 0) || 1 // error 880216 at n) &&: cannot bind
export const d = (m: M): boolean => m is soem(_) // error 880303 at soem: 'some'
export const e = (m: M): boolean => m is some('a') // error 880315 at some(': No value of type
export const f = (m: M): boolean => m is some(_, _) // error 880304 at some(_,: 1 field
export const g = (m: M): unknown => m is some(1 + 2) // error 880201 at 1 + 2: not a pattern
export const h = (m: M): unknown => m is some(n) && (n = n + 1) // error 880217 at n = n: constant
export const i = (m: M): unknown => (m is some(n) ? n.size : 0) // error 2339 at size
export const j = (m: M): unknown => switch (m) { case x is none: 1; default: 0 } // error 880201 at x is: not a pattern
export function k(m: M): number {
  if (m is some(n)) n++, console.log(n) // error 2588 at n++
  const some(one) = m else console.log('none') // error 880316 at else: must leave
  return one
}
export function l(m: M, other: M): number {
  const some(one) = m else { if (Math.random()) return 0 } // error 880316 at else: must leave
  const some(two) = other else return two + 0 // error 2304 at two + 0
  return one + two
}
export function m(m: M): void {
  if (m) const some(_) = m else return // error 880218 at const: Add braces
}
export const n = (m: M): unknown => m is some(MAX) && 1 // error 880212 at MAX: compares nothing
export const o = (want: number, n: number): boolean => (n is want) || want > 0 // error 880307 at want): '_ === want'
export const p = (e: unknown): boolean => e is Error // error 880307 at Error: '_ instanceof Error'
export const q = (e: unknown): boolean => e is string // error 880307 at string: '_ satisfies string'
export const r = (m: M): boolean => !m is some // error 880307 at some: '!(subject is pattern)'
export const s = (v: unknown, flag: boolean): boolean => v is [] === flag || flag // error 880220 at ===: needs parentheses
export const both = (m: M): boolean => m is none && m is some(_) // error 880315 at some: No value
export function t(port: number | null): void {
  const found = port else return // error 880307 at found: 'found!'
}
export function u(m: M): number {
  const some(x) = m && x > 0 else return 0 // error 880220 at &&: takes no guard
  return x
}
export function v(m: M): void {
  const one = 1, some(_) = m else return // error 880220 at , some: one pattern
}
export const w = async (m: M): Promise<unknown> => (m is some(x) ? { a: await 1, b() { return x } } : 0) // error 880217 at x }: 'if' statement
