import { Option, Result } from '@casework/runtime/result'
import { Maybe } from '../declarations/shared.js'

interface Timeout { seconds: number }
declare const read: () => Result<number, Timeout>, later: () => Promise<Result<number, Timeout>>, flag: boolean, list: { at(n: number): number } | undefined
type Tried = Result<unknown, Timeout>

export const a = (): Result<number, string> => Result.ok(try read()) // error 880321 at try: 'err(Timeout)'
export const b = (): Result<number, string> => Result.ok(try Option.some(1)) // error 880321 at try: 'none'
export function c(): void { try read() } // error 880321 at try
export const d = async (): Promise<Tried> => Result.ok(try later()) // error 880320 at try: 'try await'.
export const e = (): Tried => Result.ok(try later()) // error 880320 at try: make the function async
export const f = (): Tried => Result.ok((try 'text').length) // error 880319 at try: has neither
export const g = (value: Tried | Maybe<number>) => try value // error 880319 at try: has both
export const h = (value: Tried | undefined) => try value // error 880319 at try: Rule those out
export const i = (value: unknown) => try value // error 880319 at try: 'unknown'
export const j = (): Result<string, Timeout> => Result.ok((try read()).length) // error 2339 at length

export const k = (): Tried => Result.ok(flag && try read()) // error 880221 at try: after '&&' & 'const'
export const l = (): Tried => Result.ok(list?.at(try read())) // error 880221 at try: after '?.'
export const m = (): Tried => Result.ok(flag ? 0 : try read()) // error 880221 at try: '?:'
export function n(count?: number): Tried {
  count ??= try read() // error 880221 at try: '??='
  while ((try read()) > count!) count!++ // error 880221 at try: loop
  for (let i = 0, end = try read(); i < end; i += try read()); // error 880221 at try read();: second variable @@ 880221 at try read());: loop
  const { seconds = try read() } = {} as Partial<Timeout> // error 880221 at try: default
  void class { field = try read() } // error 880221 at try: field
  void switch (seconds) { case 1 if (try read()) > 0: 1; default: 0 } // error 880221 at try: guard
  return Result.ok(switch (count) { case 1: try read(); default: 0 }) // error 880221 at try: neither returned
}
export const o = (n = try read()) => n // error 880221 at try: default
export const p = try read() // error 880222 at try: function

export function q(m: Maybe<number>): number {
  const some(x) = m // error 880318 at const: Missing: none. & 'else'
  const smoe(y) = m // error 880303 at smoe
  return x + y + switch (m) {
    case some(n): {
      const inner = switch (n) { case 0: return 0; default: n } // error 880215 at return: cannot leave
      inner
    }
    case none: return 1 // error 880215 at return
  }
}
export function quiet(): Result<number, string> {
  // @ts-expect-error
  const text: string = [
    try Result.ok(1),
  ]
  // @ts-expect-error
  return Result.ok(text.length + try read())
}
