// A postfix calculator. Remove an arm from any `match`, and tsc names the missing case.
import { makeEnum, match, type Case } from '@casework/runtime'
import { Result } from './result.js'

type Operator = '+' | '-' | '*' | '/'

type Token = Case<'number', number> | Case<'operator', Operator> | Case<'unknown', string>

class TokenType {
  parse(word: string): Token {
    if (word === '+' || word === '-' || word === '*' || word === '/') return Token.operator(word)
    return Number.isFinite(Number(word)) ? Token.number(Number(word)) : Token.unknown(word)
  }
}

const Token = makeEnum<Token, TokenType>({ type: TokenType })

type Mistake =
  | Case<'unknownWord', string>
  | Case<'missingOperand', Operator>
  | Case<'divisionByZero'>
  | Case<'leftOver', number[]>

const Mistake = makeEnum<Mistake>()

function apply(operator: Operator, stack: number[]): Result<number[], Mistake> {
  if (stack.length < 2) return Result.failed(Mistake.missingOperand(operator))
  const [left, right] = stack.slice(-2)
  if (operator === '/' && right === 0) return Result.failed(Mistake.divisionByZero())
  const results = { '+': left + right, '-': left - right, '*': left * right, '/': left / right }
  return Result.ok([...stack.slice(0, -2), results[operator]])
}

function step(stack: number[], token: Token): Result<number[], Mistake> {
  return match(token, {
    number: (value) => Result.ok([...stack, value]),
    operator: (operator) => apply(operator, stack),
    unknown: (word) => Result.failed(Mistake.unknownWord(word)),
  })
}

function evaluate(source: string): Result<number, Mistake> {
  let state: Result<number[], Mistake> = Result.ok([])
  for (const word of source.split(' ')) {
    state = state.andThen((stack) => step(stack, Token.parse(word)))
  }
  return state.andThen((stack) =>
    stack.length === 1 ? Result.ok(stack[0]) : Result.failed(Mistake.leftOver(stack)),
  )
}

function explain(mistake: Mistake): string {
  return match(mistake, {
    unknownWord: (word) => `'${word}' is neither a number nor an operator`,
    missingOperand: (operator) => `'${operator}' needs two numbers`,
    divisionByZero: () => 'division by zero',
    leftOver: (stack) => `no operator joins ${stack.join(' and ')}`,
  })
}

for (const source of ['3 4 + 2 *', '1 8 /', '1 0 /', '2 +', '2 two *', '1 2 3 +']) {
  const answer = match(evaluate(source), {
    ok: (value) => `= ${value}`,
    failed: (mistake) => `fails: ${explain(mistake)}`,
  })
  console.log(source.padEnd(10), answer)
}
