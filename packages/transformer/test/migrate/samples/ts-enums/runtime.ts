import { type Case, makeEnum, match } from '@casework/runtime'

interface StockProto {
  /** With more of the same. */
  add(more: number): Stock
}

type Stock = StockProto & (Case<'out'> | Case<'left', { count: number; unit: string }>)

const Stock = makeEnum<Stock, { dozen: Stock }>({
  makeProto: (Stock) => ({
    add(more) {
      const count = this.case === 'left' ? this.p.count : 0
      return Stock.left({ count: count + more, unit: 'box' })
    },
  }),
  makeType: (make) => ({ dozen: make.left({ count: 12, unit: 'egg' }) }),
})

const label = (stock: Stock) =>
  match(stock, {
    out: () => 'none', // sold out
    left: ({ count, unit }) => `${count} ${unit}`,
  })

function check(stock: Stock): number | undefined {
  return match(stock, { // stays with variants: only an expression can stand
    out: () => {
      console.log('order more')
    },
    left: (left) => {
      if (left.count > 5) return 1
      return 2
    },
  }) as number | undefined
}

function warn(stock: Stock) {
  return match(stock, {
    out: () => {
      console.log('empty')
    },
    _: (other) => other.case,
  })
}

for (const stock of [Stock.out(), Stock.out().add(2), Stock.dozen]) {
  match(stock, { out: () => console.log('out'), _: () => console.log('in') })
  console.log(label(stock), check(stock), warn(stock))
}
