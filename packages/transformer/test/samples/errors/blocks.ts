import { Maybe } from '../declarations/shared.js'
type M = Maybe<number>
declare const log: (value: unknown) => void
export const a = (m: M): unknown => switch (m) { case some(n): { log(n); return n } default: 0 }
export const b = (m: M): unknown => switch (m) { case some(n): { log(n); if (n) log(1) } default: 0 } // error 880214 at if: its value
export const c = (m: M): unknown => [switch (m) { case some(n): { if (n) return 1; n } default: 0 }] // error 880215 at return: is returned
export const d = (m: M): unknown => [switch (m) { case some(n): { var k = n; k } default: 0 }] // error 880215 at var: 'let'
export const e = (m: M): unknown => switch (m) { case some(n): { if (n) break; n } default: 0 } // error 880215 at break: cannot leave
export function f(all: M[]): void {
  for (const m of all) log(switch (m) { case some(n): { if (n) continue; n } default: 0 }) // error 880215 at continue: cannot leave
}
export const g = (m: M): string => switch (m) { case some(n): { log(n); n + 1 } default: '' } // error 2322 at n + 1
/** @variant */ export abstract class Typed { abstract a: number; abstract b: Typed } // error 880115 at abstract a: no type but 'Typed'
/** @variant */ export abstract class Getter { abstract a: Getter; abstract get size(): number } // error 880113 at size: Only a case
export function h(m: M): unknown {
  const row: { id: number } = switch (m) { case some(id): { log(id); ({ id, size: 1 }) } default: ({ id: 0 }) } // error 2353 at size
  const unused = switch (m) { case some(id): { log(id); id } default: 0 } // error 6133 at unused
  return row
}
/** @variant */ export abstract class Fixed<T> { abstract a(value: T): Fixed<string> } // error 880115 at abstract a: its own parameters
export const joined = (pair: [number, number]) => switch (pair) {
  case [0, y]: { // error 880206 at {: semicolon
    const d = y
    `down ${d}`
  }
  default: ''
}
