// Which kind of switch is at the cursor, and why. The two look alike, and only one falls through.
import { because } from '../diagnostics/entry.js'
import type { PatternSwitch } from '../syntax/model.js'
import { slice, type Span } from '../text/span.js'
import { wordAround } from './constructs.js'
import type { Document } from './document.js'

export interface SwitchKind {
  readonly span: Span
  readonly title: string
  readonly explanation: string
}

const ordinary =
  'No label is written as a pattern, so each is compared with `===`, and an arm with no `break` falls through. ' +
  'A label such as `case _:` would make it a pattern switch.'

export function switchKindAt(
  { text, lowered, tree }: Document,
  cursor: number,
): SwitchKind | undefined {
  const span = wordAround(text, cursor)
  if (slice(text, span) !== 'switch') return undefined
  const own = lowered?.parsed.switches.find(({ keyword }) => keyword.start === span.start)
  if (own) {
    const explanation = `${reasonOf(text, own)} Its arms never fall through, and must cover every value.`
    return { span, title: 'pattern switch', explanation }
  }
  const [offset] = lowered ? lowered.map.toGenerated(span.start) : [span.start]
  const [node] = offset === undefined ? [] : tree.pathAt(offset)
  return node && tree.ts.isSwitchStatement(node) && node.getStart(tree.file) === offset
    ? { span, title: 'ordinary switch', explanation: ordinary }
    : undefined
}

function reasonOf(text: string, { cause, decidingLabel }: PatternSwitch): string {
  if (cause) return because(cause)
  return decidingLabel
    ? `Only a pattern switch can have the label \`${slice(text, decidingLabel).replace(/\s+/g, ' ')}\`.`
    : 'A switch expression always is one.'
}
