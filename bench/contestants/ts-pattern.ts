// ts-pattern matches plain objects, so it constructs as the unions with named fields do.
import { match, P } from 'ts-pattern'
import type { Color, Contestant } from './contestant.js'
import plain, { type Event, type State, type Term, type Tree } from './named-fields.js'

const evaluate = (term: Term, x: number): number =>
  match(term)
    .with({ kind: 'number' }, ({ value }) => value)
    .with({ kind: 'input' }, () => x)
    .with({ kind: 'negate' }, ({ inner }) => -evaluate(inner, x) | 0)
    .with({ kind: 'add' }, ({ left, right }) => (evaluate(left, x) + evaluate(right, x)) | 0)
    .with({ kind: 'multiply' }, ({ left, right }) =>
      Math.imul(evaluate(left, x), evaluate(right, x)),
    )
    .with({ kind: 'choose' }, ({ test, positive, other }) =>
      evaluate(evaluate(test, x) > 0 ? positive : other, x),
    )
    .exhaustive()

const node = (color: Color, left: Tree, value: number, right: Tree): Tree => ({
  kind: 'node',
  color,
  left,
  value,
  right,
})
const rotated = (a: Tree, x: number, b: Tree, y: number, c: Tree, z: number, d: Tree): Tree =>
  node('red', node('black', a, x, b), y, node('black', c, z, d))

const balance = (color: Color, left: Tree, value: number, right: Tree): Tree =>
  match([color, left, right])
    .with(
      ['black', { color: 'red', left: { color: 'red' } }, P._],
      ([, { left: l, value: y, right: c }]) =>
        rotated(l.left, l.value, l.right, y, c, value, right),
    )
    .with(
      ['black', { color: 'red', right: { color: 'red' } }, P._],
      ([, { left: a, value: x, right: r }]) =>
        rotated(a, x, r.left, r.value, r.right, value, right),
    )
    .with(
      ['black', P._, { color: 'red', left: { color: 'red' } }],
      ([, , { left: l, value: z, right: d }]) =>
        rotated(left, value, l.left, l.value, l.right, z, d),
    )
    .with(
      ['black', P._, { color: 'red', right: { color: 'red' } }],
      ([, , { left: b, value: y, right: r }]) =>
        rotated(left, value, b, y, r.left, r.value, r.right),
    )
    .otherwise(() => node(color, left, value, right))

const add = (tree: Tree, value: number): Tree =>
  match(tree)
    .with({ kind: 'leaf' }, () => node('red', tree, value, tree))
    .with({ kind: 'node' }, ({ color, left, value: own, right }) =>
      value < own
        ? balance(color, add(left, value), own, right)
        : balance(color, left, own, add(right, value)),
    )
    .exhaustive()

export default {
  ...plain,
  evaluate,
  insert: (tree, value) =>
    match(add(tree, value))
      .with({ kind: 'node' }, (grown) => node('black', grown.left, grown.value, grown.right))
      .otherwise(() => tree),
  reduce: (state, event) =>
    match([state, event])
      .returnType<State>()
      .with([{ kind: 'idle' }, { kind: 'start' }], () => ({ kind: 'loading', attempt: 1 }))
      .with([{ kind: 'loading' }, { kind: 'succeed' }], ([, { value }]) => ({
        kind: 'ready',
        value,
      }))
      .with([{ kind: 'loading' }, { kind: 'fail' }], ([{ attempt }, { code }]) =>
        attempt < 3 ? { kind: 'loading', attempt: attempt + 1 } : { kind: 'failed', code },
      )
      .with([{ kind: P.union('ready', 'failed') }, { kind: 'reset' }], () => plain.idle)
      .otherwise(() => state),
} satisfies Contestant<Term, Tree, State, Event>
