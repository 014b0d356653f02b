/**
 * What happens to an order. Its values are stored as they are.
 * @tag type
 */
export variant OrderEvent {
  readonly day: number

  case opened(cents: number)
  case paid(cents: number, note?: string)
  case shipped({ carrier: string; tracking: string })
}

/** @tag status */
export variant Order {
  case none
  case due(cents: number)
  case settled
  case sent(carrier: string)
}

export const apply = (order: Order, event: OrderEvent): Order => switch ([order, event]) {
  case [{ status: 'none' }, { type: 'opened', cents }]: Order.due(cents)
  case [
    { status: 'due', cents: due },
    { type: 'paid', cents },
  ]:
    cents < due ? Order.due(due - cents) : Order.settled
  case [{ status: 'settled' }, { type: 'shipped', carrier }]: Order.sent(carrier)
  default: order
}
