import { equals } from '@casework/runtime'
import type { Color, Contestant } from './contestant.js'
import { lex } from './lexer.js'

variant Term {
  case number(number)
  case input
  case negate(Term)
  case add(Term, Term)
  case multiply(Term, Term)
  case choose(Term, Term, Term)
}

function evaluate(term: Term, x: number): number {
  switch (term) {
    case number(value):
      return value
    case input:
      return x
    case negate(inner):
      return -evaluate(inner, x) | 0
    case add(left, right):
      return (evaluate(left, x) + evaluate(right, x)) | 0
    case multiply(left, right):
      return Math.imul(evaluate(left, x), evaluate(right, x))
    case choose(test, positive, other):
      return evaluate(evaluate(test, x) > 0 ? positive : other, x)
  }
}

const evaluateInline = (term: Term, x: number): number =>
  0 |
  switch (term) {
    case number(value): value
    case input: x
    case negate(inner): -evaluateInline(inner, x)
    case add(left, right): evaluateInline(left, x) + evaluateInline(right, x)
    case multiply(left, right): Math.imul(evaluateInline(left, x), evaluateInline(right, x))
    case choose(test, positive, other):
      evaluateInline(evaluateInline(test, x) > 0 ? positive : other, x)
  }

function evaluateTests(term: Term, x: number): number {
  if (term is number(value)) return value
  if (term is negate(inner)) return -evaluateTests(inner, x) | 0
  if (term is add(left, right)) return (evaluateTests(left, x) + evaluateTests(right, x)) | 0
  if (term is multiply(left, right))
    return Math.imul(evaluateTests(left, x), evaluateTests(right, x))
  const choose(test, positive, other) = term else return x
  return evaluateTests(evaluateTests(test, x) > 0 ? positive : other, x)
}

function evaluateBlocks(term: Term, x: number): number {
  const result = switch (term) {
    case number(value): value
    case input: x
    case negate(inner): -evaluateBlocks(inner, x)
    case add(left, right): {
      const first = evaluateBlocks(left, x)
      first + evaluateBlocks(right, x)
    }
    case multiply(left, right): Math.imul(evaluateBlocks(left, x), evaluateBlocks(right, x))
    case choose(test, positive, other): {
      const chosen = evaluateBlocks(test, x) > 0 ? positive : other
      evaluateBlocks(chosen, x)
    }
  }
  return result | 0
}

variant Tree {
  case leaf
  case node(Color, Tree, number, Tree)
}

const balance = (color: Color, left: Tree, value: number, right: Tree): Tree =>
  switch ([color, left, value, right]) {
    case ['black', node('red', node('red', a, x, b), y, c), z, d]:
    case ['black', node('red', a, x, node('red', b, y, c)), z, d]:
    case ['black', a, x, node('red', node('red', b, y, c), z, d)]:
    case ['black', a, x, node('red', b, y, node('red', c, z, d))]:
      Tree.node('red', Tree.node('black', a, x, b), y, Tree.node('black', c, z, d))
    default: Tree.node(color, left, value, right)
  }

const add = (tree: Tree, value: number): Tree => switch (tree) {
  case leaf: Tree.node('red', tree, value, tree)
  case node(color, left, own, right):
    value < own
      ? balance(color, add(left, value), own, right)
      : balance(color, left, own, add(right, value))
}

const insert = (tree: Tree, value: number): Tree => switch (add(tree, value)) {
  case node(_, left, own, right): Tree.node('black', left, own, right)
  case leaf: tree
}

const weigh = (tree: Tree, depth: number): number => switch (tree) {
  case leaf: 0
  case node(_, left, own, right): own * depth + weigh(left, depth + 1) + weigh(right, depth + 1)
}

export variant State {
  case idle
  case loading(attempt: number)
  case ready(number)
  case failed(code: number)
}
export variant Event {
  case start
  case succeed(number)
  case fail(code: number)
  case reset
}

function reduce(state: State, event: Event): State {
  switch ([state, event]) {
    case [idle(), start()]:
      return State.loading(1)
    case [loading(_), succeed(value)]:
      return State.ready(value)
    case [loading(attempt), fail(_)] if attempt < 3:
      return State.loading(attempt + 1)
    case [loading(_), fail(code)]:
      return State.failed(code)
    case [ready(_) | failed(_), reset()]:
      return State.idle
    default:
      return state
  }
}

const score = (state: State): number => switch (state) {
  case idle: 0
  case loading(number) | ready(number) | failed(number): number
}

export default {
  terms: {
    number: (value) => Term.number(value),
    input: () => Term.input,
    negate: (term) => Term.negate(term),
    add: (left, right) => Term.add(left, right),
    multiply: (left, right) => Term.multiply(left, right),
    choose: (test, positive, other) => Term.choose(test, positive, other),
  },
  evaluate,
  evaluateInline,
  evaluateTests,
  evaluateBlocks,
  leaf: Tree.leaf,
  insert,
  weigh,
  idle: State.idle,
  events: {
    start: () => Event.start,
    succeed: (value) => Event.succeed(value),
    fail: (code) => Event.fail(code),
    reset: () => Event.reset,
  },
  reduce,
  score,
  equals,
  lex,
  scoreByHand: (state) => (state.case === 'idle' ? 0 : state.p),
} satisfies Contestant<Term, Tree, State, Event>
