// A pattern becomes inline tests, and reads of the parts that it binds.
import { lazy } from '../lazy.js'
import type {
  ArrayPattern,
  BindingPattern,
  CasePattern,
  ObjectPattern,
  OrPattern,
  Pattern,
} from '../syntax/model.js'
import { bindingsOf, neighboursOf } from '../syntax/pattern-parts.js'
import { type Code, code, from, join } from '../text/edits.js'
import { quote, spellValue } from '../text/spelling.js'
import { choiceConditions, countChoices, isChoice } from './choices.js'
import type { Lowering } from './lowering.js'
import { type AccessPath, spell } from './access-paths.js'
import {
  caseHolderTests,
  constantValue,
  inTestOrder,
  type SiblingFacts,
  objectTests,
  siblingFacts,
  tagTest,
  testOf,
} from './shape-tests.js'
import { allOf, anyOf, type Test } from './shared-tests.js'

export interface Read {
  readonly binding: BindingPattern
  /** Undefined where the tests have put the value in the binding's temporary. */
  readonly value: Code | undefined
  /** For `{ a, ...rest }`: `a: key$1, `, which is to stand before `...rest`. */
  readonly without?: string
}

export interface LoweredPattern {
  readonly tests: Test[]
  /** Loop heads and their tests, which try in turn each way to bind the names. */
  readonly loops: Code[]
  /** Arrays to name before the reads, so that a type can mention them. */
  readonly aliases: { readonly name: string; readonly path: AccessPath; readonly value: Code }[]
  readonly reads: Read[]
  /** What the tests assign. TypeScript gives each the type of what was assigned. */
  readonly temporaries: Set<string>
}

interface Mode {
  readonly inAlternative: boolean
  /** Whether a guard follows, and may ask for the next alternative. */
  readonly retries: boolean
  /** The case that a `switch` on the tag has already picked. */
  readonly dispatched?: Pattern | undefined
  readonly conditions?: ReadonlyMap<Pattern, string>
}

const never = 'undefined as never'
const failing: Test = { code: '(false as boolean)' }

/** Lowers the patterns of one switch. */
export class PatternLowering {
  /** Lazy: flat switches need no siblings. */
  private readonly neighbours: () => Map<Pattern, readonly Pattern[]>
  private readonly facts = new Map<readonly Pattern[], SiblingFacts>()
  private serial = 0

  constructor(
    private readonly lowering: Lowering,
    patterns: readonly Pattern[],
  ) {
    this.neighbours = lazy(() => neighboursOf(patterns))
  }

  lower(
    pattern: Pattern,
    path: AccessPath,
    retries: boolean,
    dispatched?: Pattern,
  ): LoweredPattern {
    const result = emptyResult(new Set())
    this.add(result, pattern, path, { inAlternative: false, retries, dispatched })
    return result
  }

  siblingsOf(pattern: Pattern): SiblingFacts {
    const group = this.neighbours().get(pattern) ?? []
    const known = this.facts.get(group) ?? siblingFacts(group)
    this.facts.set(group, known)
    return known
  }

  /** Holds a binding's value from the alternative that matched until the binding is declared. */
  temporary({ name, span }: BindingPattern, suffix = 'bound'): { name: string; of: typeof span } {
    return { name: this.lowering.fresh(name, suffix), of: span }
  }

  private add(result: LoweredPattern, pattern: Pattern, path: AccessPath, mode: Mode): void {
    const role = mode.inAlternative ? 'alternative' : 'test'
    const test = (...tests: Test[]): void => {
      for (const each of tests) {
        result.tests.push({ ...each, code: from(pattern.span, each.code, role) })
      }
    }
    switch (pattern.kind) {
      case 'wildcard':
        return
      case 'invalid':
        return test(failing)
      case 'binding':
        return this.bind(result, pattern, path, mode)
      case 'literal':
        return test(testOf(path, '', ` === ${spellValue(pattern.value)}`))
      case 'constant':
        return test({ code: code`${spell(path)} === ${constantValue(this.lowering, pattern)}` })
      case 'as':
        this.add(result, pattern.pattern, path, mode)
        return this.bind(result, pattern.binding, path, mode, pattern.pattern.kind !== 'wildcard')
      case 'or':
        return this.addAlternatives(result, pattern, path, mode)
      case 'case':
        if (pattern !== mode.dispatched) {
          test(...caseHolderTests(path, this.siblingsOf(pattern)))
          test(tagTest(this.lowering, path, pattern))
        }
        return this.addFields(result, pattern, path, mode)
      case 'object':
        test(...objectTests(path, pattern, this.siblingsOf(pattern)))
        return this.addProperties(result, pattern, path, mode)
      case 'array': {
        const count = pattern.elements.length
        if (path.kind !== 'list') {
          test(testOf(path, `${this.lowering.value('isArray')}(`, ')'))
          const comparison = `${pattern.rest ? '>=' : '==='} ${count}`
          if (count > 0 || !pattern.rest) test(testOf(path, '', `.length ${comparison}`))
        } else if (pattern.rest ? count > path.items.length : count !== path.items.length) {
          test(failing)
        }
        return this.addElements(result, pattern, path, mode)
      }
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
  ): void {
    for (const { key, pattern: part } of inTestOrder(pattern, this.siblingsOf(pattern))) {
      this.add(result, part, { kind: 'property', of, key }, mode)
    }
    if (!pattern.rest) return
    const without = pattern.properties
      .map(({ key }) => `${quote(key.text)}: ${this.numbered('key')}, `)
      .join('')
    result.reads.push({ binding: pattern.rest, value: spell(of, mode.inAlternative), without })
  }

  private addElements(
    result: LoweredPattern,
    pattern: ArrayPattern,
    of: AccessPath,
    mode: Mode,
  ): void {
    const { elements, rest } = pattern
    const list = of.kind === 'list' ? of.items : undefined
    elements.forEach((element, index) => {
      const absent: AccessPath = { kind: 'root', index: -1, use: () => '(undefined as any)' }
      this.add(
        result,
        element,
        list ? (list[index] ?? absent) : { kind: 'element', of, index },
        mode,
      )
    })
    if (rest?.kind !== 'binding') return
    const count = String(elements.length)
    if (list)
      return this.bind(result, rest, { kind: 'list', items: list.slice(elements.length) }, mode)
    const array = this.nameArray(result, of, mode)
    const type = code`${this.lowering.type('ItemsAfter')}<typeof ${array}, ${count}>`
    result.reads.push({
      binding: rest,
      value: code`${array}.slice(${count}) as unknown as ${type}`,
    })
  }

  private bind(
    result: LoweredPattern,
    binding: BindingPattern,
    path: AccessPath,
    mode: Mode,
    isNarrowed = false,
  ): void {
    let value = spell(path, mode.inAlternative)
    // `noUncheckedIndexedAccess` adds an `undefined` that the length test has ruled out.
    if (path.kind === 'element' && !isNarrowed) {
      const [array, index] = [this.nameArray(result, path.of, mode), String(path.index)]
      value = code`${array}[${index}] as ${this.lowering.type('ItemAt')}<typeof ${array}, ${index}>`
    }
    result.reads.push({ binding, value })
  }

  /** In a type, TypeScript narrows `typeof a.b` less than it narrows `a.b`. */
  private nameArray(result: LoweredPattern, path: AccessPath, mode: Mode): Code {
    if (path.kind === 'root' && !mode.inAlternative) return spell(path)
    const known = result.aliases.find((each) => each.path === path)
    if (known) return known.name
    const name = this.numbered('array')
    result.aliases.push({ name, path, value: spell(path, mode.inAlternative) })
    return name
  }

  private addAlternatives(
    result: LoweredPattern,
    pattern: OrPattern,
    path: AccessPath,
    mode: Mode,
  ): void {
    const loops = mode.retries && !mode.inAlternative && isChoice(pattern)
    const index = loops ? this.numbered('choice') : ''
    const conditions = loops ? choiceConditions(pattern, index) : mode.conditions
    const all = firstOfEachName(bindingsOf(pattern))

    const alternatives = pattern.alternatives.map((alternative): Test[] => {
      const part = emptyResult(result.temporaries)
      this.add(part, alternative, path, { ...mode, inAlternative: true, conditions })
      // Only after an error does an alternative lack a name.
      const lacking = all.filter(
        ({ name }) => !part.reads.some((read) => read.binding.name === name),
      )
      const reads: Read[] = [
        ...part.reads,
        ...lacking.map((binding) => ({ binding, value: never })),
      ]
      for (const { name } of part.aliases) result.temporaries.add(name)
      const assignments = [
        ...part.aliases.map(({ name, value }) => code`${name} = ${value}`),
        ...reads.flatMap((read) => {
          if (!read.value) return []
          result.temporaries.add(this.temporary(read.binding).name)
          return [code`${this.temporary(read.binding)} = ${this.valueOf(read)}`]
        }),
      ]
      const condition = conditions?.get(alternative)
      const assigning = from(
        alternative.span,
        code`(${join(assignments, ', ')}, true)`,
        'alternative',
      )
      return [
        ...(condition ? [{ code: condition }] : []),
        ...part.tests,
        ...(assignments.length > 0 ? [{ code: assigning }] : []),
      ]
    })

    const tests = anyOf(alternatives)
    const loop = `for (let ${index} = 0; ${index} < ${countChoices(pattern)}; ${index}++)`
    if (loops) result.loops.push(code`${loop} if (${allOf(tests)}) `)
    else result.tests.push(...tests)
    result.reads.push(...all.map((binding) => ({ binding, value: undefined })))
  }

  /** A read as one expression. */
  valueOf({ binding, value, without }: Read): Code {
    if (!value) return this.temporary(binding)
    const rest = this.lowering.fresh('rest')
    return without === undefined ? value : code`(({ ${without}...${rest} }) => ${rest})(${value})`
  }

  private numbered(stem: string): string {
    return this.lowering.fresh(stem, String(++this.serial))
  }
}

const emptyResult = (temporaries: Set<string>): LoweredPattern => ({
  tests: [],
  loops: [],
  aliases: [],
  reads: [],
  temporaries,
})

export const firstOfEachName = (bindings: readonly BindingPattern[]): BindingPattern[] =>
  bindings.filter((each, index) => bindings.findIndex(({ name }) => name === each.name) === index)
