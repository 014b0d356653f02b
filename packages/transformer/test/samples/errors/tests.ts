import { Maybe } from '../declarations/shared.js'

class Cat { purr = true }
class Kitten extends Cat { small = true }
class Dog { bark = true; private secret = 1; tell(): number { return switch (this as Dog) { case { secret }: secret } } }
type Cell = { text: string } | { count: number }; type Some = { a?: 1 } | { b: 2 }; export interface Named { name: string }
export const ADD = 'add', quit = 'q'
export const a = (pet: Cat | Dog): number => switch (pet) { case _ instanceof Cat: 1 } // error 880301 at switch: Missing: _ instanceof Dog.
export const b = (pet: Cat): number => switch (pet) { case _ instanceof Kitten: 1 } // error 880301 at switch: Missing: _ instanceof Cat.
export const c = (v: unknown): number => switch (v) { case _ instanceof Cat: 1; case k instanceof Kitten: +k.small; default: 0 } // error 880302 at k instanceof: line 10
export const d = (v: string | number | boolean): number => switch (v) { case _ satisfies string | boolean: 1 } // error 880301 at switch: Missing: _ satisfies number.
export const e = (v: unknown): number => switch (v) { case _ satisfies string: 1; case 'a': 2; default: 0 } // error 880302 at 'a'
export const f = (v: number): number => switch (v) { case _ satisfies string: 1; default: 0 } // error 880302 at _: no value
export const g = (v: string | null): number => switch (v) { case _!: 1 } // error 880301 at switch: Missing: null.
export const h = (v: unknown): number => switch (v) { case _ satisfies Named: 1; default: 0 } // error 880201 at Named: 'instanceof Named'
export const i = (v: unknown): number => switch (v) { case _ === 1: 1; default: 0 } // error 880201 at _: write 1
export const j = (v: number[]): number => switch (v) { case [x, _ === x]: x; default: 0 } // error 880201 at x]: guard
export const k = (v: string): number => switch (v) { case _ === missing: 1; default: 0 } // error 2304 at missing
export const l = (v: 'add' | 'b'): number => switch (v) { case _ === ADD: 1 } // error 880301 at switch: Missing: 'b'.
export const m = (v: string, n: number): number => switch (v) { case _ === n: 1; default: 0 } // error 2367 at v) {
export const n = (v: string): number => switch (v) { case ADD: 1; case quit: 2; default: 0 } // error 880307 at ADD: '_ === ADD' @@ 880307 at quit: '_ === quit'
export const o = (v: Maybe<1> | string): number => switch (v) { case quit: 2; default: 0 } // error 880303 at quit: '_ === quit'
export const p = (v: Cell): unknown => switch (v) { case { text: t }: t; default: 0 } // error 880312 at text: '{ text: t! }'
export const q = (v: { is: 'inc' } | { is: 'name'; word: string }): unknown => switch (v) { case { is: 'inc', word }: word; default: 0 } // error 880312 at word }: 'word' & No member
export const r = (v: Some): number => switch (v) { case { a: undefined }: 1; default: 0 } // error 880312 at a: earlier label
export const s = (dog: Dog): number => switch (dog) { case { secret: 1 }: 1; default: 0 } // error 880314 at secret: private & 'Dog'
export const t = (v: string | number): number => switch (typeof v) { case 'string': v.length } // error 880301 at switch: Missing: 'number'.
export const u = (v: { case: string }): unknown => switch (v) { case some(x): x; default: 0 } // error 880304 at some
export function w(value: number): void {
  switch (value) { case buildNumber!: return void buildNumber } // error 880313 at buildNumber: 'globals'
}
export function alone(value: unknown): unknown {
  switch (value) { case _ satisfies object: return 1; default: } // error 880201 at object: object pattern
  switch (value) { case date satisfies Date: return date.getTime(); default: } // error 880201 at Date: 'instanceof Date'
  return switch (value) { case date satisfies Date: date.getTime(); default: 0 } // error 880201 at Date: 'instanceof Date'
}
variant Net { case late(number) }
variant Db { case late(number), locked }
export function both(error: Net | Db): void {
  switch (error) { case Net.late: case Db.late: } // error 880306 at Net.late: '.late(_) instanceof Net'
}
