// What a `try` at the cursor gives, and what it passes on.
import { outcomesOf } from '../check/try.js'
import type { Span } from '../text/span.js'
import type { Document } from './document.js'
import { touches } from './positions.js'

export function tryAt(
  { lowered, types }: Document,
  cursor: number,
): { span: Span; text: string } | undefined {
  const [found, offset] =
    [...(lowered?.probes.tries ?? [])].find(([{ keyword }]) => touches(keyword, cursor)) ?? []
  if (!found) return undefined
  const { payload, failures } = outcomesOf(types.typeAt(offset!)?.members() ?? [])
  return {
    span: found.keyword,
    text: `try: ${payload}${failures.length > 0 ? `\n// or returns ${failures.join(', ')}` : ''}`,
  }
}
