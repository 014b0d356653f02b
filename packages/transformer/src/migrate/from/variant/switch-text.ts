// What the hand-written forms of a pattern switch need to know of its text and its surroundings.
import { startsLine } from '../../../text/lines.js'
import type { Node, Type } from 'typescript'
import {
  type Arm,
  isSingle,
  type Label,
  type PatternSwitch,
  type Subject,
} from '../../../syntax/model.js'
import { buildMatch, type Match } from '../../../match/build.js'
import { boundNames, headsOf, matchesAnything, partsOf } from '../../../syntax/pattern-parts.js'
import type { Path } from '../../../syntax/tree.js'
import { type Span, spanOf } from '../../../text/span.js'
import { continuesLine, unusedName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { descendants } from '../../project/snapshot.js'
import { Refusal } from '../../refusal.js'
import { isWritten } from '../../roles.js'
import type { Source } from './source.js'

export class SwitchText {
  readonly path: Path
  readonly indent: string
  readonly match: Match

  constructor(
    readonly source: Source,
    readonly statement: PatternSwitch,
  ) {
    const path = source.pathOf(statement)
    if (!path) throw this.refuse()
    this.path = path
    this.indent = source.indentOf(statement.span)
    this.match = buildMatch(source.text, statement)
  }

  /** Passes the switch on to the next plan. The last one takes any, so the user never sees this. */
  refuse(): Refusal {
    return new Refusal(this.source.file, 'it has no hand-written form')
  }

  typeOf(subject: Subject): Type {
    const { snapshot, file, lowered } = this.source
    const offset = lowered.probes.subjects.get(subject) ?? -1
    const holds = ({ pos, end }: Node): boolean => pos <= offset && offset < end
    const node = descendants(file, holds).findLast(holds)
    if (!node) throw this.refuse()
    return snapshot.checker.getTypeAtLocation(node)
  }

  /** The `const name: Type = switch ...` whose value this is, with `name: Type` as its head. */
  initialized(): { span: Span; head: Span; name: string } {
    const { tree } = this.source.written
    const { ts } = tree
    const at = this.path.findIndex(ts.isVariableDeclaration)
    const [declaration, list, statement, home] = this.path.slice(at)
    if (!declaration || !ts.isVariableDeclaration(declaration)) throw this.refuse()
    const { name, type, initializer } = declaration
    const value = initializer && tree.span(initializer)
    const isPlain =
      value?.start === this.statement.span.start &&
      value.end === this.statement.span.end &&
      ts.isIdentifier(name) &&
      !this.shadows(name.text) &&
      (type || this.source.snapshot.project.is('noImplicitAny')) &&
      list &&
      ts.isVariableDeclarationList(list) &&
      list.declarations.length === 1 &&
      home &&
      'statements' in home
    if (!isPlain || !statement || !/^(const|let)\b/.test(tree.textOf(statement)))
      throw this.refuse()
    const head = spanOf(tree.span(name).start, tree.span(type ?? name).end)
    return { span: tree.span(statement), head, name: name.text }
  }

  /**
   * Whether the match has an answer for a subject that is `undefined`, as an element past the end of an
   * array is whatever its type says. Otherwise it throws either way.
   */
  mayMeetNothing(subject: Subject): boolean {
    const { form, arms } = this.statement
    const isOpen = ({ pattern }: Label): boolean =>
      [pattern, ...(this.statement.subject.kind === 'list' ? partsOf(pattern) : [])]
        .flatMap(headsOf)
        .some(matchesAnything)
    return (
      subject.kind !== 'this' && (isSingle(form) || arms.some(({ labels }) => labels.some(isOpen)))
    )
  }

  /** The types that the subject may have. */
  typesOf(subject: Subject): Type[] {
    const nothing = this.source.snapshot.checker.getUndefinedType()
    return [this.typeOf(subject), ...(this.mayMeetNothing(subject) ? [nothing] : [])]
  }

  /** Whether an arm gives this name a meaning of its own. */
  shadows(name: string): boolean {
    return this.statement.arms.some(({ declared, labels }) =>
      [...declared, ...labels.flatMap(({ pattern }) => boundNames(pattern))].includes(name),
    )
  }

  /** Whether the file assigns a variable of this name, or imports one. */
  mayChange(name: string): boolean {
    const { ts } = this.source.snapshot
    return descendants(this.source.file)
      .filter(ts.isIdentifier)
      .some(
        (each) => each.text === name && (isWritten(ts, each) || ts.isImportSpecifier(each.parent)),
      )
  }

  /** A name to hold a subject, which no earlier switch of its block has. */
  temporary(stem: string): string {
    const { source, statement } = this
    const { ts } = source.snapshot
    const isScope = (node: Node): boolean =>
      ts.isBlock(node) || ts.isCaseBlock(node) || ts.isModuleBlock(node)
    // The tree has a function and its block round a switch expression.
    const scopeOf = (each: PatternSwitch): Node | undefined =>
      source
        .pathOf(each)
        ?.slice(each.form.kind === 'statement' ? 1 : 3)
        .find(isScope)
    const { length } = source.lowered.parsed.switches.filter(
      (each) =>
        each.span.start < statement.span.start &&
        each.form.kind !== 'expression' &&
        !isSingle(each.form) &&
        scopeOf(each) === scopeOf(statement),
    )
    return unusedName(ts, source.file, length > 0 ? `${stem}${length + 1}` : stem)
  }

  /** Starts a label's line, after the blank line and comments that came before it. */
  lineFor(label: Label, indent: string): Part[] {
    const gap = this.source.breakBetween(this.#endBefore(label), label.span.start, indent)
    return [gap, ...this.commentsAbove(label, indent)]
  }

  commentsAbove(label: Label, indent: string): Part[] {
    return this.source.commentsBetween(this.#endBefore(label), label.span.start, indent)
  }

  /** The comments between the last arm and the closing brace, each after a line break. */
  closingComments(indent: string): Part[] {
    const { source, statement } = this
    const from = source.afterComments(statement.arms.at(-1)?.body.end ?? statement.bodyStart)
    const comments = source.commentsBetween(from, statement.closeBrace.start, indent)
    return comments.length > 0 ? [`\n${indent}`, ...comments.slice(0, -1)] : []
  }

  /** A body with the comments that follow its label, and those that end its last line. */
  bodyOf({ labels, body }: Arm, end = this.source.afterComments(body.end)): Span {
    const after = labels.at(-1)?.span.end ?? body.start
    return spanOf(end - this.source.text.slice(after, end).trimStart().length, end)
  }

  isBlock({ body }: Arm): boolean {
    const { tree } = this.source.written
    return descendants(this.path[0] ?? tree.file)
      .filter(tree.ts.isBlock)
      .map((node) => tree.span(node))
      .some(({ start, end }) => start === body.start && end === body.end)
  }

  /** The statements of a body, out of their block if they have one, and the comments before them. */
  contentOf(arm: Arm): Span[] {
    const { start, end } = arm.body
    const [above, whole] = [this.bodyOf(arm, start), this.bodyOf(arm)]
    // A comment on the label's line is not indented as the statements below it are.
    const isApart =
      startsLine(this.source.text, start) && !startsLine(this.source.text, whole.start)
    const pieces = this.isBlock(arm)
      ? [above, spanOf(start + 1, end - 1)]
      : isApart
        ? [above, spanOf(start, whole.end)]
        : [whole]
    return pieces.flatMap((piece) => {
      const text = this.source.textOf(piece)
      const from = piece.end - text.trimStart().length
      return text.trim() ? [spanOf(from, from + text.trim().length)] : []
    })
  }

  /** What ends a statement that this arm's own follow: without `;` a bracket would continue it. */
  semicolonBefore(arm: Arm): string {
    const { ts } = this.source.snapshot
    const text = this.source.textOf(arm.body).slice(Number(this.isBlock(arm)))
    const first = text.slice(ts.getLeadingCommentRanges(text, 0)?.at(-1)?.end).trimStart()
    return continuesLine(first) ? ';' : this.source.written.layout.semicolon
  }

  #endBefore(label: Label): number {
    const { source, statement } = this
    const ends = statement.arms.flatMap(({ labels, body }) => [
      ...labels.map(({ span }) => span.end),
      source.afterComments(body.end),
    ])
    return Math.max(statement.bodyStart, ...ends.filter((end) => end <= label.span.start))
  }
}

/** An arm of a switch expression, or the last statement of its block, without its `;`. */
export const valueOf = (source: Source, { body, last = body }: Arm): Span =>
  spanOf(last.start, last.start + source.textOf(last).replace(/\s*;$/, '').length)

/** The statements of a block arm, with `giving` before its value. */
export function blockContent(source: Source, arm: Arm, giving: string, indent: string): Part[] {
  const block = source.textOf(arm.body)
  const inside = block.slice(1, block.lastIndexOf('}'))
  const start = arm.body.start + 1 + inside.search(/\S/)
  const moved = source.moved(spanOf(start, start + inside.trim().length), indent)
  const at = arm.last!.start
  return [{ ...moved, end: at }, arm.thrown || arm.returns ? '' : giving, { ...moved, start: at }]
}
