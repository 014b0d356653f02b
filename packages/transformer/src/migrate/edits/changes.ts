import { indentAt, lineStart, startsLine } from '../../text/lines.js'
import type { Node, NodeArray, SourceFile } from 'typescript'
import { contains, slice, type Span, spanOf } from '../../text/span.js'
import { Refusal } from '../refusal.js'
import type { Compiler } from '../project/project.js'
import { descendants, type Snapshot } from '../project/snapshot.js'
import { attachedComments, commentsAfter, commentsBefore } from './comments.js'
import { unusedName, type Layout } from './layout.js'
import type { Edit, Excerpt, Part } from './render.js'
import { isUsers, toUser, userText } from './user-text.js'

/** A name that a file must import. */
export interface Import {
  readonly module: string
  readonly name: string
  readonly local: string
  readonly isType: boolean
}

/** What is to change in one file, at offsets of the user's text. */
export interface FileChanges {
  readonly edits: Edit[]
  readonly imports: Import[]
  /** Text whose comments the edits have written anew, or that go with what they were about. */
  readonly copiedComments: Span[]
}

/**
 * The edits that migrate one type or switch, across all files. A `Span` is in the user's text, and
 * any other offset in that of the node which comes with it.
 *
 * @example
 * changes.replace(literal, 'Shape.circle(', changes.excerpt(payload), ')')
 */
export class Changes {
  readonly ts: Compiler
  readonly files = new Map<SourceFile, FileChanges>()

  constructor(readonly snapshot: Snapshot) {
    this.ts = snapshot.ts
  }

  layout(near: Node): Layout {
    return userText(this.ts, near.getSourceFile()).layout
  }

  /** The user's text of the whole file. */
  source(near: Node): string {
    return userText(this.ts, near.getSourceFile()).text
  }

  textOf(node: Node): string {
    return slice(this.source(node), this.excerpt(node))
  }

  /** The indentation of the line on which a node starts. */
  indentOf(node: Node): string {
    return indentAt(this.source(node), this.excerpt(node).start)
  }

  /** A node's text, or that between two offsets of its file. */
  excerpt(node: Node, start = node.getStart(), end = node.end): Excerpt {
    const file = node.getSourceFile()
    const from = toUser(file, start, start === end ? 'end' : 'start')
    const to = toUser(file, end, 'end')
    if (from === undefined || to === undefined || from > to) {
      throw new Refusal(node, 'a pattern or variant declaration depends on its present form')
    }
    return spanOf(from, to)
  }

  /** An excerpt for a line that is indented by `indent`. */
  moved(node: Node, indent: string, start = node.getStart(), end = node.end): Excerpt {
    return { ...this.excerpt(node, start, end), indent: [this.indentOf(node), indent] }
  }

  /** The comments above a node, each on a line of its own that is indented by `indent`. */
  movedComments(node: Node, indent: string): Part[] {
    const find = this.ts.isStatement(node) ? attachedComments : commentsBefore
    return find(this.ts, node).flatMap(({ pos, end }) => [
      this.moved(node, indent, pos, end),
      `\n${indent}`,
    ])
  }

  /** The comments in a span that none of these parts copies. */
  commentsLeftOut(near: Node, { start, end }: Span, parts: readonly Part[]): Span[] {
    const isCopied = (comment: Span): boolean =>
      parts.some((part) => typeof part !== 'string' && contains(part, comment.start))
    return userText(this.ts, near.getSourceFile()).comments.filter(
      (comment) => start <= comment.start && comment.end <= end && !isCopied(comment),
    )
  }

  /** The comments that end a node's line, each after a space. */
  trailingComments(node: Node): Part[] {
    const text = this.source(node)
    const { end } = this.excerpt(node)
    const after = text[end] === ',' ? end + 1 : end
    const comments = this.ts.getTrailingCommentRanges(text, after) ?? []
    return comments.flatMap(({ pos, end }) => [' ', spanOf(pos, end)])
  }

  edit(near: Node, { start, end }: Span, ...parts: Part[]): void {
    this.#of(near).edits.push({ start, end, parts })
  }

  replace(node: Node, ...parts: Part[]): void {
    this.edit(node, this.excerpt(node), ...parts)
  }

  replaceSpan(near: Node, start: number, end: number, ...parts: Part[]): void {
    this.edit(near, this.excerpt(near, start, end), ...parts)
  }

  /** Adds lines after a statement, and after the comment that ends its line. */
  insertAfter(statement: Node, ...parts: Part[]): void {
    const text = this.source(statement)
    const own = this.excerpt(statement).end
    const end = this.ts.getTrailingCommentRanges(text, own)?.at(-1)?.end ?? own
    const shared = /^[ \t]*[^\s]/.test(text.slice(end, end + 200))
    this.edit(statement, spanOf(end), ...parts, shared ? '\n' : '')
  }

  /** Removes a statement, or the text between two offsets, with its lines if it has them to itself. */
  remove(statement: Node, start = statement.getStart(), end = statement.end): void {
    const text = this.source(statement)
    const own = this.excerpt(statement, start, end)
    // The `;` of `class A {};` is a statement of its own.
    const span = spanOf(own.start, own.end + Number(text.startsWith('};', own.end - 1)))
    const [rest = '', blank] = /^[ \t]*\r?\n([ \t]*\r?\n)?/.exec(text.slice(span.end)) ?? []
    if (!rest || !startsLine(text, span.start)) return this.edit(statement, span)
    const from = lineStart(text, span.start)
    const followsGap = /(^(#!.*\r?\n)?|\n[ \t]*\r?\n|[{:]\r?\n)$/.test(
      text.slice(Math.max(0, from - 80), from),
    )
    const spared = followsGap ? 0 : (blank?.length ?? 0)
    this.edit(statement, spanOf(from, span.end + rest.length - spared))
  }

  /** Removes a statement and the comments above and beside it, which can be put elsewhere. */
  removeWithComments(statement: Node): void {
    const [above, beside] = [
      attachedComments(this.ts, statement),
      commentsAfter(this.ts, statement),
    ]
    this.remove(statement, above[0]?.pos, beside.at(-1)?.end)
  }

  /** Says that the comments in this text need not be rescued when it is replaced. */
  forgetComments(near: Node, span: Span): void {
    this.#of(near).copiedComments.push(span)
  }

  /** The text of `container` without one of the elements that it lists. */
  without(container: Node, list: NodeArray<Node>, element: Node, from?: number): Excerpt[] {
    const { text } = container.getSourceFile()
    const index = list.indexOf(element)
    const previous = list[index - 1]
    let start = commentsBefore(this.ts, element)[0]?.pos ?? element.getStart()
    let end = element.end
    const next = list[index + 1]
    if (next || !previous) {
      end = next?.pos ?? list.end
      end += /^\s*/.exec(text.slice(end))?.[0].length ?? 0
    } else if (/^[\s,]*$/.test(text.slice(previous.end, start))) {
      start = previous.end
    } else {
      end = list.end
    }
    return [this.excerpt(container, from, start), this.excerpt(container, end)]
  }

  /** The name by which a file can use an export of the runtime, which is imported if need be. */
  runtime(near: Node, name: string, kind: 'type' | 'value' = 'value'): string {
    const module = this.snapshot.project.casework.runtime
    const local = runtimeName(this.ts, near.getSourceFile(), module, name)
    this.import(near, { module, name, local, isType: kind === 'type' })
    return local
  }

  import(near: Node, wanted: Import): void {
    this.#of(near).imports.push(wanted)
  }

  #of(node: Node): FileChanges {
    const file = node.getSourceFile()
    if (file.isDeclarationFile || !/\.[cm]?tsx?$/.test(file.fileName)) {
      throw new Refusal(node, 'it is used in a file that is not TypeScript source')
    }
    const isUnchecked = (this.ts.getLeadingCommentRanges(file.text, 0) ?? []).some(({ pos, end }) =>
      file.text.slice(pos, end).includes('@ts-nocheck'),
    )
    if (isUnchecked) throw new Refusal(node, "it is used in a file marked '@ts-nocheck'")
    const changes = this.files.get(file) ?? { edits: [], imports: [], copiedComments: [] }
    this.files.set(file, changes)
    return changes
  }
}

function runtimeName(ts: Compiler, file: SourceFile, module: string, name: string): string {
  const isImport = (node: Node): boolean =>
    ts.isImportSpecifier(node) &&
    (node.propertyName ?? node.name).text === name &&
    node.parent.parent.parent.moduleSpecifier.getText().slice(1, -1) === module &&
    isUsers(node)
  const nodes = descendants(file)
  const wanted = nodes.filter(ts.isImportSpecifier).find(isImport)?.name.text ?? name
  const isTaken = nodes.some(
    (node) =>
      ts.isIdentifier(node) && node.text === wanted && !isImport(node.parent) && declares(ts, node),
  )
  return isTaken ? unusedName(ts, file, `${name}_`) : wanted
}

function declares(ts: Compiler, name: Node): boolean {
  const { parent } = name
  if (!('name' in parent) || parent.name !== name) return false
  return !(
    ts.isPropertyAccessExpression(parent) ||
    ts.isObjectLiteralElementLike(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isExportSpecifier(parent)
  )
}
