import { Maybe, Shape } from '../declarations/shared.js'

declare const n: number, c: string, big: bigint, die: 1 | 2 | 3 | 4, m: Maybe<number>, shape: Shape

export const a = n is 9..=1 // error 880223 at 9: empty & '1..=9'
export const b = n is 1..<1 // error 880223 at 1: empty & write 1.
export const d = n is 1..=9n // error 880223 at 1: a number and a bigint
export const e = c is 'aa'..='zz' // error 880223 at 'aa': one character
export const f = n is 1..5 // error 880219 at 1: '1..=5' & '1..<5'
export const g = n is 1...5 // error 880219 at 1: '1..=5'
export const h = n is 1... // error 880219 at 1: '1..'
export const i = c is 1..=5 // error 880315 at 1: 'string'
export const j = die is 5.. // error 880315 at 5

export const k = switch (die) { case 1..<3: 0; case 4: 1 } // error 880301 at switch: Missing: 3.
export const l = switch (n) { case ..<0: 0; case 0..: 1 } // error 880301 at switch: Missing: _.
export const o = switch (big) { case ..<0n: 0; case 2n..<5n | 6n: 1 } // error 880301 at switch: Missing: 0n, 1n, 5n, 7n...
export const p = switch (n) { case 0..=100: 0; case 50: 1; default: 2 } // error 880302 at 50
export const q = switch (m) { case some(0..<5): 0; case some(5..=9): 1; case some(2..=7): 2; default: 3 } // error 880302 at some(2: the labels before it
export const r = switch (c) { case 'a' | 'b': 0; case 'a'..<'c': 1; default: 2 } // error 880302 at 'a'..
export const reachable = switch (n) { case 0..=4: 0; case 5..=9: 1; case 2..=7: 2; default: 3 }

export const s = m is some(_, ..._) // error 880304 at some: has 1 field & at least 2
export const t = m is some(...all) && all // error 880304 at some
export const u = shape is rect(_, _, _, ..._) // error 880304 at rect: at least 3
export const v = shape is rect(..._, 1) // error 880201 at ...: comes last
export const w = shape is rect(1, ...others) && others // error 880201 at ...: '..._'
