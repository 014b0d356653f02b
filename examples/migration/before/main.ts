import { type Action, apply, emptyCart, total } from './cart.js'

// A server reads this as JSON, so its shape must stay.
type Order = { status: 'placed'; cents: number } | { status: 'empty' }

const actions: Action[] = [
  { type: 'add', item: 'soap', cents: 300 },
  { type: 'clear' },
  { type: 'add', item: 'tea', cents: 450 },
  { type: 'add', item: 'jam', cents: 350 },
  { type: 'discount', percent: 10 },
  { type: 'remove', item: 'jam' },
]

let cart = emptyCart
for (const action of actions) {
  cart = apply(cart, action)
  console.log(`${action.type}: ${total(cart)}`)
}

const order: Order =
  total(cart) > 0 ? { status: 'placed', cents: total(cart) } : { status: 'empty' }
console.log(JSON.stringify(order))
