import type { Lines } from '../text/lines.js'

/**
 * The line of the `@ts-ignore` or `@ts-expect-error` comment that covers an offset. As in
 * TypeScript, blank lines and `//` comments may stand between the two.
 */
export function directiveLineFor(lines: Lines, offset: number): number | undefined {
  for (let line = lines.lineAt(offset) - 1; line >= 0; line--) {
    const text = lines.textOf(line).trim()
    if (/(\/\/\/?|\/\*+|^\*)\s*@ts-(expect-error|ignore)/.test(text)) return line
    if (text !== '' && !text.startsWith('//')) return undefined
  }
  return undefined
}
