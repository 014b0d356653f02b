import { Result } from '@casework/runtime/result'
import { apply, Order, type OrderEvent } from './events.js'

export variant LogError {
  case notJson(line: string)
  case outOfTurn(type: string, status: string)
}

const decode = (line: string): Result<OrderEvent, LogError> =>
  Result.attempt(
    () => JSON.parse(line) as OrderEvent,
    () => LogError.notJson(line),
  )

function advance(order: Order, event: OrderEvent): Result<Order, LogError> {
  const next = apply(order, event)
  return next === order ? Result.err(LogError.outOfTurn(event.type, order.status)) : Result.ok(next)
}

/** The first line that fails ends it: `try` returns that failure. */
export function replay(lines: readonly string[]): Result<Order, LogError> {
  let order = Order.none
  for (const line of lines) order = try advance(order, try decode(line))
  return Result.ok(order)
}
