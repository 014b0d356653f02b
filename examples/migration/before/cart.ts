/** What a shopper can do. */
export type Action =
  | { type: 'add'; item: string; cents: number }
  | { type: 'remove'; item: string }
  | { type: 'discount'; percent: number } // replaces an earlier one
  | { type: 'clear' }

export interface Cart {
  readonly prices: ReadonlyMap<string, number>
  readonly percentOff: number
}

export const emptyCart: Cart = { prices: new Map(), percentOff: 0 }

export function apply(cart: Cart, action: Action): Cart {
  const prices = new Map(cart.prices)
  switch (action.type) {
    case 'add':
      prices.set(action.item, action.cents)
      break
    case 'remove':
      prices.delete(action.item)
      break
    case 'discount':
      return { prices, percentOff: action.percent }
    case 'clear':
      return emptyCart
  }
  return { prices, percentOff: cart.percentOff }
}

export function total({ prices, percentOff }: Cart): number {
  const sum = [...prices.values()].reduce((left, right) => left + right, 0)
  return Math.round((sum * (100 - percentOff)) / 100)
}
