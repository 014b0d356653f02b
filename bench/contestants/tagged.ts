// Tagged variants, whose values are those of named-fields.ts. The benchmark also builds a copy with a method in each.
import type { Color, Contestant } from './contestant.js'

/** @tag kind */
variant Term {
  case number(value: number)
  case input()
  case negate(inner: Term)
  case add(left: Term, right: Term)
  case multiply(left: Term, right: Term)
  case choose(test: Term, positive: Term, other: Term)
}

const evaluate = (term: Term, x: number): number => switch (term) {
  case { kind: 'number', value }: value
  case { kind: 'input' }: x
  case { kind: 'negate', inner }: -evaluate(inner, x) | 0
  case { kind: 'add', left, right }: (evaluate(left, x) + evaluate(right, x)) | 0
  case { kind: 'multiply', left, right }: Math.imul(evaluate(left, x), evaluate(right, x))
  case { kind: 'choose', test, positive, other }:
    evaluate(evaluate(test, x) > 0 ? positive : other, x)
}

/** @tag kind */
variant Tree {
  case leaf
  case node(color: Color, left: Tree, value: number, right: Tree)
}

const balance = (color: Color, left: Tree, value: number, right: Tree): Tree =>
  switch ([color, left, value, right]) {
    case [
      'black',
      {
        kind: 'node',
        color: 'red',
        left: { kind: 'node', color: 'red', left: a, value: x, right: b },
        value: y,
        right: c,
      },
      z,
      d,
    ]:
    case [
      'black',
      {
        kind: 'node',
        color: 'red',
        left: a,
        value: x,
        right: { kind: 'node', color: 'red', left: b, value: y, right: c },
      },
      z,
      d,
    ]:
    case [
      'black',
      a,
      x,
      {
        kind: 'node',
        color: 'red',
        left: { kind: 'node', color: 'red', left: b, value: y, right: c },
        value: z,
        right: d,
      },
    ]:
    case [
      'black',
      a,
      x,
      {
        kind: 'node',
        color: 'red',
        left: b,
        value: y,
        right: { kind: 'node', color: 'red', left: c, value: z, right: d },
      },
    ]:
      Tree.node('red', Tree.node('black', a, x, b), y, Tree.node('black', c, z, d))
    default: Tree.node(color, left, value, right)
  }

const add = (tree: Tree, value: number): Tree => switch (tree) {
  case { kind: 'leaf' }: Tree.node('red', tree, value, tree)
  case { kind: 'node', color, left, value: own, right }:
    value < own
      ? balance(color, add(left, value), own, right)
      : balance(color, left, own, add(right, value))
}

const insert = (tree: Tree, value: number): Tree => switch (add(tree, value)) {
  case { kind: 'node', left, value: own, right }: Tree.node('black', left, own, right)
  case { kind: 'leaf' }: tree
}

const weigh = (tree: Tree, depth: number): number => switch (tree) {
  case { kind: 'leaf' }: 0
  case { kind: 'node', left, value, right }:
    value * depth + weigh(left, depth + 1) + weigh(right, depth + 1)
}

/** @tag kind */
variant State {
  case idle
  case loading(attempt: number)
  case ready(value: number)
  case failed(code: number)
}

/** @tag kind */
variant Event {
  case start()
  case succeed(value: number)
  case fail(code: number)
  case reset()
}

const reduce = (state: State, event: Event): State => switch ([state, event]) {
  case [{ kind: 'idle' }, { kind: 'start' }]: State.loading(1)
  case [{ kind: 'loading' }, { kind: 'succeed', value }]: State.ready(value)
  case [{ kind: 'loading', attempt }, { kind: 'fail' }] if attempt < 3: State.loading(attempt + 1)
  case [{ kind: 'loading' }, { kind: 'fail', code }]: State.failed(code)
  case [{ kind: 'ready' | 'failed' }, { kind: 'reset' }]: State.idle
  default: state
}

const score = (state: State): number => switch (state) {
  case { kind: 'idle' }: 0
  case { kind: 'loading', attempt }: attempt
  case { kind: 'ready', value }: value
  case { kind: 'failed', code }: code
}

export default {
  terms: {
    number: (value) => Term.number(value),
    input: () => Term.input(),
    negate: (term) => Term.negate(term),
    add: (left, right) => Term.add(left, right),
    multiply: (left, right) => Term.multiply(left, right),
    choose: (test, positive, other) => Term.choose(test, positive, other),
  },
  evaluate,
  leaf: Tree.leaf,
  insert,
  weigh,
  idle: State.idle,
  events: {
    start: () => Event.start(),
    succeed: (value) => Event.succeed(value),
    fail: (code) => Event.fail(code),
    reset: () => Event.reset(),
  },
  reduce,
  score,
} satisfies Contestant<Term, Tree, State, Event>
