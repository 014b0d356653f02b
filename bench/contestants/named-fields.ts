// Unions written by hand with their fields in the value itself, which saves the payload's array.
import type { Color, Contestant } from './contestant.js'

export type Term =
  | { kind: 'number'; value: number }
  | { kind: 'input' }
  | { kind: 'negate'; inner: Term }
  | { kind: 'add' | 'multiply'; left: Term; right: Term }
  | { kind: 'choose'; test: Term; positive: Term; other: Term }
export type Node = { kind: 'node'; color: Color; left: Tree; value: number; right: Tree }
export type Tree = { kind: 'leaf' } | Node
export type State =
  | { kind: 'idle' }
  | { kind: 'loading'; attempt: number }
  | { kind: 'ready'; value: number }
  | { kind: 'failed'; code: number }
export type Event =
  { kind: 'start' | 'reset' } | { kind: 'succeed'; value: number } | { kind: 'fail'; code: number }

function evaluate(term: Term, x: number): number {
  switch (term.kind) {
    case 'number':
      return term.value
    case 'input':
      return x
    case 'negate':
      return -evaluate(term.inner, x) | 0
    case 'add':
      return (evaluate(term.left, x) + evaluate(term.right, x)) | 0
    case 'multiply':
      return Math.imul(evaluate(term.left, x), evaluate(term.right, x))
    case 'choose':
      return evaluate(evaluate(term.test, x) > 0 ? term.positive : term.other, x)
  }
}

const node = (color: Color, left: Tree, value: number, right: Tree): Node => ({
  kind: 'node',
  color,
  left,
  value,
  right,
})
const rotated = (a: Tree, x: number, b: Tree, y: number, c: Tree, z: number, d: Tree): Node =>
  node('red', node('black', a, x, b), y, node('black', c, z, d))

function balance(color: Color, left: Tree, value: number, right: Tree): Node {
  if (color === 'black' && left.kind === 'node' && left.color === 'red') {
    const { left: l, right: r } = left
    if (l.kind === 'node' && l.color === 'red')
      return rotated(l.left, l.value, l.right, left.value, r, value, right)
    if (r.kind === 'node' && r.color === 'red')
      return rotated(l, left.value, r.left, r.value, r.right, value, right)
  }
  if (color === 'black' && right.kind === 'node' && right.color === 'red') {
    const { left: l, right: r } = right
    if (l.kind === 'node' && l.color === 'red')
      return rotated(left, value, l.left, l.value, l.right, right.value, r)
    if (r.kind === 'node' && r.color === 'red')
      return rotated(left, value, l, right.value, r.left, r.value, r.right)
  }
  return node(color, left, value, right)
}

function add(tree: Tree, value: number): Node {
  if (tree.kind === 'leaf') return node('red', tree, value, tree)
  return value < tree.value
    ? balance(tree.color, add(tree.left, value), tree.value, tree.right)
    : balance(tree.color, tree.left, tree.value, add(tree.right, value))
}

const weigh = (tree: Tree, depth: number): number =>
  tree.kind === 'leaf'
    ? 0
    : tree.value * depth + weigh(tree.left, depth + 1) + weigh(tree.right, depth + 1)

const idle: State = { kind: 'idle' }

function reduce(state: State, event: Event): State {
  switch (state.kind) {
    case 'idle':
      return event.kind === 'start' ? { kind: 'loading', attempt: 1 } : state
    case 'loading':
      if (event.kind === 'succeed') return { kind: 'ready', value: event.value }
      if (event.kind !== 'fail') return state
      return state.attempt < 3
        ? { kind: 'loading', attempt: state.attempt + 1 }
        : { kind: 'failed', code: event.code }
    default:
      return event.kind === 'reset' ? idle : state
  }
}

export default {
  terms: {
    number: (value) => ({ kind: 'number', value }),
    input: () => ({ kind: 'input' }),
    negate: (inner) => ({ kind: 'negate', inner }),
    add: (left, right) => ({ kind: 'add', left, right }),
    multiply: (left, right) => ({ kind: 'multiply', left, right }),
    choose: (test, positive, other) => ({ kind: 'choose', test, positive, other }),
  },
  evaluate,
  leaf: { kind: 'leaf' },
  insert(tree, value) {
    const grown = add(tree, value)
    return node('black', grown.left, grown.value, grown.right)
  },
  weigh,
  idle,
  events: {
    start: () => ({ kind: 'start' }),
    succeed: (value) => ({ kind: 'succeed', value }),
    fail: (code) => ({ kind: 'fail', code }),
    reset: () => ({ kind: 'reset' }),
  },
  reduce,
  score: (state) =>
    state.kind === 'idle'
      ? 0
      : state.kind === 'loading'
        ? state.attempt
        : state.kind === 'ready'
          ? state.value
          : state.code,
} satisfies Contestant<Term, Tree, State, Event>
