import { apply, emptyCart, total, Action } from './cart.js'

// A server reads this as JSON, so its shape must stay.
type Order = { status: 'placed'; cents: number } | { status: 'empty' }

const actions: Action[] = [
  Action.add({ item: 'soap', cents: 300 }),
  Action.clear(),
  Action.add({ item: 'tea', cents: 450 }),
  Action.add({ item: 'jam', cents: 350 }),
  Action.discount({ percent: 10 }),
  Action.remove({ item: 'jam' }),
]

let cart = emptyCart
for (const action of actions) {
  cart = apply(cart, action)
  console.log(`${action.case}: ${total(cart)}`)
}

const order: Order =
  total(cart) > 0 ? { status: 'placed', cents: total(cart) } : { status: 'empty' }
console.log(JSON.stringify(order))
