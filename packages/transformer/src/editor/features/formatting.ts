// TypeScript's formatter, run over the masked text.
import type TypeScript from 'typescript'
import { Lines } from '../../text/lines.js'
import { contains, type Span, spanOf } from '../../text/span.js'
import { parseErrorsOf } from '../../typescript-internals.js'
import type { Editor, Overrides } from './editor.js'
import { fromTextSpan, nearestOffset, toTextSpan, verbatimSpan } from '../positions.js'
import type { Masked } from './scratch.js'

type Change = TypeScript.TextChange
type Options = TypeScript.FormatCodeOptions | TypeScript.FormatCodeSettings

export function formatting(editor: Editor): Overrides {
  const { service, scratch } = editor

  /** @param range what is formatted whole; a keystroke formats no more than a line or a block */
  function format(
    fileName: string,
    options: Options,
    range: Span | undefined,
    ask: (service: TypeScript.LanguageService, at: (cursor: number) => number) => Change[],
  ): Change[] {
    const lowered = editor.lowered(fileName)
    if (!lowered) return ask(service, (cursor) => cursor)
    const masked = scratch.masked(fileName, lowered)
    const at = (cursor: number): number => nearestOffset(masked, cursor)
    const edits = ask(scratch.over(fileName, masked.code), at)
    const whole = range && spanOf(at(range.start), at(range.end))
    return outsideMasks(masked, unwrapped(masked, edits, whole, options))
  }

  return {
    getFormattingEditsForDocument: (name, options) =>
      format(name, options, spanOf(0, Infinity), (own) =>
        own.getFormattingEditsForDocument(name, options),
      ),
    getFormattingEditsForRange: (name, start, end, options) =>
      format(name, options, spanOf(start, end), (own, at) =>
        own.getFormattingEditsForRange(name, at(start), at(end), options),
      ),
    getFormattingEditsAfterKeystroke: (name, cursor, key, options) =>
      format(name, options, undefined, (own, at) =>
        own.getFormattingEditsAfterKeystroke(name, at(cursor), key, options),
      ),
  }
}

/**
 * The mask of a switch expression or a case indents its lines one level too far. Where the whole
 * of it is formatted, that level is taken off; elsewhere its lines keep their indentation.
 */
function unwrapped(
  masked: Masked,
  edits: Change[],
  range: Span | undefined,
  options: Options,
): Change[] {
  const { code, tree, wrappers } = masked
  if (wrappers.length === 0) return edits
  const isSound = parseErrorsOf(tree.file).length === 0
  const isWhole = ({ start, end }: Span): boolean =>
    isSound && !!range && range.start <= start && end <= range.end
  const settings: TypeScript.FormatCodeSettings = options
  const unit = settings.convertTabsToSpaces === false ? '\t' : ' '.repeat(settings.indentSize ?? 4)

  const byStart = new Map(edits.map((edit) => [edit.span.start, edit]))
  const replaced = new Set<Change | undefined>()
  const indentations = new Lines(code).starts.flatMap((start): Change[] => {
    const around = wrappers.filter((wrapper) => contains(wrapper, start - 1))
    const [present] = /^[ \t]*(?=\S)/.exec(code.slice(start, start + 400)) ?? []
    if (around.length === 0 || present === undefined) return []
    const edit = byStart.get(start)
    replaced.add(edit)
    if (!around.every(isWhole) || (!edit && isInsideToken(masked, start))) return []
    const [wanted, excess] = [edit?.newText ?? present, unit.repeat(around.length)]
    const newText = wanted.slice(excess.length)
    const fits = wanted.startsWith(excess) && wanted.trim() === '' && newText !== present
    return fits ? [{ span: { start, length: present.length }, newText }] : []
  })
  return [...edits.filter((edit) => !replaced.has(edit)), ...indentations].sort(
    (left, right) => left.span.start - right.span.start,
  )
}

/** In a template, a string, JSX text or a comment, the space that starts a line is content. */
function isInsideToken({ tree, code }: Masked, offset: number): boolean {
  const { ts, file } = tree
  const node = tree.pathAt(offset)[0]!
  const isLiteral =
    node.kind >= ts.SyntaxKind.FirstLiteralToken && node.kind <= ts.SyntaxKind.LastTemplateToken
  if (ts.isJsxText(node) || (isLiteral && node.getStart(file) < offset)) return true
  return code.lastIndexOf('/*', offset - 1) > code.lastIndexOf('*/', offset - 1)
}

/** The edits in the user's text, but for those that space out a mask. */
function outsideMasks(masked: Masked, edits: Change[]): Change[] {
  const { code, map } = masked
  const isKept = (offset: number): boolean =>
    offset < 0 || offset >= code.length || map.segmentAt(offset)?.kind === 'kept'
  const isBreak = (offset: number): boolean => /^[\r\n]?$/.test(code.charAt(offset))
  // The formatter breaks a line in one edit, and indents the new line in another.
  let droppedBreak: number | undefined
  return edits.flatMap(({ span, newText }) => {
    const { start, end } = fromTextSpan(span)
    if (droppedBreak !== undefined && /^[ \t]*$/.test(code.slice(droppedBreak, start))) return []
    const written = verbatimSpan(masked, spanOf(start, end))
    const isMargin = (isBreak(start - 1) || isBreak(end)) && newText.trim() === ''
    if (written && (isMargin || (isKept(start - 1) && isKept(end)))) {
      return { span: toTextSpan(written), newText }
    }
    droppedBreak = newText.includes('\n') ? end : undefined
    return []
  })
}
