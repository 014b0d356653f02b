// TypeScript follows a chain of `||` back at each of its operands, and gives up on a long one. So
// hundreds of alternatives are tested in functions, which it checks apart.
import type { OrPattern, Pattern } from '../syntax/model.js'
import { bindingsOf, headsOf } from '../syntax/pattern-parts.js'
import { type Code, code, from, join } from '../text/edits.js'
import { quote } from '../text/spelling.js'
import { type AccessPath, spell, spelt } from './access-paths.js'
import { firstOfEachName, type LoweredPattern } from './lowered-pattern.js'
import type { Lowering } from './lowering.js'
import type { Mode, PatternLowering } from './patterns.js'
import { clauseLabel } from './shape-tests.js'
import { allOf } from './shared-tests.js'

const [longest, chunkSize] = [256, 16]

/** Adds the test and the reads of a long list, and says whether it is one. */
export function addLongAlternatives(
  patterns: PatternLowering,
  result: LoweredPattern,
  pattern: OrPattern,
  path: AccessPath,
  mode: Mode,
): boolean {
  const { lowering, temporaries } = patterns
  const { alternatives } = pattern
  const bindings = firstOfEachName(bindingsOf(pattern))
  if (alternatives.length <= longest || (mode.retries && bindings.length > 0)) return false
  const test = (piece: Code): boolean =>
    result.tests.push({ code: from(pattern.span, piece, 'alternative') }) > 0
  const predicate = bindings.length === 0 && predicateFor(lowering, headsOf(pattern))
  if (predicate) return test(code`(${predicate})(${spell(path)})`)

  // Each function gives the values of the bindings, if one of its alternatives matches.
  const parameter = lowering.fresh('value')
  const values = join(
    bindings.map((binding) => temporaries.of(binding).code),
    ', ',
  )
  const chunks: Code[] = []
  for (let start = 0; start < alternatives.length; start += chunkSize) {
    const chunk: Pattern = {
      ...pattern,
      alternatives: alternatives.slice(start, start + chunkSize),
    }
    const own = patterns.lower(
      chunk,
      spelt(() => parameter),
      { ...mode, retries: false, knownOf: () => [] },
    )
    const locals = [...own.temporaries].map((name) => `let ${name}; `)
    const body = code`${locals}return ${allOf(own.tests)} ? ([${values}] as const) : undefined`
    chunks.push(code`${lowering.value('passTo')}(${spell(path)}, (${parameter}) => { ${body} })`)
  }
  if (bindings.length === 0) return test(code`(${join(chunks, ' ?? ')}) !== undefined`)
  const found = temporaries.numbered('found')
  result.temporaries.add(found)
  result.reads.push(...bindings.map((binding, index) => ({ binding, value: `${found}[${index}]` })))
  return test(code`(${found} = ${join(chunks, ' ?? ')}) !== undefined`)
}

/** For plain values, or plain cases: a function that holds one `switch`, and narrows. */
function predicateFor(lowering: Lowering, heads: readonly Pattern[]): Code | undefined {
  const parameter = lowering.fresh('value')
  if (heads.every(({ kind }) => kind === 'literal' || kind === 'constant')) {
    const types = heads.map((head) => typeOfValue(lowering, head))
    return code`${membership(lowering, parameter, heads)} as ${lowering.type('Membership')}<${join(types, ' | ')}>`
  }
  const tags = heads.flatMap((head) =>
    head.kind === 'case' && (head.fields ?? []).every(({ kind }) => kind === 'wildcard')
      ? quote(head.name.text)
      : [],
  )
  if (tags.length < heads.length) return undefined
  const tag = `(${parameter} as { case?: unknown } | null | undefined)?.case`
  return code`${membership(lowering, tag, heads)} as (value: unknown) => value is { readonly case: ${tags.join(' | ')} }`
}

function membership(lowering: Lowering, selector: string, heads: readonly Pattern[]): Code {
  const labels = heads.map((head) => code`case ${clauseLabel(lowering, head)}: `)
  return code`((${lowering.fresh('value')}: unknown): boolean => { switch (${selector}) { ${labels}return true; default: return false } })`
}

function typeOfValue(lowering: Lowering, head: Pattern): Code {
  if (head.kind === 'literal')
    return typeof head.value === 'number' && !isFinite(head.value)
      ? 'number'
      : clauseLabel(lowering, head)
  return from(undefined, code`typeof ${clauseLabel(lowering, head)}`, 'assumption')
}
