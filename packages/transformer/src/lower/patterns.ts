// A pattern becomes inline tests, and reads of the parts that it binds.
import type { BindingPattern, CasePattern, ObjectPattern, Pattern } from '../syntax/model.js'
import { headsOf, needsValue } from '../syntax/pattern-parts.js'
import { type Code, code, from } from '../text/edits.js'
import { quote } from '../text/spelling.js'
import { type AccessPath, spell, spelt } from './access-paths.js'
import { addAlternatives } from './alternatives.js'
import { addArray, bindElement } from './arrays.js'
import { assume } from './assumptions.js'
import { emptyResult, type LoweredPattern } from './lowered-pattern.js'
import type { Lowering } from './lowering.js'
import {
  caseHolderTests,
  constantValue,
  hasProperty,
  inTestOrder,
  literalTest,
  notNullTest,
  primitivesWith,
  propertyHolderTest,
  tagTest,
  valueTest,
} from './shape-tests.js'
import { failingTest, type Test } from './shared-tests.js'
import { isComparison, type Siblings } from './siblings.js'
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

/** Lowers the patterns of one switch. */
export class PatternLowering {
  constructor(
    readonly lowering: Lowering,
    readonly siblings: Siblings,
    readonly temporaries: Temporaries,
  ) {}

  lower(pattern: Pattern, path: AccessPath, mode: Mode): LoweredPattern {
    const result = emptyResult(new Set())
    this.add(result, pattern, path, mode)
    return result
  }

  add(result: LoweredPattern, pattern: Pattern, path: AccessPath, mode: Mode): void {
    const role = mode.inAlternative || mode.feedsBack ? 'alternative' : 'test'
    const test = (...tests: Test[]): void => {
      for (const each of tests) {
        result.tests.push({ ...each, code: from(pattern.span, each.code, role) })
      }
    }
    switch (pattern.kind) {
      case 'wildcard':
        return
      case 'invalid':
        return test(failingTest)
      case 'binding':
        return this.bind(result, pattern, path, mode)
      case 'literal':
        if (pattern === mode.dispatched) return
        return test(literalTest(path, pattern.value))
      case 'constant':
        if (pattern === mode.dispatched) return
        return test({ code: code`${spell(path)} === ${constantValue(this.lowering, pattern)}` })
      case 'as':
        this.add(result, pattern.pattern, path, mode)
        return this.bind(
          result,
          pattern.binding,
          path,
          mode,
          pattern.pattern.kind === 'wildcard' ? undefined : pattern.pattern,
        )
      case 'test':
        test(valueTest(this.lowering, path, pattern))
        if (pattern.pattern.kind === 'binding')
          return this.bind(result, pattern.pattern, path, mode, pattern)
        return this.add(result, pattern.pattern, path, mode)
      case 'or':
        if (pattern === mode.dispatched) return
        return addAlternatives(this, result, pattern, path, mode)
      case 'case':
        if (pattern !== mode.dispatched) {
          const siblings = this.siblings.of(pattern)
          if (mode.feedsBack && siblings.hasOnlyCases)
            test(tagTest(this.lowering, path, pattern, '?.'))
          else
            test(
              ...caseHolderTests(this.lowering, path, siblings),
              tagTest(this.lowering, path, pattern),
            )
        }
        return this.addFields(result, pattern, path, mode)
      case 'object':
        return this.addProperties(result, pattern, path, mode, test)
      case 'array':
        return addArray(this, result, pattern, path, mode, test)
      default:
        return pattern satisfies never
    }
  }

  private addFields(
    result: LoweredPattern,
    pattern: CasePattern,
    path: AccessPath,
    mode: Mode,
  ): void {
    const payload: AccessPath = { kind: 'property', of: path, key: 'p' }
    pattern.fields?.forEach((field, index, all) => {
      const at: AccessPath = all.length === 1 ? payload : { kind: 'field', of: payload, index }
      this.add(result, field, at, mode)
    })
  }

  private addProperties(
    result: LoweredPattern,
    pattern: ObjectPattern,
    of: AccessPath,
    mode: Mode,
    test: (test: Test) => void,
  ): void {
    const { lowering } = this
    const siblings = this.siblings.of(pattern)
    const isList = of.kind === 'list'
    let isObject = false
    const ordered = inTestOrder(pattern, siblings)
    const [first] = ordered
    const isChained =
      mode.feedsBack && first?.pattern.kind === 'literal' && siblings.allHave(first.key.text)
    const isDispatched = ordered.some((each) => each.pattern === mode.dispatched)
    if (!isChained && !isDispatched) test(notNullTest(of))
    for (const { key, pattern: part } of ordered) {
      if (part === mode.dispatched) continue
      let holder = isChained && key === first.key ? spelt(() => [spell(of), '?.']) : of
      if (needsValue(part)) {
        if (!isList && !siblings.allHave(key.text)) {
          test(propertyHolderTest(lowering, of, key.text, isObject))
          isObject ||= primitivesWith(key.text).length === 0
        }
      } else if (part.kind !== 'wildcard' && siblings.mayBeMixed && !isList) {
        // The value may be `unknown`, or of a union that TypeScript has not narrowed. The checks
        // see to it that no member without the key gets here.
        const isThere = hasProperty(of, key.text, isObject)
        if (part.kind === 'binding') result.assumptions.push(isThere)
        else holder = spelt(() => code`(${assume(lowering, [isThere])}, ${spell(of)})`)
      }
      this.add(result, part, { kind: 'property', of: holder, key }, mode)
    }
    if (!pattern.rest) return
    const without = pattern.properties
      .map(({ key }) => `${quote(key.text)}: ${this.temporaries.numbered('key')}, `)
      .join('')
    result.reads.push({ binding: pattern.rest, value: spell(of, mode.inAlternative), without })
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
