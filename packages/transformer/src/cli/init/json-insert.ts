// Adds to a JSON text by inserting only, in the layout that it has. `modify` of jsonc-parser lays
// out the neighbouring lines afresh, and parts a member from the comment after it.
import { createScanner, type JSONPath, type Node, parseTree } from 'jsonc-parser'
import { indentAt } from '../../text/lines.js'

export const parseJson = (text: string): Node | undefined =>
  parseTree(text, [], { allowTrailingComma: true })

/** A value on one line, spaced as people write it. */
export function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const members = Object.entries(value).map(([key, each]) => `${inline(key)}: ${inline(each)}`)
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}'
}

/** Puts `members`, each a line of JSON, at the end of an object or an array of `text`. */
export function append(text: string, container: Node, members: readonly string[]): string {
  const close = container.offset + container.length - 1
  const last = container.children?.at(-1)
  const lastEnd = last ? last.offset + last.length : container.offset + 1
  const hasTrailingComma = nextCharacter(text, lastEnd) === ','
  const comma = last && !hasTrailingComma ? ',' : ''
  const contentEnd = text.slice(0, close).trimEnd().length
  const isOnOwnLines = text.slice(contentEnd, close).includes('\n')
  const splice = (added: string): string =>
    text.slice(0, lastEnd) + comma + text.slice(lastEnd, contentEnd) + added

  if (!isOnOwnLines && (last || !text.trim().includes('\n')) && text.trim() !== '{}')
    return splice(`${last ? ' ' : ''}${members.join(', ')}`) + text.slice(contentEnd)

  const newline = text.includes('\r\n') ? '\r\n' : '\n'
  const outer = indentAt(text, container.offset)
  const beside = last ? indentAt(text, last.offset) : outer
  const inner = beside === outer ? outer + (/^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ') : beside
  const lines = members.map((member) => newline + inner + member).join(',')
  const rest = isOnOwnLines ? text.slice(contentEnd) : newline + outer + text.slice(close)
  return splice(lines + (hasTrailingComma ? ',' : '')) + rest
}

/** The first character from `offset` on that is neither blank nor in a comment. */
function nextCharacter(text: string, offset: number): string {
  const scanner = createScanner(text, true)
  scanner.setPosition(offset)
  scanner.scan()
  return text.charAt(scanner.getTokenOffset())
}

/** Gives a member of an object this value, which is a line of JSON. */
export function set(text: string, object: JSONPath, key: string, value: string): string {
  const old = nodeAt(text, [...object, key])
  return old
    ? text.slice(0, old.offset) + value + text.slice(old.offset + old.length)
    : append(text, nodeAt(text, object)!, [`"${key}": ${value}`])
}

/** Of two members with one key, the last counts. */
export const nodeAt = (text: string, path: JSONPath): Node | undefined =>
  path.reduce(
    (node, step) =>
      typeof step === 'number'
        ? node?.children?.[step]
        : node?.children?.findLast((member) => member.children?.[0]?.value === step)?.children?.[1],
    parseJson(text),
  )
