// The steps of a match become inline tests, and reads of the parts that it binds.
import type { BindingPattern, Pattern } from '../syntax/model.js'
import { headsOf, needsValue } from '../syntax/pattern-parts.js'
import { type Code, code, from } from '../text/edits.js'
import { quote } from '../text/spelling.js'
import { type AccessPath, spell, spelt } from './access-paths.js'
import { addAlternatives } from './alternatives.js'
import { addArrayStep, bindElement } from './arrays.js'
import { assume } from './assumptions.js'
import { emptyResult, type LoweredPattern } from './lowered-pattern.js'
import type { Lowering } from './lowering.js'
import {
  bypass,
  caseHolderTests,
  constantValue,
  hasProperty,
  literalTest,
  notNullTest,
  primitivesWith,
  propertyHolderTest,
  tagTest,
  valueTest,
} from './shape-tests.js'
import { failingTest, type Test } from './shared-tests.js'
import { isComparison, type Siblings } from './siblings.js'
import { type ObjectStep, type Step, type Steps, stepsOf } from './steps.js'
import type { Temporaries } from './temporaries.js'

export interface Mode {
  readonly inAlternative?: boolean
  /** Whether a guard follows, and may ask for the next alternative. */
  readonly retries: boolean
  /** The part that a run has already compared with. */
  readonly dispatched?: Pattern | undefined
  readonly conditions?: ReadonlyMap<Pattern, string> | undefined
  /**
   * Whether a loop assigns the switch to its own subject. TypeScript then checks what follows an `&&`
   * with the type of the first round alone, and finds comparisons impossible that are not. So the
   * first comparison takes `?.` for a test before it, and the others are excused as alternatives are.
   */
  readonly feedsBack: boolean
  /** What the earlier labels have shown of the value of a binding. */
  readonly knownOf: (binding: BindingPattern, path: AccessPath, heldIn?: AccessPath) => Code[]
}

/** A value that steps are being taken on. */
interface Value {
  readonly result: LoweredPattern
  readonly path: AccessPath
  readonly mode: Mode
  /** Whether the checker knows by now that it is no primitive. */
  isObject: boolean
  /** The part that is read with `?.`, in the place of a test for null. */
  chained: Pattern | undefined
}

/** Lowers the patterns of one switch. */
export class PatternLowering {
  constructor(
    readonly lowering: Lowering,
    readonly siblings: Siblings,
    readonly temporaries: Temporaries,
  ) {}

  lower(pattern: Pattern, path: AccessPath, mode: Mode): LoweredPattern {
    const result = emptyResult(new Set())
    this.add(result, stepsOf(pattern, this.siblings), path, mode)
    return result
  }

  add(result: LoweredPattern, steps: Steps, path: AccessPath, mode: Mode): void {
    const value: Value = { result, path, mode, isObject: false, chained: undefined }
    for (const step of steps) this.addStep(step, value)
  }

  private addStep(step: Step, value: Value): void {
    const { lowering } = this
    const { result, path, mode } = value
    const role = mode.inAlternative || mode.feedsBack ? 'alternative' : 'test'
    const test = (...tests: Test[]): void => {
      for (const each of tests)
        result.tests.push({ ...each, code: from(step.pattern.span, each.code, role) })
    }
    const isDispatched = step.pattern === mode.dispatched
    switch (step.kind) {
      case 'fail':
        return test(failingTest)
      case 'bind':
        return this.bind(result, step.pattern, path, mode, step.after)
      case 'equals':
        if (isDispatched) return
        return test(
          step.pattern.kind === 'literal'
            ? literalTest(path, step.pattern.value)
            : { code: code`${spell(path)} === ${constantValue(lowering, step.pattern)}` },
        )
      case 'passes':
        return test(valueTest(lowering, path, step.pattern))
      case 'either':
        if (isDispatched) return
        return addAlternatives(this, result, step, path, mode)
      case 'tag': {
        if (isDispatched) return
        const siblings = this.siblings.of(step.pattern)
        return mode.feedsBack && siblings.hasOnlyCases
          ? test(tagTest(lowering, path, step.pattern, '?.'))
          : test(
              ...caseHolderTests(lowering, path, siblings),
              tagTest(lowering, path, step.pattern),
            )
      }
      case 'field': {
        const { index, steps } = step
        const of: AccessPath = { kind: 'property', of: path, key: 'p' }
        return this.add(
          result,
          steps,
          index === undefined ? of : { kind: 'field', of, index },
          mode,
        )
      }
      case 'present':
      case 'property':
      case 'otherProperties':
        return this.addObjectStep(step, value, test)
      case 'length':
      case 'element':
      case 'otherElements':
        return addArrayStep(this, result, step, path, mode, test)
      default:
        return step satisfies never
    }
  }

  private addObjectStep(step: ObjectStep, value: Value, test: (test: Test) => void): void {
    const { lowering } = this
    const { result, path: of, mode } = value
    const { properties } = step.pattern
    const siblings = this.siblings.of(step.pattern)
    if (step.kind === 'present') {
      const { first } = step
      const isChained =
        mode.feedsBack && first?.pattern.kind === 'literal' && siblings.allHave(first.key.text)
      value.chained = isChained ? first.pattern : undefined
      if (!isChained && !properties.some((each) => each.pattern === mode.dispatched))
        test(notNullTest(of))
    } else if (step.kind === 'otherProperties') {
      const without = properties
        .map(({ key }) => `${quote(key.text)}: ${this.temporaries.numbered('key')}, `)
        .join('')
      result.reads.push({ binding: step.binding, value: spell(of, mode.inAlternative), without })
    } else if (step.part !== mode.dispatched) {
      const { key, part } = step
      const isList = of.kind === 'list'
      let holder = part === value.chained ? spelt(() => [spell(of), '?.']) : of
      if (needsValue(part)) {
        if (!isList && !siblings.allHave(key.text)) {
          test(propertyHolderTest(lowering, of, key.text, value.isObject))
          value.isObject ||= primitivesWith(key.text).length === 0
        }
      } else if (part.kind !== 'wildcard' && siblings.mayBeMixed && !isList) {
        // The value may be `unknown`, or of a union that TypeScript has not narrowed. The checks
        // see to it that no member without the key gets here.
        // `in` alone would also take `undefined` from an optional property, which may well be absent.
        const isThere = code`${bypass(lowering, spell(of, true))} || ${hasProperty(of, key.text, value.isObject)}`
        if (part.kind === 'binding') result.assumptions.push(isThere)
        else holder = spelt(() => code`(${assume(lowering, [isThere])}, ${spell(of)})`)
      }
      this.add(result, step.steps, { kind: 'property', of: holder, key }, mode)
    }
  }

  /** @param after what the value has matched, which has narrowed it */
  bind(
    result: LoweredPattern,
    binding: BindingPattern,
    path: AccessPath,
    mode: Mode,
    after?: Pattern,
  ): void {
    // `noUncheckedIndexedAccess` adds an `undefined` that the length test has ruled out.
    if (path.kind === 'element' && !after) return bindElement(this, result, binding, path, mode)
    const value = spell(path, mode.inAlternative)
    result.assumptions.push(...mode.knownOf(binding, path))
    const mayWiden = path.kind === 'root' || (!!after && headsOf(after).some(isComparison))
    result.reads.push({ binding, value, mayWiden })
  }
}
