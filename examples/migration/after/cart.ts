/** What a shopper can do. */
export variant Action {
  case add({ item: string; cents: number })
  case remove({ item: string })
  case discount({ percent: number }) // replaces an earlier one
  case clear()
}

export interface Cart {
  readonly prices: ReadonlyMap<string, number>
  readonly percentOff: number
}

export const emptyCart: Cart = { prices: new Map(), percentOff: 0 }

export function apply(cart: Cart, action: Action): Cart {
  const prices = new Map(cart.prices)
  switch (action) {
    case add({ item, cents }):
      prices.set(item, cents)
    case remove({ item }):
      prices.delete(item)
    case discount({ percent }):
      return { prices, percentOff: percent }
    case clear:
      return emptyCart
  }
  return { prices, percentOff: cart.percentOff }
}

export function total({ prices, percentOff }: Cart): number {
  const sum = [...prices.values()].reduce((left, right) => left + right, 0)
  return Math.round((sum * (100 - percentOff)) / 100)
}
