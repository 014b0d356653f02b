// The errors in how a pattern, or what holds one, is written.
import { because, type Cause, entry } from './entry.js'

const joinedAdvice = 'Its last line continues the line before it: end that one with a semicolon.'

export const spellingErrors = {
  notAPattern: entry(
    880201,
    (advice: string, cause?: Cause) =>
      `This is not a pattern. ${advice}` + (cause === undefined ? '' : ` ${because(cause)}`),
  ),
  guardNeedsParentheses: entry(
    880202,
    (operator: string) =>
      `A guard after '&&' needs parentheses around '${operator}'. Add them, or write 'if' for '&&'.`,
  ),
  asNeedsParentheses: entry(
    880203,
    () => "'as' beside '|' needs parentheses: write '(a | b) as name' or 'a | (b as name)'.",
  ),
  differentBindings: entry(
    880204,
    (name: string) =>
      `'${name}' is not bound by every alternative. Alternatives, and labels that share a body, ` +
      "must bind the same names: bind it in each, or write '_'.",
  ),
  duplicateBinding: entry(
    880205,
    (name: string) =>
      `'${name}' is bound twice in one pattern. Rename one, and compare them in a guard.`,
  ),
  armIsNotExpression: entry(880206, (isJoined = false) =>
    isJoined
      ? `This block has one statement, and an arm's needs two or more. ${joinedAdvice}`
      : "An arm of a switch expression is one expression, a 'throw', or a block of two statements " +
        'or more. An object literal needs parentheses, several statements need braces, and one needs none.',
  ),
  misplacedFallback: entry(
    880207,
    () => "'_ satisfies never' must be the whole of the last label, with no guard.",
  ),
  nestedTooDeep: entry(
    880208,
    (limit: number) =>
      `This pattern is nested more than ${limit} deep. Bind a part, and match it in a second switch.`,
  ),
  duplicateDefault: entry(880209, () => "A switch has one 'default' at most. Remove this one."),
  tooDeepToParse: entry(
    880210,
    () => 'This file is nested too deep to parse. Split the deepest expression or pattern.',
  ),
  superBesideYield: entry(
    880211,
    () =>
      "A switch expression that yields cannot use 'super'. Return the switch at once, or make it " +
      'a switch statement.',
  ),
  misreadBinding: entry(880212, (name: string, followsAs: boolean, test: string | undefined) =>
    followsAs
      ? `'as ${name}' binds the name '${name}', and tests no type. Write ` +
        (test ? `'${test}'.` : "a guard with 'typeof'.")
      : `'${name}' binds anything here, and compares nothing. Write ` +
        (test ? `'${test}' to compare with it` : `'${name}()' for a case`) +
        "; to bind, use a lower-case name or '_'.",
  ),
  tooLarge: entry(
    880213,
    (what: string, advice: string) =>
      `This switch is too large for TypeScript to check: it has ${what}. ${advice}`,
  ),
  blockHasNoValue: entry(
    880214,
    (isJoined: boolean) =>
      "The last statement of a block arm is its value, as an expression, or a 'throw'. " +
      (isJoined ? joinedAdvice : 'End the block with one of those.'),
  ),
  leavesBlock: entry(880215, (word: string) =>
    word === 'var'
      ? "A 'var' cannot reach out of a block arm, unless the switch is returned. Write 'let'."
      : `'${word}' cannot leave a block arm${word === 'return' ? ", unless the switch is returned, or is the whole value of a 'const' or a 'let'" : ''}. ` +
        'Give the arm a value, or use a switch statement.',
  ),
  cannotBind: entry(
    880216,
    (name: string) =>
      `'is' cannot bind '${name}' here, only as the condition of an 'if', a 'while' or a '?:', or ` +
      `before '&&', and not under '!' or '||'. Write '_' for '${name}', or 'const pattern = subject else ...'.`,
  ),
  bindingNeedsStatement: entry(880217, (name: string, isAssigned: boolean) =>
    isAssigned
      ? `Cannot assign to '${name}' because it is a constant. Copy it to a 'let'.`
      : `This function cannot keep the '${name}' that 'is' binds. Test in an 'if' statement, or copy it to a 'const' first.`,
  ),
  constElseOutsideBlock: entry(
    880218,
    () => "'const ... else' binds for the rest of a block, so it must stand in one. Add braces.",
  ),
  foreignSpelling: entry(
    880219,
    (written: string, advice: string) => `'${written}' is not Casework's spelling. ${advice}`,
  ),
  singleSpelling: entry(880220, (advice: string) => advice),
  misplacedTry: entry(
    880221,
    (where: string) =>
      `'try' cannot stand ${where}. Give it a 'const' of its own, in a statement that runs only when it should.`,
  ),
  tryOutsideFunction: entry(
    880222,
    () =>
      "'try' returns a failure from its function, and here there is none. Move it into a function, or match the value.",
  ),
  badRange: entry(880223, (reason: string) => `This range is wrong. ${reason}`),
} as const
