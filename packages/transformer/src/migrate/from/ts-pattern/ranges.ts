// `P.number.between(1, 9)` and its kin as ranges. No range leaves its lower end out, so `gt` is none.
import type { Expression } from 'typescript'
import { readLiteral } from '../../../syntax/operands.js'
import type { Changes } from '../../edits/changes.js'
import type { Draft, Shape } from '../../to/patterns.js'

type Range = Extract<Shape, { kind: 'range' }>

/** What `pattern` becomes after a call of one of its methods, if a range means the same. */
export function rangeFor(
  changes: Changes,
  { shape, test }: Draft,
  method: string,
  args: readonly Expression[],
): Range | undefined {
  const isBare = shape.kind === 'any' && /^ satisfies (number|bigint)$/.test(test ?? '')
  const earlier = isBare
    ? { low: '', high: '', includesHigh: true }
    : shape.kind === 'range' && shape
  if (!earlier) return undefined
  const isBig = isBare ? test!.endsWith('bigint') : (earlier.low || earlier.high).endsWith('n')
  const isEnd = (node: Expression): boolean =>
    typeof readLiteral(changes.ts, node)?.value === (isBig ? 'bigint' : 'number')
  if (!args.every(isEnd)) return undefined

  const [first = '', second = ''] = args.map((each) => changes.textOf(each))
  const ends: Record<string, readonly [low: string, high: string]> = {
    between: [first, second],
    gte: [first, ''],
    lte: ['', first],
    lt: ['', first],
    negative: ['', isBig ? '0n' : '0'],
  }
  const [low, high] = Object.hasOwn(ends, method) ? ends[method]! : ['', '']
  if (!(low || high) || (low && earlier.low) || (high && earlier.high)) return undefined
  const includesHigh = high ? /^(between|lte)$/.test(method) : earlier.includesHigh
  return { kind: 'range', low: low || earlier.low, high: high || earlier.high, includesHigh }
}
