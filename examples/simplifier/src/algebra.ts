import { Formula } from './formula.js'

export const derive = (formula: Formula, by: string): Formula => switch (formula) {
  case variable(name) if name === by: Formula.number(1)
  case variable(_) | number(_): Formula.number(0)
  case sum(left, right): Formula.sum(derive(left, by), derive(right, by))
  case product(left, right):
    Formula.sum(Formula.product(derive(left, by), right), Formula.product(left, derive(right, by)))
  case power(base, exponent):
    Formula.product(
      Formula.product(Formula.number(exponent), Formula.power(base, exponent - 1)),
      derive(base, by),
    )
}

/** Simplifies the parts first, then the whole. */
export const simplify = (formula: Formula): Formula =>
  rewrite(switch (formula) {
    case sum(left, right): Formula.sum(simplify(left), simplify(right))
    case product(left, right): Formula.product(simplify(left), simplify(right))
    case power(base, exponent): Formula.power(simplify(base), exponent)
    case (number | variable) as leaf: leaf
  })

function rewrite(formula: Formula): Formula {
  switch (formula) {
    case sum(number(a), number(b)):
      return Formula.number(a + b)
    case product(number(a), number(b)):
      return Formula.number(a * b)
    case product(number(0), _) | product(_, number(0)):
      return Formula.number(0)
    case power(_, 0):
      return Formula.number(1)
    case sum(number(0), other) | sum(other, number(0)):
    case product(number(1), other) | product(other, number(1)):
    case power(other, 1):
      return other
    case sum(variable(a) as term, variable(b)) if a === b:
      return Formula.product(Formula.number(2), term)
    case product(number(a), product(number(b), other)) |
      product(product(number(a), other), number(b)):
      return rewrite(Formula.product(Formula.number(a * b), other))
    default:
      return formula
  }
}
