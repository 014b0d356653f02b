// The tests that come before a pattern looks inside a value. Lowering has no types, so each is
// safe, at run time and for TypeScript, on whatever else the subject may be.
import type {
  CasePattern,
  ConstantPattern,
  Fragment,
  LiteralValue,
  Pattern,
  TestPattern,
} from '../syntax/model.js'
import { type Code, code, from, join, mark } from '../text/edits.js'
import { isIdentifierName, quote, spellValue } from '../text/spelling.js'
import { type Lowering, standFor } from './lowering.js'
import { hasUserKey, keyOf, type AccessPath, spell } from './access-paths.js'
import type { Test } from './shared-tests.js'
import type { SiblingFacts } from './siblings.js'

/** A test of the value at `path`, which is written between `before` and `after`. */
export function testOf(path: AccessPath, before: string, after: string): Test {
  const key = keyOf(path)
  return {
    code: [before, spell(path), after],
    key: key && before + key + after,
    isStable: path.kind === 'root' && !after.startsWith('.length'),
  }
}

/** Two strict comparisons are quicker than `!= null`, and dearer to check, so only a subject has them. */
export function notNullTest(path: AccessPath, neverRuns = false): Test {
  const test = testOf(path, '', ' != null')
  return path.kind === 'root' && !neverRuns
    ? { ...test, code: code`${spell(path)} !== null && ${spell(path)} !== undefined` }
    : test
}

/** At run time, `result`. To the checker it is a test for `type`, or else one that no value passes. */
export const bypass = (lowering: Lowering, value: Code, type?: string, result?: Code): Code =>
  code`(${lowering.boolean} as unknown as ${lowering.type('Bypass')}${type ? `<${type}>` : ''})(${result ? code`(${result}) as never` : '1'}, ${value})`

/**
 * A test that only narrows, as `in` does. It need not run: where a property is absent, the test
 * after it fails by itself.
 */
function narrowingTest(lowering: Lowering, path: AccessPath, name: string, condition: Code): Test {
  const key = keyOf(path)
  return {
    code: code`(${bypass(lowering, spell(path))} || ${condition})`,
    key: key && `${name} in ${key}`,
    isStable: path.kind === 'root',
  }
}

/** What must hold before the `case` of a value is read. */
export function caseHolderTests(
  lowering: Lowering,
  path: AccessPath,
  { hasOnlyCases }: SiblingFacts,
): Test[] {
  if (hasOnlyCases) return [notNullTest(path)]
  const isCase = code`typeof ${spell(path)} === "object" && "case" in ${spell(path, true)}`
  return [notNullTest(path), narrowingTest(lowering, path, 'a case', isCase)]
}

/** An editor renames a property and its literals by their mentions, so those are never shared. */
export function literalTest(path: AccessPath, value: LiteralValue): Test {
  const test = testOf(path, '', ` === ${spellValue(value)}`)
  return hasUserKey(path) ? { code: test.code } : test
}

/** A qualifier is checked only where it is written, so a test with one is never shared. */
export function tagTest(
  lowering: Lowering,
  path: AccessPath,
  pattern: CasePattern,
  dot = '.',
): Test {
  const written = code`${spell(path)}${dot}case === ${caseTag(lowering, pattern)}`
  const plain = testOf(path, '', `${dot}case === ${quote(pattern.name.text)}`)
  return pattern.qualifier ? { code: written } : { ...plain, code: written }
}

const primitives = { string: '', number: 0, boolean: false, bigint: 0n, symbol: Symbol.iterator }

/** The kinds of primitive that have this property, as a string has `length`. */
export const primitivesWith = (key: string): string[] =>
  Object.entries(primitives).flatMap(([name, sample]) =>
    key in Object(sample) || (name === 'string' && /^\d+$/.test(key)) ? name : [],
  )

/** @param isObject whether the checker knows already that the value is no primitive */
export function hasProperty(path: AccessPath, key: string, isObject: boolean): Code {
  const typeIs = (name: string): Code => code`typeof ${spell(path, true)} === "${name}"`
  const isIn = code`${quote(key)} in ${spell(path, true)}`
  if (isObject) return isIn
  return join(
    [
      code`(${typeIs('object')} || ${typeIs('function')}) && ${isIn}`,
      ...primitivesWith(key).map(typeIs),
    ],
    ' || ',
  )
}

/** What lets the checker read a property that some members may lack. */
export const propertyHolderTest = (
  lowering: Lowering,
  path: AccessPath,
  key: string,
  isObject: boolean,
): Test =>
  narrowingTest(lowering, path, `${quote(key)} ${isObject}`, hasProperty(path, key, isObject))

/** The test that follows a pattern. */
export function valueTest(lowering: Lowering, path: AccessPath, pattern: TestPattern): Test {
  const { test } = pattern
  switch (test.kind) {
    case 'present':
      return testOf(path, '', ' != null')
    case 'typeof': {
      const each = test.names.map((name) => testOf(path, 'typeof ', ` === "${name}"`))
      return each.length === 1
        ? each[0]!
        : {
            code: code`(${join(
              each.map((one) => one.code),
              ' || ',
            )})`,
          }
    }
    case 'instanceof':
      return { code: code`${spell(path)} instanceof ${operand(lowering, pattern, test.operand)}` }
    case 'equals':
      return { code: code`${spell(path)} === ${operand(lowering, pattern, test.operand)}` }
  }
}

/** A dotted name in a pattern, where the checks can ask for its type. */
function operand(lowering: Lowering, pattern: Pattern, parts: Fragment): Code {
  const { operands } = lowering.probes
  const probe = mark((offset) => operands.has(pattern) || operands.set(pattern, offset))
  return from(
    undefined,
    [lowering.fragment(parts.slice(0, -1)), probe, lowering.fragment(parts.slice(-1))],
    'operand',
  )
}

const qualifier = (lowering: Lowering, pattern: CasePattern | ConstantPattern): Code =>
  operand(lowering, pattern, pattern.qualifier ?? [])

export function constantValue(lowering: Lowering, pattern: ConstantPattern): Code {
  const { name } = pattern
  const member = isIdentifierName(name.text)
    ? code`.${standFor(name, name.text)}`
    : code`[${standFor(name, quote(name.text))}]`
  return from(undefined, [qualifier(lowering, pattern), member], 'operand')
}

/** The tag that a case pattern compares with. A qualifier is checked, and never evaluated. */
function caseTag(lowering: Lowering, pattern: CasePattern): Code {
  const { name } = pattern
  const tag = standFor(name, quote(name.text))
  if (!pattern.qualifier) return tag
  const member = isIdentifierName(name.text)
    ? code`typeof ${qualifier(lowering, pattern)}.${standFor(name, name.text)}`
    : code`(typeof ${qualifier(lowering, pattern)})[${tag}]`
  return from(
    pattern.span,
    code`(${tag} satisfies ${lowering.type('TagOf')}<${from(undefined, member, 'operand')}>)`,
  )
}

/** What follows `case` in a plain `switch`, for a case, a constant or a literal. */
export function clauseLabel(lowering: Lowering, pattern: Pattern): Code {
  if (pattern.kind === 'case') return caseTag(lowering, pattern)
  if (pattern.kind === 'constant') return constantValue(lowering, pattern)
  if (pattern.kind === 'literal') return from(pattern.span, spellValue(pattern.value))
  throw new Error(`A pattern of the kind '${pattern.kind}' labels no clause.`)
}
