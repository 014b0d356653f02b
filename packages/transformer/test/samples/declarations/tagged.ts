// Flat values under a tag, and shared fields. Their JSON is a stored format: these bytes must not change.
import { cases, equals } from '@casework/runtime'
import { typed } from './shared.js'

interface Parcel { carrier: string; weight?: number }

/**
 * What happens to an order.
 * @tag type
 */
export variant Order {
  case opened
  case closed()
  case paid(cents: number, note?: string)
  case shipped(Parcel)
  case noted({ text: string; 'by-whom'?: string })
  case 'order/held'(package: boolean, constructor: string)
}
const all = [Order.opened, Order.closed(), Order.paid(5), Order.paid(5, undefined), Order.paid(6, 'tip'), Order.shipped({ weight: 2, carrier: 'post' }), Order.noted({ text: 'a' }), Order['order/held'](true, 'c')]
console.log(JSON.stringify(all)) // => [{"type":"opened"},{"type":"closed"},{"type":"paid","cents":5},{"type":"paid","cents":5},{"type":"paid","cents":6,"note":"tip"},{"type":"shipped","weight":2,"carrier":"post"},{"type":"noted","text":"a"},{"type":"order/held","package":true,"constructor":"c"}]
console.log(Order.paid(5, undefined), Object.isFrozen(Order.opened), Order[cases].paid, all.every((each) => each instanceof Order)) // => Order { type: 'paid', cents: 5 } true paid true
console.log(all.every((each) => equals(each, JSON.parse(JSON.stringify(each))) && equals(JSON.parse(JSON.stringify(each)), each)), equals(all[2], all[4])) // => true false

const hostile = JSON.parse('{ "carrier": "x", "type": "paid", "__proto__": { "polluted": true } }') as Parcel
console.log(Order.shipped(hostile).type, 'polluted' in Order.shipped(hostile), Order.shipped(hostile) instanceof Order) // => shipped false true

const literal: Order = { type: 'paid', cents: 1 }
const record: Record<string, unknown> = literal
const describe = (order: Order): string => switch (order) {
  case { type: 'paid', cents, note! }: `${cents} ${note}`
  case { type: 'shipped', carrier }: typed<string>()(carrier)
  case { type: 'opened' | 'closed' | 'paid' | 'noted' | 'order/held' }: order.type
}
console.log(describe(literal), describe(all[4]!), describe(all[5]!), record['cents']) // => paid 6 tip post 1

interface Sized { readonly kind: string; size(): number }
/** @variant @tag kind */
export abstract class Box<T> implements Sized {
  abstract empty: Box<T>
  abstract full(item: T): Box<T>
  abstract lazy(make: (seed: T) => T): Box<T>
  abstract crate({ items }: { items: T[] }): Box<T>
  static one: Box<number> = Box.full(1)
  private count(): number { return this.kind === 'crate' ? this.items.length : 1 }
  size(): number { return this.kind === 'empty' ? 0 : this.count() }
  p(): string { return 'free name' }
}
const boxes: Box<number>[] = [Box.empty, Box.one, Box.crate({ items: [1, 2], size: 9 } as { items: number[] })]
console.log(boxes.map((each) => each.size()), Box.one.p()) // => [ 0, 1, 2 ] free name

/** A node of JSON-LD. @tag '@type' @plain */
variant Thing { case Person(name: string, age?: number), Nothing }
console.log(Thing.Person('A'), Thing.Person('B', 2), Thing.Nothing) // => { '@type': 'Person', name: 'A' } { '@type': 'Person', name: 'B', age: 2 } { '@type': 'Nothing' }

export variant Expr<Note = string> {
  /** Where it begins. */
  readonly at: number
  note?: Note
  case hole()
  case num(value: number)
  case add(left: Expr<Note>, right: Expr<Note>)
}
const one = Expr.num(1, { at: 1 })
const sum = Expr.add(one, Expr.hole({ at: 2, note: 'n' }), one)
console.log(JSON.stringify(sum)) // => {"case":"add","p":[{"case":"num","p":1,"at":1},{"case":"hole","at":2,"note":"n"}],"at":1}
console.log(sum is add(num(1), hole() as right) && right.note, equals(JSON.parse(JSON.stringify(sum)), sum), equals(one, Expr.num(1, { at: 2 }))) // => n true false

/** @variant @plain */
class Job {
  trace?: string
  idle()
  run(shared: number)
}
console.log(Job.idle(), Job.run(1, { trace: 't' }), equals(Job.idle(), Job.idle({ trace: 't' }))) // => { case: 'idle' } { case: 'run', p: 1, trace: 't' } false
try { (Order as unknown as (name: string) => void)('paid') } catch (error) { console.log((error as Error).message) } // => A variant with a @tag or with shared fields has no case paths.
