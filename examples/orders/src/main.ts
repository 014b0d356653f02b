import { OrderEvent } from './events.js'
import { replay } from './replay.js'

const log = [
  OrderEvent.opened(900, { day: 1 }),
  OrderEvent.paid(400, 'a deposit', { day: 1 }),
  OrderEvent.paid(500, undefined, { day: 3 }),
  OrderEvent.shipped({ carrier: 'post', tracking: 'X1' }, { day: 4 }),
].map((event) => JSON.stringify(event))

const report = (lines: string[]): string => switch (replay(lines)) {
  case ok(order): JSON.stringify(order)
  case err(notJson(line)): `'${line}' is not JSON`
  case err(outOfTurn(type, status)): `An order that is ${status} cannot be ${type}`
}

log.forEach((line, index) => console.log(`${line} gives ${report(log.slice(0, index + 1))}`))
console.log(report([log[0], log[3]]))
console.log(report([log[0], '{"type":']))
