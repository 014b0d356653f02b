// Reads `1..=9`, `0..<1`, `500..` and `'a'..='z'`.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { slice, type Span } from '../text/span.js'
import { placeOf } from './model-ranges.js'
import type { LiteralValue, Pattern, RangeEnd, RangeKind, RangePattern } from './model.js'
import { readLiteral } from './operands.js'
import type { Tree } from './tree.js'

const kindOf = (value: LiteralValue): RangeKind | undefined =>
  (['number', 'bigint', 'character'] as const).find((kind) => placeOf(value, kind) !== undefined)

/** Under its mask, a range is `_[low][high]`, and no `_` is in the user's text. */
export function rangeParts(
  tree: Tree,
  node: TypeScript.Node,
): { operator: Span; ends: TypeScript.Expression[] } | undefined {
  const { ts } = tree
  if (!ts.isElementAccessExpression(node)) return undefined
  const inner = node.expression
  if (!ts.isElementAccessExpression(inner) || tree.textOf(inner.expression) !== '') return undefined
  return {
    operator: tree.unmask(inner.end - 1, inner.end + 1),
    ends: [inner.argumentExpression, node.argumentExpression],
  }
}

export function readRange(
  tree: Tree,
  node: TypeScript.Expression,
  problems: Problem[],
): Pattern | undefined {
  const parts = rangeParts(tree, node)
  if (!parts) return undefined
  const [span, operator] = [tree.span(node), slice(tree.text, parts.operator)]
  const [low, high] = parts.ends.map((each) => tree.textOf(each)) as [string, string]
  const fail = (found: Problem): Pattern => (problems.push(found), { kind: 'invalid', span })

  if (operator === '...' || (operator === '..' && high)) {
    const advice = high
      ? `Write '${low}..=${high}' to include ${high}, or '${low}..<${high}' to stop before it.`
      : `Write '${low}..'.`
    return fail(problem('foreignSpelling', span, slice(tree.text, span), advice))
  }
  const ends = parts.ends.map((each): RangeEnd | undefined => {
    const value = tree.textOf(each) === '' ? undefined : readLiteral(tree.ts, each)?.value
    return kindOf(value) && { value: value as RangeEnd['value'], span: tree.span(each) }
  })
  const odd = [low, high].find((text, index) => text && !ends[index])
  if (odd)
    return fail(
      problem(
        'badRange',
        span,
        `An end is a number, a bigint or one character, and ${odd} is none of those.`,
      ),
    )
  const [kind, other = kind] = ends.flatMap((each) => (each ? kindOf(each.value)! : []))
  if (kind !== other)
    return fail(
      problem('badRange', span, `Its ends are a ${kind} and a ${other}. Write two of one kind.`),
    )

  const range: RangePattern = {
    kind: 'range',
    span,
    of: kind!,
    low: ends[0],
    high: ends[1],
    includesHigh: operator === '..=',
  }
  const advice = adviceIfEmpty(range, low, high)
  return advice ? fail(problem('badRange', span, `It is empty. ${advice}`)) : range
}

function adviceIfEmpty(
  { of, low, high, includesHigh }: RangePattern,
  lowText: string,
  highText: string,
): string | undefined {
  if (!high) return undefined
  const from = low ? placeOf(low.value, of)! : of === 'character' ? 0 : -Infinity
  const to = placeOf(high.value, of)!
  if (from > to) return `The lower end comes first: write '${highText}..=${lowText}'.`
  return from < to || includesHigh ? undefined : `For that one value, write ${highText}.`
}
