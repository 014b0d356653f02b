// An array pattern: the tests of its length, and its elements from either end.
import { lazy } from '../lazy.js'
import type { ArrayPattern, BindingPattern } from '../syntax/model.js'
import { type Code, code } from '../text/edits.js'
import { type AccessPath, type ElementPath, spell, spelt } from './access-paths.js'
import { assume } from './assumptions.js'
import type { LoweredPattern } from './lowered-pattern.js'
import type { Mode, PatternLowering } from './patterns.js'
import { testOf } from './shape-tests.js'
import { failingTest, type Test } from './shared-tests.js'
import type { ArrayStep } from './steps.js'

export function addArrayStep(
  patterns: PatternLowering,
  result: LoweredPattern,
  step: ArrayStep,
  of: AccessPath,
  mode: Mode,
  test: (test: Test) => void,
): void {
  if (of.kind === 'list') return addListStep(patterns, result, step, of.items, mode, test)
  const { lowering, temporaries } = patterns
  const { elements, trailing } = step.pattern
  /** The type of what is left without the leading elements, and without `dropped` at the end. */
  const between = (array: Code, dropped: number): Code => {
    const after = code`${lowering.type('ItemsAfter')}<typeof ${array}, ${String(elements.length)}>`
    return dropped > 0 ? code`${lowering.type('ItemsBefore')}<${after}, ${String(dropped)}>` : after
  }
  if (step.kind === 'length') {
    const { count, isExact } = step
    test(arrayTest(patterns, step.pattern, of))
    if (count > 0 || isExact) test(testOf(of, '', `.length ${isExact ? '===' : '>='} ${count}`))
    return
  }
  if (step.kind === 'otherElements') {
    const array = nameArray(patterns, result, of, mode)
    const range =
      trailing.length > 0 ? `${elements.length}, -${trailing.length}` : String(elements.length)
    const value = code`${array}.slice(${range}) as unknown as ${between(array, trailing.length)}`
    return void result.reads.push({ binding: step.binding, value })
  }

  const { index, steps } = step
  const path: AccessPath = { kind: 'element', of, index }
  if (index >= 0) return patterns.add(result, steps, path, mode)
  const fromEnd = (array: Code): Code =>
    code`${array}[${array}.length - ${String(-index)}] as unknown as ${lowering.type('LastItem')}<${between(array, -index - 1)}>`
  const element = trailing.at(index)!
  if (element.kind === 'binding') {
    bindCast(patterns, result, element, path, fromEnd(nameArray(patterns, result, of, mode)), mode)
  } else if (steps.length > 0) {
    // TypeScript narrows no `a[a.length - 1]`, so the tests look at a copy.
    const [array, item] = [temporaries.numbered('array'), temporaries.numbered('item')]
    result.temporaries.add(array).add(item)
    test({
      code: code`(${array} = ${spell(of, mode.inAlternative)}, ${item} = ${fromEnd(array)}, true)`,
    })
    patterns.add(
      result,
      steps,
      spelt(() => item),
      mode,
    )
  }
}

/** The elements of `any` are to be `any`: a branch that never runs, and that no other type can take, keeps it. */
function arrayTest(
  { lowering, siblings }: PatternLowering,
  pattern: ArrayPattern,
  of: AccessPath,
): Test {
  const test = testOf(of, `${lowering.value('isArray')}(`, ')')
  if (!siblings.of(pattern).mayBeMixed) return test
  const type = code`typeof ${spell(of, true)}`
  return {
    ...test,
    code: code`(${test.code} || (false as boolean) && ${type} === "object" && ${type} !== "object")`,
  }
}

/** Several subjects, whose number is known. */
function addListStep(
  patterns: PatternLowering,
  result: LoweredPattern,
  step: ArrayStep,
  items: readonly AccessPath[],
  mode: Mode,
  test: (test: Test) => void,
): void {
  if (step.kind === 'length') {
    if (step.isExact ? items.length !== step.count : items.length < step.count) test(failingTest)
  } else if (step.kind === 'element') {
    patterns.add(
      result,
      step.steps,
      items.at(step.index) ?? spelt(() => '(undefined as any)'),
      mode,
    )
  } else {
    const { elements, trailing } = step.pattern
    const others = items.slice(elements.length, items.length - trailing.length)
    patterns.bind(result, step.binding, { kind: 'list', items: others }, mode)
  }
}

/** Binds an element that no test has narrowed. */
export function bindElement(
  patterns: PatternLowering,
  result: LoweredPattern,
  binding: BindingPattern,
  path: ElementPath,
  mode: Mode,
): void {
  const [array, index] = [nameArray(patterns, result, path.of, mode), String(path.index)]
  const value = code`${array}[${index}] as ${patterns.lowering.type('ItemAt')}<typeof ${array}, ${index}>`
  bindCast(patterns, result, binding, path, value, mode)
}

/** A cast drops any narrowing, so what the earlier labels have shown is said of its result. */
function bindCast(
  { lowering, temporaries }: PatternLowering,
  result: LoweredPattern,
  binding: BindingPattern,
  path: AccessPath,
  value: Code,
  mode: Mode,
): void {
  const item = lazy(() => temporaries.numbered('item'))
  const known = mode.knownOf(binding, path, spelt(item))
  if (known.length > 0)
    result.aliases.push({
      name: item(),
      path: spelt(item),
      value,
      assumption: assume(lowering, known),
    })
  result.reads.push({ binding, value: known.length > 0 ? item() : value })
}

/** In a type, TypeScript narrows `typeof a.b` less than it narrows `a.b`. */
function nameArray(
  { temporaries }: PatternLowering,
  result: LoweredPattern,
  path: AccessPath,
  mode: Mode,
): Code {
  if (path.kind === 'root' && !mode.inAlternative) return spell(path)
  const known = result.aliases.find((each) => each.path === path)
  if (known) return known.name
  const name = temporaries.numbered('array')
  result.aliases.push({ name, path, value: spell(path, mode.inAlternative) })
  return name
}
