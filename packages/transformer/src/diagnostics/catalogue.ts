// Every error and warning that Casework reports. A code never changes its meaning and is never reused.
import type { Span } from '../text/span.js'

const fields = (count: number): string => `${count} ${count === 1 ? 'field' : 'fields'}`
const quoted = (names: readonly string[]): string => names.map((name) => `'${name}'`).join(', ')

/** Why a switch that is spelt like an ordinary one is a pattern switch. */
export type Cause = { readonly undeclared: readonly string[] } | { readonly variant: string }

const entry = <Details extends unknown[]>(
  code: number,
  message: (...details: Details) => string,
): { code: number; message: (...details: Details) => string } => ({ code, message })

export const catalogue = {
  // Declarations
  variantExtends: entry(
    880101,
    () => "A variant cannot use 'extends'. Hold the other value in a case, or use 'implements'.",
  ),
  variantConstructor: entry(
    880102,
    () => 'A variant cannot have a constructor: its cases construct it. Write a static method.',
  ),
  instanceField: entry(
    880103,
    (name: string) =>
      `A variant cannot have the instance field '${name}': a value holds only its case and payload. ` +
      'Move it into a payload, or write a getter or a static field.',
  ),
  privateMember: entry(
    880104,
    (name: string) =>
      `A variant cannot have the #private instance member '${name}'. Use the 'private' modifier.`,
  ),
  optionalPayload: entry(
    880105,
    () => "A payload cannot be optional. Add '| undefined' to its type, or declare a second case.",
  ),
  restPayload: entry(
    880106,
    () => "A payload cannot be a rest parameter. Remove the '...' and pass an array.",
  ),
  noCases: entry(
    880107,
    (name: string) => `Variant '${name}' has no case. Declare at least one case.`,
  ),
  duplicateCase: entry(
    880108,
    (name: string) => `Duplicate case '${name}'. Rename or remove one of the two.`,
  ),
  reservedMember: entry(
    880109,
    (name: string) =>
      `An instance member cannot be named '${name}': every value has a 'case' and a 'p'. Rename it.`,
  ),
  staticNamedLikeCase: entry(
    880110,
    (name: string) => `The static member '${name}' has the name of a case. Rename one of the two.`,
  ),
  underscoreCase: entry(
    880111,
    () => "A case cannot be named '_', which is the pattern that matches anything. Rename it.",
  ),
  unnamedVariant: entry(
    880112,
    () => "A variant must be a declaration with a name, as in 'export default variant Shape'.",
  ),
  variantModifier: entry(880113, (modifier: string, on: 'variant' | 'case' | 'member') =>
    on === 'member'
      ? `Only a case of an annotated class can be '${modifier}'. Declare a case, or implement this member.`
      : `A ${on} cannot have '${modifier}'. Remove it.`,
  ),
  untypedPayload: entry(
    880114,
    (name: string) =>
      `The payload '${name}' needs a name and a type in a class, as in 'some(value: T)'.`,
  ),
  caseSignature: entry(
    880115,
    (name: string, variant: string) =>
      `'${name}' has no body, so it is a case, and a case has a plain or quoted name, no '?', no type ` +
      `parameters and no type but '${variant}', with its own parameters. Remove those, or make it a method with a body.`,
  ),

  // The spelling of patterns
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
  armIsNotExpression: entry(
    880206,
    () =>
      "An arm of a switch expression is one expression, a 'throw', or a block of two statements " +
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
    (isReturn: boolean) =>
      "The last statement of a block arm is its value, as an expression, or a 'throw'. " +
      (isReturn ? "Remove 'return'." : 'End the block with one of those.'),
  ),
  leavesBlock: entry(880215, (word: string) =>
    word === 'var'
      ? "A 'var' cannot reach out of a block arm, unless the switch is returned. Write 'let'."
      : `'${word}' cannot leave a block arm${word === 'return' ? ', unless the switch itself is returned' : ''}. ` +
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

  // Patterns against types
  notExhaustive: entry(
    880301,
    (missing: readonly string[], more: string | undefined, guardIsWhy: boolean) =>
      `This switch is not exhaustive. Missing: ${missing.join(', ')}${more ? `, and ${more} more` : ''}. ` +
      `Add a label for ${missing.length === 1 ? 'it' : 'each'}, or a 'default'.` +
      (guardIsWhy ? ' A label with a guard covers nothing, since the guard may fail.' : ''),
  ),
  unreachable: entry(
    880302,
    (reason: string) => `This label is unreachable: ${reason}. Remove it, or fix the pattern.`,
  ),
  noSuchCase: entry(
    880303,
    (name: string, type: string, nearest: string, advice: string | undefined) =>
      `Type '${type}' has no case '${name}'. Did you mean '${nearest}'?` +
      (advice ? ` ${advice}` : ''),
  ),
  wrongFieldCount: entry(
    880304,
    (name: string, has: number, given: number, spelling: string) =>
      `Case '${name}' has ${fields(has)}, but this pattern has ${given}. Write '${spelling}'.`,
  ),
  bindingNamedLikeCase: entry(
    880305,
    (name: string, type: string, spelling: string) =>
      `'${name}' binds anything here, yet it is a case of '${type}'. Write '${spelling}' to match ` +
      'the case, or give the binding another name.',
  ),
  comparedWithVariant: entry(
    880306,
    (label: string, spelling: string) =>
      `'${label}' is compared by identity here, which does not tell the cases of a variant apart. ` +
      `Write '${spelling}' to make it a pattern.`,
  ),
  typeHasNoCases: entry(
    880307,
    (name: string, type: string, advice: string | undefined, cause?: Cause) =>
      `'${name}' is a case pattern, but type '${type}' has no cases. ` +
      ([advice, cause && because(cause)].filter(Boolean).join(' ') ||
        'Use a literal, a dotted constant, an object pattern or a guard.'),
  ),
  noSuchProperty: entry(
    880308,
    (name: string, type: string, nearest?: string) =>
      `Type '${type}' has no property '${name}' for this pattern to read. ` +
      (nearest ? `Did you mean '${nearest}'?` : 'Give the subject a type that has it.'),
  ),
  wrongQualifier: entry(
    880309,
    (qualifier: string, type: string, foreign: readonly string[]) =>
      `'${qualifier}' does not make values of type '${type}': it lacks ${quoted(foreign)}. ` +
      'Name the right variant, or keep just the dot.',
  ),
  tooComplex: entry(
    880310,
    () => 'This switch is too complex to check for coverage. Split it into nested switches.',
  ),
  impossibleAlternative: entry(
    880311,
    (type: string) =>
      `This alternative is unreachable: no value of type '${type}' matches it. Remove it, or fix it.`,
  ),
  partlyAbsent: entry(
    880312,
    (name: string, advice: string) =>
      `This label can meet a value that has no property '${name}'. ${advice}`,
  ),
  globalOrCase: entry(880313, (name: string, binds: boolean) =>
    binds
      ? `'${name}' binds anything here, yet is also a global. List it in the 'globals' option if ` +
        'that is meant, or else give the binding another name.'
      : `'${name}' is a case pattern here, yet also a global, and a subject of type 'any' does not ` +
        `tell which is meant. Write '.${name}' for the case, or list it in the 'globals' option.`,
  ),
  hiddenProperty: entry(
    880314,
    (name: string, modifier: string, owner: string) =>
      `Property '${name}' is ${modifier} in '${owner}', so a pattern cannot read it here. Match a public property.`,
  ),
  neverMatches: entry(
    880315,
    (type: string) =>
      `No value of type '${type}' matches this pattern. Fix it, or remove the test.`,
  ),
  elseMayComplete: entry(
    880316,
    () =>
      "The statement after 'else' must leave, since nothing is bound. End it with 'return', " +
      "'throw', 'break', 'continue', or a call that returns 'never'.",
  ),

  // Hosts
  notProgramTransformer: entry(
    880401,
    () =>
      'Casework must run before type checking. In tsconfig.json, add "transformProgram": true to ' +
      'the plugin entry { "transform": "@casework/transformer" }.',
  ),

  // The configuration of `casework build`
  optionRefused: entry(
    880501,
    (option: string, advice: string) => `'casework build' cannot honour '${option}'. ${advice}`,
  ),
  badPluginOption: entry(880502, (reason: string) => `${reason} Fix it in "plugins".`),

  // Warnings
  hidingBinding: entry(
    880601,
    (name: string, test: string) =>
      `'${name}' binds anything here, and hides the outer '${name}'. Nothing reads it. ` +
      `Write '${test}' to compare with the outer one, or '_' to match anything.`,
  ),
  sharedCaseName: entry(
    880602,
    (qualifier: string, name: string, others: readonly string[], test: string) =>
      `This also matches the case '${name}' of ${quoted(others)}: a pattern reads only the name of a case. ` +
      `Write '${test}' for that of '${qualifier}' alone, or keep just the dot for both.`,
  ),
  swappedField: entry(
    880603,
    (name: string, bound: string, spelling: string) =>
      `'${name}' is bound to ${bound}, since fields go by position, yet another field is named '${name}'. ` +
      `Write '${spelling}', or give the binding another name.`,
  ),
  bitwiseLabel: entry(
    880604,
    (labels: string, howToMatch: string) =>
      `'|' is bitwise in an ordinary switch, so this label is one number. Write '${labels}', or ` +
      `if no arm is to fall through, make this a pattern switch: ${howToMatch}.`,
  ),
  testAsLabel: entry(
    880605,
    (label: string, howToMatch: string) =>
      `This is an ordinary switch, so '${label}' tests nothing: its value is compared with the subject. ` +
      `Make this a pattern switch, in which no arm falls through: ${howToMatch}.`,
  ),
} as const

/** A warning fails no build, unless the `strict` option makes it an error. */
export const isWarning = (code: number): boolean => Math.floor(code / 100) === 8806

const because = (cause: Cause): string =>
  'variant' in cause
    ? `This is a pattern switch because every label names a case of '${cause.variant}': if they ` +
      'are meant as values, rename them or the cases.'
    : `This is a pattern switch because nothing in scope declares '${cause.undeclared[0]}': if ` +
      "that is meant as a value, declare or import it, or list it in the 'globals' option."

export type ProblemName = keyof typeof catalogue

/** Where TypeScript's own errors would only repeat one of ours. */
export interface Mute {
  readonly span: Span
  /** Only errors at one of these names. */
  readonly names?: readonly string[]
  /** Only errors in the tests that lowering wrote. */
  readonly onlyTests?: boolean
}

export interface Rewrite {
  readonly description: string
  readonly edits: readonly { readonly span: Span; readonly text: string }[]
}

/** An error at a range of the user's text. */
export interface Problem {
  readonly code: number
  readonly message: string
  readonly span: Span
  readonly mutes?: readonly Mute[]
  /** Patterns that fix it: the labels to add, or the text to put at `span`. */
  readonly fixes?: readonly string[]
  /** A fix that takes other edits than that. */
  readonly rewrite?: Rewrite | undefined
}

/** The error `name` at `span`. It mutes TypeScript's errors there. */
export function problem<Name extends ProblemName>(
  name: Name,
  span: Span,
  ...details: Parameters<(typeof catalogue)[Name]['message']>
): Problem {
  // TypeScript does not see that the entry and its details come from one Name.
  const message = catalogue[name].message as (...details: unknown[]) => string
  return { code: catalogue[name].code, message: message(...details), span, mutes: [{ span }] }
}

export const rewriteAs = (span: Span, text: string): Rewrite => ({
  description: `Change to '${text}'`,
  edits: [{ span, text }],
})
