// Unions that are stored, spread, cast and exported. No value changes, so they all move.

/** What happens to an order. */
export type OrderEvent =
  // The first.
  | { type: 'opened'; at: string }
  | { type: 'order/paid'; cents: number; note?: string; at: string } // in euros
  | { type: 'held' | 'freed'; by: () => string; at: string }

export interface Circle<T> { kind: 'circle'; radius: T }
/** Has no size. */
interface Point { kind: 'point' }
interface Named { kind: string; name: string }
interface Label extends Named { kind: 'label' }
interface Extra { kind: 'extra'; id: number; [key: string]: unknown }
type Poly = {
  kind: 'poly'
  /** Clockwise. */
  points: number[]
  default?: boolean
}
export type Shape<T = number> = Circle<T> | Point | Label | Extra | Poly | ({ kind: 'pinned'; x: number } & { y: number })

export const paid = (cents: number, note?: string): OrderEvent[] => [
  { type: 'order/paid', cents, at: 'noon' },
  { type: 'order/paid', cents, note: 'tip', at: 'noon' },
  { type: 'order/paid', cents, note, at: 'kept: the key may hold undefined' },
  { type: 'order/paid', at: 'kept: another order', cents },
  { type: 'held', by: () => 'kept: the function has a name', at: 'noon' },
  { ...JSON.parse('{ "type": "opened" }'), at: 'kept: a spread' },
]

export function size(shape: Shape): number {
  switch (shape.kind) {
    case 'circle':
      return shape.radius
    case 'poly':
      return shape.points.length
    default:
      return 0
  }
}

export const poly: Poly = { kind: 'poly', points: [1] }
export const shapes: Shape[] = [{ kind: 'point' }, { kind: 'poly', default: true, points: [] }, { kind: 'label', name: 'a' }, { kind: 'extra', id: 1, more: 2 }, { kind: 'pinned', x: 1, y: 2 }]
