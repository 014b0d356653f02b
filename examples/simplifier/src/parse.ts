import { Formula } from './formula.js'

/** Reads postfix notation: `x 2 ^ 1 +`. The top of the stack comes first. */
export function parse(text: string): Formula {
  const stack = text.split(' ').reduce<Formula[]>(
    (stack, word) => switch ([word, stack]) {
      case ['+', [right, left, ...rest]]: [Formula.sum(left, right), ...rest]
      case ['*', [right, left, ...rest]]: [Formula.product(left, right), ...rest]
      case ['^', [number(exponent), base, ...rest]]: [Formula.power(base, exponent), ...rest]
      case ['+' | '*' | '^', _]: throw new SyntaxError(`'${word}' lacks its operands`)
      case _ if /^-?\d/.test(word): [Formula.number(Number(word)), ...stack]
      default: [Formula.variable(word), ...stack]
    },
    [],
  )
  switch (stack) {
    case [formula]:
      return formula
    default:
      throw new SyntaxError('an operator is missing')
  }
}
