export type Flag = { ok: true } | { ok: false; why: string } // stays: its 'ok' is no string
export enum Level { low = 'low', high = 'high' }
export type Alarm = { level: Level.low } | { level: Level.high } // stays: is an enum member
export class Cat { readonly kind = 'cat' }
export type Pet = Cat | { kind: 'fish' } // stays: is a class
export type Twice = { kind: 'a' } | { kind: 'b' } // stays: already a value named Twice
export const Twice = 2

export type Counter = { state: 'off' } | { state: 'on'; count: number }
export function bump(counter: Counter): void {
  if (counter.state === 'on') counter.count++ // stays: its 'count' is written
}
