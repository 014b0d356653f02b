// `a(x) | b(x)` becomes `(tests && (x$bound = ..., true) || tests && (x$bound = ..., true))`.
import { bindingsOf } from '../syntax/pattern-parts.js'
import { code, from, join } from '../text/edits.js'
import type { AccessPath } from './access-paths.js'
import { assume } from './assumptions.js'
import { choiceConditions, countChoices, isChoice } from './choices.js'
import { requireFewAlternatives } from './limits.js'
import { addLongAlternatives } from './long-alternatives.js'
import { emptyResult, firstOfEachName, type LoweredPattern, type Read } from './lowered-pattern.js'
import type { Mode, PatternLowering } from './patterns.js'
import { allOf, anyOf, type Test } from './shared-tests.js'
import type { Step } from './steps.js'

const never = 'undefined as never'

export function addAlternatives(
  patterns: PatternLowering,
  result: LoweredPattern,
  { pattern, alternatives: steps }: Extract<Step, { kind: 'either' }>,
  path: AccessPath,
  mode: Mode,
): void {
  const { lowering, temporaries } = patterns
  requireFewAlternatives(pattern)
  if (addLongAlternatives(patterns, result, pattern, path, mode)) return
  const loops = mode.retries && !mode.inAlternative && isChoice(pattern)
  const index = loops ? temporaries.numbered('choice') : ''
  const conditions = loops ? choiceConditions(pattern, index) : mode.conditions
  const all = firstOfEachName(bindingsOf(pattern))

  const alternatives = pattern.alternatives.map((alternative, at): Test[] => {
    const part = emptyResult(result.temporaries)
    patterns.add(part, steps[at]!, path, { ...mode, inAlternative: true, conditions })
    // Only after an error does an alternative lack a name.
    const lacking = all.filter(({ name }) => !part.reads.some((read) => read.binding.name === name))
    const reads: Read[] = [...part.reads, ...lacking.map((binding) => ({ binding, value: never }))]
    for (const { name } of part.aliases) result.temporaries.add(name)
    const assignments = [
      ...(part.assumptions.length > 0 ? [assume(lowering, part.assumptions)] : []),
      ...part.aliases.flatMap(({ name, value, assumption }) => [
        code`${name} = ${value}`,
        ...(assumption ? [assumption] : []),
      ]),
      ...reads.flatMap((read) => {
        if (!read.value) return []
        result.temporaries.add(temporaries.of(read.binding).name)
        return temporaries.assign(read, true)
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
