import { apply, Order, OrderEvent } from './events.js'

const log = [
  OrderEvent.opened(900, { day: 1 }),
  OrderEvent.paid(400, 'a deposit', { day: 1 }),
  OrderEvent.paid(500, undefined, { day: 3 }),
  OrderEvent.shipped({ carrier: 'post', tracking: 'X1' }, { day: 4 }),
].map((event) => JSON.stringify(event))

let order = Order.none
for (const line of log) {
  order = apply(order, JSON.parse(line) as OrderEvent)
  console.log(`${line} gives ${JSON.stringify(order)}`)
}
