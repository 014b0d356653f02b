// `Data.taggedEnum` with its `$match`, and `Match` matchers that are built once and reused.
import { Data, Match } from 'effect'
import type { Color, Contestant } from './contestant.js'

type Term =
  | { readonly _tag: 'Number'; readonly value: number }
  | { readonly _tag: 'Input' }
  | { readonly _tag: 'Negate'; readonly inner: Term }
  | { readonly _tag: 'Add'; readonly left: Term; readonly right: Term }
  | { readonly _tag: 'Multiply'; readonly left: Term; readonly right: Term }
  | { readonly _tag: 'Choose'; readonly test: Term; readonly positive: Term; readonly other: Term }
const Term = Data.taggedEnum<Term>()

const evaluate = (term: Term, x: number): number =>
  Term.$match(term, {
    Number: ({ value }) => value,
    Input: () => x,
    Negate: ({ inner }) => -evaluate(inner, x) | 0,
    Add: ({ left, right }) => (evaluate(left, x) + evaluate(right, x)) | 0,
    Multiply: ({ left, right }) => Math.imul(evaluate(left, x), evaluate(right, x)),
    Choose: ({ test, positive, other }) => evaluate(evaluate(test, x) > 0 ? positive : other, x),
  })

type Node = { readonly _tag: 'Node'; color: Color; left: Tree; value: number; right: Tree }
type Tree = { readonly _tag: 'Leaf' } | Node
const Tree = Data.taggedEnum<Tree>()

const node = (color: Color, left: Tree, value: number, right: Tree): Node =>
  Tree.Node({ color, left, value, right })
const rotated = (a: Tree, x: number, b: Tree, y: number, c: Tree, z: number, d: Tree): Node =>
  node('red', node('black', a, x, b), y, node('black', c, z, d))

const red = { _tag: 'Node', color: 'red' } as const
const balance: (tree: Node) => Node = Match.type<Node>().pipe(
  Match.when(
    { color: 'black', left: { ...red, left: red } },
    ({ left: { left: l, value: y, right: c }, value, right }) =>
      rotated(l.left, l.value, l.right, y, c, value, right),
  ),
  Match.when(
    { color: 'black', left: { ...red, right: red } },
    ({ left: { left: a, value: x, right: r }, value, right }) =>
      rotated(a, x, r.left, r.value, r.right, value, right),
  ),
  Match.when(
    { color: 'black', right: { ...red, left: red } },
    ({ left, value, right: { left: l, value: z, right: d } }) =>
      rotated(left, value, l.left, l.value, l.right, z, d),
  ),
  Match.when(
    { color: 'black', right: { ...red, right: red } },
    ({ left, value, right: { left: b, value: y, right: r } }) =>
      rotated(left, value, b, y, r.left, r.value, r.right),
  ),
  Match.orElse((tree) => tree),
)

const add = (tree: Tree, value: number): Node =>
  Tree.$match(tree, {
    Leaf: () => node('red', tree, value, tree),
    Node: ({ color, left, value: own, right }) =>
      balance(
        value < own
          ? node(color, add(left, value), own, right)
          : node(color, left, own, add(right, value)),
      ),
  })

const weigh = (tree: Tree, depth: number): number =>
  tree._tag === 'Leaf'
    ? 0
    : tree.value * depth + weigh(tree.left, depth + 1) + weigh(tree.right, depth + 1)

type State = Data.TaggedEnum<{
  Idle: Record<never, never>
  Loading: { attempt: number }
  Ready: { value: number }
  Failed: { code: number }
}>
type Event = Data.TaggedEnum<{
  Start: Record<never, never>
  Succeed: { value: number }
  Fail: { code: number }
  Reset: Record<never, never>
}>
const State = Data.taggedEnum<State>()
const Event = Data.taggedEnum<Event>()
const idle = State.Idle()

const step = Match.type<{ state: State; event: Event }>().pipe(
  Match.withReturnType<State>(),
  Match.when({ state: { _tag: 'Idle' }, event: { _tag: 'Start' } }, () =>
    State.Loading({ attempt: 1 }),
  ),
  Match.when({ state: { _tag: 'Loading' }, event: { _tag: 'Succeed' } }, ({ event }) =>
    State.Ready({ value: event.value }),
  ),
  Match.when({ state: { _tag: 'Loading' }, event: { _tag: 'Fail' } }, ({ state, event }) =>
    state.attempt < 3
      ? State.Loading({ attempt: state.attempt + 1 })
      : State.Failed({ code: event.code }),
  ),
  Match.when(
    { state: { _tag: Match.is('Ready', 'Failed') }, event: { _tag: 'Reset' } },
    () => idle,
  ),
  Match.orElse(({ state }) => state),
)

export default {
  terms: {
    number: (value) => Term.Number({ value }),
    input: () => Term.Input(),
    negate: (inner) => Term.Negate({ inner }),
    add: (left, right) => Term.Add({ left, right }),
    multiply: (left, right) => Term.Multiply({ left, right }),
    choose: (test, positive, other) => Term.Choose({ test, positive, other }),
  },
  evaluate,
  leaf: Tree.Leaf(),
  insert(tree, value) {
    const grown = add(tree, value)
    return node('black', grown.left, grown.value, grown.right)
  },
  weigh,
  idle,
  events: {
    start: () => Event.Start(),
    succeed: (value) => Event.Succeed({ value }),
    fail: (code) => Event.Fail({ code }),
    reset: () => Event.Reset(),
  },
  reduce: (state, event) => step({ state, event }),
  score: State.$match({
    Idle: () => 0,
    Loading: ({ attempt }) => attempt,
    Ready: ({ value }) => value,
    Failed: ({ code }) => code,
  }),
} satisfies Contestant<Term, Tree, State, Event>
