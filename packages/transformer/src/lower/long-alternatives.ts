// TypeScript follows a chain of `||` back at each of its operands, and gives up on a long one. So
// hundreds of alternatives are tested in functions, which it checks apart.
import { unshareAll } from '../match/sharing.js'
import type { TestOf } from '../match/tree.js'
import type { Pattern } from '../syntax/model.js'
import { bindingsOf, firstOfEachName, headsOf, matchesAnything } from '../syntax/pattern-parts.js'
import { type Code, code, from, join } from '../text/edits.js'
import { quote } from '../text/spelling.js'
import { printBranches } from './alternatives.js'
import type { Lowering } from './lowering.js'
import { comparedValue } from './operands.js'
import { printPath } from './paths.js'
import { Known } from './printer.js'
import { allOf, asCondition, type Step } from './steps.js'
import { Temporaries } from './temporaries.js'
import type { TestContext } from './tests.js'

const [longest, chunkSize] = [256, 16]

export const isLong = ({ turns }: TestContext, { pattern, assigns }: TestOf<'either'>): boolean =>
  pattern.alternatives.length > longest && !(turns && assigns)

export function printLongAlternatives(
  context: TestContext,
  test: TestOf<'either'>,
  known: Known,
): Step[] {
  const { printer } = context
  const { lowering, temporaries } = printer
  const { pattern, path } = test
  const step = (piece: Code): Step => ({ code: from(pattern.span, piece, 'alternative') })
  const value = (): Code => printPath(printer, path, known)
  const bindings = test.assigns ? firstOfEachName(bindingsOf(pattern)) : []
  const predicate = !test.assigns && predicateFor(lowering, headsOf(pattern))
  if (predicate) return [step(code`(${predicate})(${value()})`)]

  // Each function gives the values of the bindings, if one of its alternatives matches.
  const parameter = lowering.fresh('value')
  const all = unshareAll(test.branches)
  const chunks: Code[] = []
  for (let start = 0; start < all.length; start += chunkSize) {
    const inside = new Known(undefined, true)
    inside.add('copy', path, parameter)
    const own = new Temporaries(lowering)
    const inChunk = { ...context, printer: { ...printer, temporaries: own, isInFunction: true } }
    const tests = allOf(printBranches(inChunk, test, all.slice(start, start + chunkSize), inside))
    const values = bindings.map((binding) => own.of(binding).code)
    const body = code`${own.declareLocals()}${values.map((each) => code`let ${each}; `)}return ${tests} ? ([${join(values, ', ')}] as const) : undefined`
    chunks.push(code`${lowering.value('passTo')}(${value()}, (${parameter}) => { ${body} })`)
  }
  if (bindings.length === 0) return [step(code`(${join(chunks, ' ?? ')}) !== undefined`)]
  const found = temporaries.numbered('found')
  const reads = bindings.map((binding, index) => ({ binding, value: `${found}[${index}]` }))
  return [
    step(code`(${temporaries.assignLocal(found, join(chunks, ' ?? '))}) !== undefined`),
    ...asCondition(reads.flatMap((read) => temporaries.assign(read))),
  ]
}

/** For plain values, or plain cases: a function that holds one `switch`, and narrows. */
function predicateFor(lowering: Lowering, heads: readonly Pattern[]): Code | undefined {
  const parameter = lowering.fresh('value')
  if (heads.every(({ kind }) => kind === 'literal' || kind === 'constant')) {
    const types = heads.map((head) => typeOfValue(lowering, head))
    return code`${membership(lowering, parameter, heads)} as ${lowering.type('Membership')}<${join(types, ' | ')}>`
  }
  const tags = heads.flatMap((head) =>
    head.kind === 'case' && (head.fields ?? []).every(matchesAnything) ? quote(head.name.text) : [],
  )
  if (tags.length < heads.length) return undefined
  const tag = `(${parameter} as { case?: unknown } | null | undefined)?.case`
  return code`${membership(lowering, tag, heads)} as (value: unknown) => value is { readonly case: ${tags.join(' | ')} }`
}

function membership(lowering: Lowering, selector: string, heads: readonly Pattern[]): Code {
  const labels = heads.map((head) => code`case ${comparedValue(lowering, head)}: `)
  return code`((${lowering.fresh('value')}: unknown): boolean => { switch (${selector}) { ${labels}return true; default: return false } })`
}

function typeOfValue(lowering: Lowering, head: Pattern): Code {
  if (head.kind === 'literal')
    return typeof head.value === 'number' && !isFinite(head.value)
      ? 'number'
      : comparedValue(lowering, head)
  return from(undefined, code`typeof ${comparedValue(lowering, head)}`, 'assumption')
}
