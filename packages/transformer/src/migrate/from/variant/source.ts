import { indentAt } from '../../../text/lines.js'
import type { Node, SourceFile } from 'typescript'
import type { LoweredFile } from '../../../lower/lower-file.js'
import { loweredOf } from '../../../program/lower-program.js'
import type { Fragment, PatternSwitch } from '../../../syntax/model.js'
import type { Path } from '../../../syntax/tree.js'
import { contains, slice, type Span, spanOf } from '../../../text/span.js'
import { lineAt } from '../../edits/lines.js'
import type { Excerpt, Part } from '../../edits/render.js'
import { type UserText, userText } from '../../edits/user-text.js'
import { lazy } from '../../../lazy.js'
import { descendants, type SourceLocation, type Snapshot } from '../../project/snapshot.js'

/** A file with Casework syntax, seen both as the user wrote it and as it is compiled. */
export class Source {
  readonly written: UserText
  readonly text: string
  readonly #switches = lazy(() => {
    const { tree, singles } = this.written
    const paths = [...tree.pathsWithKeyword('switch', [tree.ts.SyntaxKind.SwitchStatement])]
    const keywordOf = (node: Node): Node =>
      tree.ts.isBinaryExpression(node) ? node.operatorToken : node
    return new Map(
      [...paths, ...singles].map((path) => [tree.span(keywordOf(path[0]!)).start, path]),
    )
  })

  readonly #variables = new Map<string, PatternSwitch>()

  private constructor(
    readonly snapshot: Snapshot,
    /** The tree of the lowered text. */
    readonly file: SourceFile,
    readonly lowered: LoweredFile,
  ) {
    this.written = userText(snapshot.ts, file)
    this.text = lowered.text
  }

  static all(snapshot: Snapshot): Source[] {
    return snapshot.files.flatMap((file) => {
      const lowered = loweredOf(file)
      return lowered ? [new Source(snapshot, file, lowered)] : []
    })
  }

  placeOf({ start }: Span): SourceLocation {
    const { text } = this
    return { fileName: this.file.fileName, text, line: lineAt(text, start) }
  }

  /** A switch in the tree of the user's text, and what is around it. */
  pathOf({ keyword }: PatternSwitch): Path | undefined {
    return this.#switches().get(keyword.start)
  }

  /** Gives a switch a name among the variables that are declared at an offset, unless another has it. */
  claim(name: string, offset: number, statement: PatternSwitch): boolean {
    const key = `${offset} ${name}`
    if (!this.#variables.has(key)) this.#variables.set(key, statement)
    return this.#variables.get(key) === statement
  }

  textOf(span: Span): string {
    return slice(this.text, span)
  }

  indentOf({ start }: Span): string {
    return indentAt(this.text, start)
  }

  moved(span: Span, indent: string): Excerpt {
    return { start: span.start, end: span.end, indent: [this.indentOf(span), indent] }
  }

  /** The first node of the lowered text that starts where this text of the user's went. */
  nodeAt(span: Span, test: (node: Node) => boolean = () => true): Node | undefined {
    const offsets = this.lowered.map.toGenerated(span.start)
    const holds = (node: Node): boolean => offsets.some((at) => node.pos <= at && at < node.end)
    return descendants(this.file, holds).find(
      (node) => holds(node) && offsets.includes(node.getStart()) && test(node),
    )
  }

  /** Where the line's comments end, after something that ends at `offset`. */
  afterComments(offset: number): number {
    return this.snapshot.ts.getTrailingCommentRanges(this.text, offset)?.at(-1)?.end ?? offset
  }

  commentsIn(span: Span): Span[] {
    return this.written.comments.filter(({ start }) => contains(span, start))
  }

  /** The comments between two offsets, each on a line of its own. */
  commentsBetween(start: number, end: number, indent: string): Part[] {
    return this.commentsIn(spanOf(start, end)).flatMap((comment) => [
      this.moved(comment, indent),
      `\n${indent}`,
    ])
  }

  /** A line break, and a blank line too if there is one between the two offsets. */
  breakBetween(start: number, end: number, indent: string): string {
    return `${/\n\s*\n/.test(this.text.slice(start, end)) ? '\n' : ''}\n${indent}`
  }
}

/** The text of a type, with the line breaks and comments that a fragment leaves out. */
export function spanOfFragment(fragment: Fragment): Span {
  const spans = fragment.filter((part) => typeof part !== 'string')
  return spanOf(spans[0]?.start ?? 0, spans.at(-1)?.end ?? 0)
}
