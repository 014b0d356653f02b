// Ranges, and rests in cases.
import { json, Maybe, typed } from '../declarations/shared.js'

const status = (code: number): string => switch (code) {
  case 200..=299: 'ok'
  case 400..<500 | 0x200..=0x201: 'client'
  case (500..) as n: `server ${typed<number>()(n)}`
  case ..=-1.5: 'far'
  case -1..<.5: 'near'
  default: 'other'
}
console.log([200, 299, 299.5, 499.5, 513, 500, Infinity, -Infinity, -0, -1.2, NaN].map(status).join()) // => ok,ok,other,client,client,server 500,server Infinity,far,near,other,other

function kind(c: string): string {
  switch (c) {
    case 'a'..='z' | 'A'..='Z' | '_': return 'letter'
    case '0' ..< ':' if c !== '5': return 'digit'
    case '😀'..='😏': return 'smile'
    case '\u0080'..: return 'wide'
    case ..<' ': return 'control'
    default: return 'other'
  }
}
console.log(['q', '_', '9', '5', ':', 'ab', '', '😃', '😃😃', '\uffff', '\ud83d', '🚀', 'éa', '\n'].map(kind).join()) // => letter,letter,digit,other,other,other,other,smile,other,wide,wide,wide,other,control

const sign = (n: bigint): number => switch (n) { case ..<0n: -1; case 0n: 0; case 1n..: 1 }
const half = (die: 1 | 2 | 3 | 4 | 5 | 6): string => switch (die) { case 1..=3: 'low'; case 4..: 'high' }
enum Level { low, middle, high }
const level = (of: Level): number => switch (of) { case ..=1: 0; case Level.high: 1 }
console.log([-5n, 0n, 5n].map(sign).join(), half(3), half(4), level(Level.middle)) // => -1,0,1 low high 0

function anywhere(value: unknown, m: Maybe<number | string>, list: number[]): unknown[] {
  const isLarge = value is 10..
  const small = value is (0..=9) as n ? n + 1 : -1
  const isNegative = value is ..<0 && true
  const [(1..) as first, ..._, ..=0] = list else return [isLarge, small, isNegative]
  const 1..=9 = first else return []
  return [first, m is some(1..=9 | 'a'..='f'), value is { length: 1.. }]
}
console.log(json([4, '4', null, 4n, 11, -1].map((each) => anywhere(each, Maybe.none, [])))) // => [[false,5,false],[false,-1,false],[false,-1,false],[false,-1,false],[true,-1,false],[false,-1,true]]
console.log(json([anywhere('x', Maybe.some('c'), [2, 0]), anywhere([], Maybe.some(0), [2, -1])])) // => [[2,true,true],[2,false,false]]

type Reply = { status: 200 | 201; body: string } | { status: 404 | 500; reason: string }
const text = (reply: Reply): string => switch (reply) {
  case { status: 200..=299, body }: typed<string>()(body)
  case { status: 400.., reason }: reason
}
console.log(text({ status: 201, body: 'made' }), text({ status: 404, reason: 'gone' })) // => made gone

function isSpace(c: string): boolean {
  let found = false
  switch (c) {
    case ' ' | '\t': found = true
    default: found = false
  }
  return found
}
function asBefore(digits: string): string {
  switch (digits) {
    case 1..toString(): return 'one'
    case [...'ab'].join(''): return 'letters'
    default: return 2.
      .toFixed(1)
  }
}
console.log(isSpace('\t'), isSpace('x'), asBefore('1'), asBefore('ab'), asBefore('')) // => true false one letters 2.0

variant Payment { case cash, card(last4: string, brand: string, fee: number), split(left: number, right: number) }
const describe = (payment: Payment): string => switch (payment) {
  case card(last4, 'visa', ..._): typed<string>()(last4)
  case card(...all): all[2].toFixed()
  case split(0, 0, ..._) | cash: 'nothing'
  case .split(..._): 'shared'
}
console.log([Payment.card('42', 'visa', 2), Payment.card('42', 'amex', 2), Payment.split(0, 0), Payment.split(0, 1)].map(describe).join()) // => 42,2,nothing,shared
