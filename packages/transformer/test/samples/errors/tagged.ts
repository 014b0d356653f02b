import { Order } from '../declarations/tagged.js'

/** @tag type */
variant Term { readonly at?: number; case zero(), add(left: Term, right: Term), move({ x: number; y: number }) }
export const a = (t: Term) => switch (t) { case { type: 'zero' }: 0; case { type: 'move' }: 1 } // error 880301 at switch: Missing: { type: 'add' }.
export const b = (t: Term) => switch (t) { case add(zero(), right): right; default: t } // error 880317 at add: '{ type: 'add', left: { type: 'zero' }, right }'
export const c = (t: Term) => switch (t) { case move({ x: 0, y }): y; default: 0 } // error 880317 at move: '{ type: 'move', x: 0, y }'
export const d = (t: Term) => switch (t) { case move(to): to.x; default: 0 } // error 880317 at move: '{ type: 'move' } as to'
export const e = (t: Term) => t is add(_, .zero | move(_)) // error 880317 at add: '{ type: 'add', right: { type: 'zero' } | { type: 'move' } }'
export const f = (o: Order) => switch (o) { case Order.opened: 0; default: 1 } // error 880306 at Order.opened: '{ type: 'opened' }'
export function g(o: Order): number { switch (o) { case Order.opened: return 0; default: return 1 } } // error 880306 at Order.opened: '{ type: 'opened' }'
export const h = Order('paid') // error 2348 at Order(

type Cents = number
interface Typed { type: string }
/** @tag type */
export variant Wrong<T> {
  case bare(number) // error 880118 at number: needs a name
  case half(first: string, string[]) // error 880118 at string[]
  case alias(Cents) // error 880118 at Cents
  case instance(Date) // error 880118 at Date
  case anything(T) // error 880118 at T)
  case tag(type: string) // error 880119 at type: the tag
  case inner({ size: number }) // error 880119 at size: a member
  case named(Typed) // error 880119 at Typed: 'type' & the tag
  case proto(__proto__: object) // error 880119 at __proto__
  size(): number { return 0 }
}
/** @tag kind */
export variant Member { case one; kind(): void {} } // error 880119 at kind: the tag
export variant Shared {
  readonly at: number
  private hidden: number // error 880113 at private: shared field
  p: number // error 880109 at p
  case hole // error 880120 at hole: 'hole()'
}
/** @tag */ // error 880117 at @tag: '@tag type'
export variant Nameless { case one }
