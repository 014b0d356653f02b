// The constructors of `@plain` variants.
/** @plain */
variant Term {
  case number(number)
  case input
  case negate(Term)
  case add(Term, Term)
  case multiply(Term, Term)
  case choose(Term, Term, Term)
}

/** @plain */
variant Event {
  case succeed(number)
  case fail(code: number)
}

const evaluate = (term: Term, x: number): number => switch (term) {
  case number(value): value
  case input: x
  case negate(inner): -evaluate(inner, x) | 0
  case add(left, right): (evaluate(left, x) + evaluate(right, x)) | 0
  case multiply(left, right): Math.imul(evaluate(left, x), evaluate(right, x))
  case choose(test, positive, other): evaluate(evaluate(test, x) > 0 ? positive : other, x)
}

export default {
  terms: {
    number: (value: number) => Term.number(value),
    input: () => Term.input,
    negate: (term: Term) => Term.negate(term),
    add: (left: Term, right: Term) => Term.add(left, right),
    multiply: (left: Term, right: Term) => Term.multiply(left, right),
    choose: (test: Term, positive: Term, other: Term) => Term.choose(test, positive, other),
  },
  events: {
    succeed: (value: number) => Event.succeed(value),
    fail: (code: number) => Event.fail(code),
  },
  evaluate,
  only: ['constructOne', 'constructSeveral', 'bytesOne', 'bytesSeveral'],
}
