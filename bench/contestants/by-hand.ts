// Unions and `switch` written by hand, with values of the same `{ case, p }` shape.
import equals from 'fast-deep-equal'
import type { Color, Contestant } from './contestant.js'
import { lex } from './lexer-by-hand.js'

export type Term =
  | { case: 'number'; p: number }
  | { case: 'input'; p: unknown }
  | { case: 'negate'; p: Term }
  | { case: 'add'; p: [Term, Term] }
  | { case: 'multiply'; p: [Term, Term] }
  | { case: 'choose'; p: [Term, Term, Term] }
export type Tree = { case: 'leaf'; p: unknown } | { case: 'node'; p: [Color, Tree, number, Tree] }
export type State =
  | { case: 'idle'; p: unknown }
  | { case: 'loading'; p: number }
  | { case: 'ready'; p: number }
  | { case: 'failed'; p: number }
export type Event =
  | { case: 'start'; p: unknown }
  | { case: 'succeed'; p: number }
  | { case: 'fail'; p: number }
  | { case: 'reset'; p: unknown }

function evaluate(term: Term, x: number): number {
  switch (term.case) {
    case 'number':
      return term.p
    case 'input':
      return x
    case 'negate':
      return -evaluate(term.p, x) | 0
    case 'add':
      return (evaluate(term.p[0], x) + evaluate(term.p[1], x)) | 0
    case 'multiply':
      return Math.imul(evaluate(term.p[0], x), evaluate(term.p[1], x))
    case 'choose':
      return evaluate(evaluate(term.p[0], x) > 0 ? term.p[1] : term.p[2], x)
  }
}

function evaluateTests(term: Term, x: number): number {
  if (term.case === 'number') return term.p
  if (term.case === 'negate') return -evaluateTests(term.p, x) | 0
  if (term.case === 'add') return (evaluateTests(term.p[0], x) + evaluateTests(term.p[1], x)) | 0
  if (term.case === 'multiply')
    return Math.imul(evaluateTests(term.p[0], x), evaluateTests(term.p[1], x))
  if (term.case !== 'choose') return x
  return evaluateTests(evaluateTests(term.p[0], x) > 0 ? term.p[1] : term.p[2], x)
}

function evaluateBlocks(term: Term, x: number): number {
  let result: number
  switch (term.case) {
    case 'number':
      result = term.p
      break
    case 'input':
      result = x
      break
    case 'negate':
      result = -evaluateBlocks(term.p, x)
      break
    case 'add': {
      const first = evaluateBlocks(term.p[0], x)
      result = first + evaluateBlocks(term.p[1], x)
      break
    }
    case 'multiply':
      result = Math.imul(evaluateBlocks(term.p[0], x), evaluateBlocks(term.p[1], x))
      break
    case 'choose': {
      const chosen = evaluateBlocks(term.p[0], x) > 0 ? term.p[1] : term.p[2]
      result = evaluateBlocks(chosen, x)
    }
  }
  return result | 0
}

const node = (color: Color, left: Tree, value: number, right: Tree): Tree => ({
  case: 'node',
  p: [color, left, value, right],
})
const rotated = (a: Tree, x: number, b: Tree, y: number, c: Tree, z: number, d: Tree): Tree =>
  node('red', node('black', a, x, b), y, node('black', c, z, d))

function balance(color: Color, left: Tree, value: number, right: Tree): Tree {
  if (color === 'black') {
    if (left.case === 'node' && left.p[0] === 'red') {
      const l = left.p[1]
      const r = left.p[3]
      if (l.case === 'node' && l.p[0] === 'red')
        return rotated(l.p[1], l.p[2], l.p[3], left.p[2], r, value, right)
      if (r.case === 'node' && r.p[0] === 'red')
        return rotated(l, left.p[2], r.p[1], r.p[2], r.p[3], value, right)
    }
    if (right.case === 'node' && right.p[0] === 'red') {
      const l = right.p[1]
      const r = right.p[3]
      if (l.case === 'node' && l.p[0] === 'red')
        return rotated(left, value, l.p[1], l.p[2], l.p[3], right.p[2], r)
      if (r.case === 'node' && r.p[0] === 'red')
        return rotated(left, value, l, right.p[2], r.p[1], r.p[2], r.p[3])
    }
  }
  return node(color, left, value, right)
}

function add(tree: Tree, value: number): Tree {
  if (tree.case === 'leaf') return node('red', tree, value, tree)
  const { p } = tree
  return value < p[2]
    ? balance(p[0], add(p[1], value), p[2], p[3])
    : balance(p[0], p[1], p[2], add(p[3], value))
}

function insert(tree: Tree, value: number): Tree {
  const grown = add(tree, value)
  return grown.case === 'node' ? node('black', grown.p[1], grown.p[2], grown.p[3]) : tree
}

const weigh = (tree: Tree, depth: number): number =>
  tree.case === 'leaf'
    ? 0
    : tree.p[2] * depth + weigh(tree.p[1], depth + 1) + weigh(tree.p[3], depth + 1)

const idle: State = { case: 'idle', p: undefined }

function reduce(state: State, event: Event): State {
  switch (state.case) {
    case 'idle':
      return event.case === 'start' ? { case: 'loading', p: 1 } : state
    case 'loading':
      if (event.case === 'succeed') return { case: 'ready', p: event.p }
      if (event.case !== 'fail') return state
      return state.p < 3 ? { case: 'loading', p: state.p + 1 } : { case: 'failed', p: event.p }
    case 'ready':
    case 'failed':
      return event.case === 'reset' ? idle : state
  }
}

export default {
  terms: {
    number: (value) => ({ case: 'number', p: value }),
    input: () => ({ case: 'input', p: undefined }),
    negate: (term) => ({ case: 'negate', p: term }),
    add: (left, right) => ({ case: 'add', p: [left, right] }),
    multiply: (left, right) => ({ case: 'multiply', p: [left, right] }),
    choose: (test, positive, other) => ({ case: 'choose', p: [test, positive, other] }),
  },
  evaluate,
  evaluateTests,
  evaluateBlocks,
  leaf: { case: 'leaf', p: undefined },
  insert,
  weigh,
  idle,
  events: {
    start: () => ({ case: 'start', p: undefined }),
    succeed: (value) => ({ case: 'succeed', p: value }),
    fail: (code) => ({ case: 'fail', p: code }),
    reset: () => ({ case: 'reset', p: undefined }),
  },
  reduce,
  score: (state) => (state.case === 'idle' ? 0 : state.p),
  equals,
  lex,
  scoreByHand: (state) => (state.case === 'idle' ? 0 : state.p),
} satisfies Contestant<Term, Tree, State, Event>
