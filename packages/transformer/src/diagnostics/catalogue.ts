// Every error and warning that Casework reports. A code never changes its meaning and is never reused.
import type { Role } from '../text/span-map.js'
import type { Span } from '../text/span.js'
import { declarationErrors } from './declaration-errors.js'
import { because, type Cause, entry } from './entry.js'
import { spellingErrors } from './spelling-errors.js'

export type { Cause }

const fields = (count: number): string => `${count} ${count === 1 ? 'field' : 'fields'}`
const quoted = (names: readonly string[]): string => names.map((name) => `'${name}'`).join(', ')

export const catalogue = {
  ...declarationErrors,
  ...spellingErrors,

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
    (name: string, has: number, given: string, spelling: string) =>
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
  casePatternOnTagged: entry(
    880317,
    (name: string, type: string, spelling: string) =>
      `'${name}' is a case pattern, which reads 'case' and 'p', but the values of '${type}' have a tag and fields of their own. Write '${spelling}'.`,
  ),
  constMayNotMatch: entry(
    880318,
    (missing: readonly string[], more: string | undefined) =>
      `This pattern may not match. Missing: ${missing.join(', ')}${more ? `, and ${more} more` : ''}. Add an 'else' that leaves, as in 'else return'.`,
  ),
  tryOnOtherType: entry(880319, (type: string, has: 'neither' | 'both' | 'partly') =>
    has === 'partly'
      ? `'try' needs a case in every value, and some of '${type}' have none. Rule those out first.`
      : `'try' takes a value with a case 'ok' or 'some', and '${type}' has ${has}. ${has === 'both' ? 'Match it with a switch.' : "Remove 'try'; for code that throws, use 'Result.attempt'."}`,
  ),
  tryOnPromise: entry(
    880320,
    (isAsync: boolean) =>
      `This is a promise, which has no case. Write 'try await'${isAsync ? '' : ', and make the function async'}.`,
  ),
  failureNotReturned: entry(
    880321,
    (failures: readonly string[]) =>
      `This 'try' may return ${quoted(failures)}, and the function's return type does not take that. Add it to the return type, or convert the failure first, as 'mapErr' and 'okOr' do.`,
  ),
  caseAsType: entry(
    880322,
    (written: string, spelling: string) =>
      `'${written}' is a case, and a case is no type. Write '${spelling}'.`,
  ),

  // Hosts
  notProgramTransformer: entry(
    880401,
    () =>
      'Casework must run before type checking. In tsconfig.json, add "transformProgram": true to ' +
      'the plugin entry { "transform": "@casework/transformer" }.',
  ),
  unreadableSetting: entry(
    880402,
    (name: string) =>
      `Next reads '${name}' from the text of this file, and cannot parse Casework's syntax there. Move that syntax to a module that this one imports.`,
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
  wholePayload: entry(
    880606,
    (name: string, count: number, spelling: string, whole: string) =>
      `'${name}' is bound to all ${count} fields of this case, and not to its field '${name}'. ` +
      `Write '${spelling}' for that field, or '${whole}' for them all.`,
  ),
  caseNamedThen: entry(
    880607,
    (variant: string) =>
      `A case named 'then' makes '${variant}' look like a promise: to await it, or to return it from an async function, never ends. Rename the case.`,
  ),
} as const

/** A warning fails no build, unless the `strict` option makes it an error. */
export const isWarning = (code: number): boolean => Math.floor(code / 100) === 8806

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
  /** Set where it stands only in the place of an error of TypeScript's, in generated text of this role. */
  readonly inPlaceOf?: Role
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
