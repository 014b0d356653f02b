// Tells from the text alone that its switches are statements whose labels are no patterns, as most
// are. It may err only towards saying that they are not.
import { isComment, lineBefore } from './prose.js'
import { occurrences } from './tree.js'

const literal = /\s*(?:'[^'\\\n]*'|"[^"\\\n]*"|-?\d+|true|false|null|undefined)\s*:(?!:)/y
const dottedName = / +[\w$]+(?:\.[\w$]+)+ *:(?!:)/y
/** As in `{ case: 1 }`. */
const afterKey = /\??:/y

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset
  return pattern.test(text)
}

function labelsAre(kinds: readonly RegExp[], text: string): boolean {
  for (const offset of occurrences(text, 'case')) {
    const end = offset + 'case'.length
    const isPlain =
      text.startsWith('"case"', offset - 1) ||
      text[offset - 1] === '.' ||
      matchesAt(afterKey, text, end) ||
      kinds.some((kind) => matchesAt(kind, text, end)) ||
      isComment(lineBefore(text, offset))
    if (!isPlain) return false
  }
  return true
}

/** Then no label needs a check. */
export const hasOnlyLiteralLabels = (text: string): boolean => labelsAre([literal], text)

/** An arm of Rust's; and a loop's head over several lines, where `;` ends no statement. */
const inDoubt = /\bdefault\s*=>|\bfor ?\(\r?\n/

/** A dotted name makes a pattern switch only beside a variant, of which this says nothing. */
export function mayHavePatternSwitch(text: string): boolean {
  let hasSwitch = false
  for (const offset of occurrences(text, 'switch')) {
    if (!matchesAt(/switch\s*[(/]/y, text, offset)) continue
    const opensWithLabel = /switch ?\([^\n{]*\) ?\{\s*(?:\/\/.*\s*)*(?:case\b|default *:)/y
    if (!matchesAt(opensWithLabel, text, offset) || !startsStatement(text, offset)) return true
    hasSwitch = true
  }
  return hasSwitch && (!labelsAre([literal, dottedName], text) || inDoubt.test(text))
}

const wantsOperand = /\b(?:await|case|default|delete|extends|if|in|instanceof|new|of|typeof|void)$/

function startsStatement(text: string, offset: number): boolean {
  const lines = text.slice(Math.max(0, offset - 400), offset).split('\n')
  if (lines.pop()!.trim() !== '') return false
  const isBlank = (line: string): boolean => /^\s*(?:$|\/\/(?!.*(?:\*\/|\{)))/.test(line)
  // The first line may have been cut.
  const before =
    lines
      .slice(Number(offset > 400))
      .findLast((line) => !isBlank(line))
      ?.trimEnd() ?? ''
  if (/\/[/*]|\*\//.test(before)) return false
  // In a template or in JSX, a brace leads to an expression.
  if (before.endsWith('{')) return !before.endsWith('${') && !/<\/|\/>/.test(text)
  if (before.endsWith(';')) return !/\bfor\b/.test(before)
  return /[\w$)\]}'"`]$/.test(before) && !wantsOperand.test(before)
}
