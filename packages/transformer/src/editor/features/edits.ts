// Moves the edits of TypeScript's fixes and refactorings into the user's text, or declines them.
// An edit stands only if the user's text, edited and lowered, is the lowered text as TypeScript
// edited it. Only a new import, and one name put for another, need no such proof.
import type TypeScript from 'typescript'
import type { LoweredFile } from '../../lower/lower-file.js'
import { slice, type Span, spanOf } from '../../text/span.js'
import { isIdentifierName } from '../../text/spelling.js'
import type { Editor } from './editor.js'
import { withOwnLines } from '../file-style.js'
import { placedImport } from './import-edits.js'
import { Names } from './names.js'
import { distinct, fromTextSpan, toTextSpan, verbatimSpan, writtenName } from '../positions.js'

type Change = TypeScript.TextChange
type FileChanges = TypeScript.FileTextChanges

/**
 * All the edits of one action, or undefined if any of them could do harm.
 *
 * @param fileName the file that the action was asked for
 */
export function toUserEdits(
  editor: Editor,
  fileName: string,
  files: readonly FileChanges[],
): FileChanges[] | undefined {
  const added = files.flatMap((file) => file.textChanges.map((change) => change.newText))
  const names = new Names(editor, fileName)
  if (added.some((text) => names.areIn(text))) return undefined
  const onlyDeletes = added.every((text) => text === '')
  const moved: FileChanges[] = []
  for (const file of files) {
    const lowered = file.isNewFile ? undefined : editor.lowered(file.fileName)
    const textChanges = lowered ? inFile(editor, file, lowered, onlyDeletes) : file.textChanges
    if (!textChanges) return undefined
    moved.push({ ...file, textChanges })
  }
  return moved
}

function inFile(
  editor: Editor,
  { fileName, textChanges }: FileChanges,
  lowered: LoweredFile,
  onlyDeletes: boolean,
): Change[] | undefined {
  const all: Change[] = []
  const [asked, unproven]: [Change[], Change[]] = [[], []]
  for (const change of textChanges) {
    const sure = placedImport(editor, fileName, lowered, change) ?? renaming(lowered, change)
    const moved = sure ?? movedChange(lowered, change, onlyDeletes)
    if (!moved) return undefined
    all.push(moved)
    if (sure) continue
    asked.push(change)
    unproven.push(moved)
  }
  if (asked.length > 0) {
    const text = applyChanges(lowered.text, unproven)
    const again = editor.lower(fileName, text)
    const faults = ({ parsed }: LoweredFile): number =>
      parsed.syntaxErrors.length + parsed.problems.length
    if (again && faults(again) > faults(lowered)) return undefined
    if (
      normalizeForComparison(again?.code ?? text, again) !==
      normalizeForComparison(applyChanges(lowered.code, asked), lowered)
    )
      return undefined
  }
  // Each repetition of a name gives the same edit.
  return distinct(all, (each) => (each.span.length > 0 ? JSON.stringify(each) : each))
}

function renaming(lowered: LoweredFile, { span, newText }: Change): Change | undefined {
  const generated = fromTextSpan(span)
  if (!isIdentifierName(newText) || !isIdentifierName(slice(lowered.code, generated)))
    return undefined
  const isKept = lowered.map.segmentAt(span.start)?.kind === 'kept'
  const written = isKept ? undefined : writtenName(lowered, generated)
  return written && { span: toTextSpan(written), newText }
}

function movedChange(
  lowered: LoweredFile,
  { span, newText }: Change,
  onlyDeletes: boolean,
): Change | undefined {
  const generated = fromTextSpan(span)
  const [start, end] = [userOffset(lowered, generated.start), userOffset(lowered, generated.end)]
  if (start === undefined || end === undefined || end < start) return undefined
  // What is taken out may be put in elsewhere, where it would stay lowered.
  if (!onlyDeletes && holdsConstruct(lowered, spanOf(start, end))) return undefined
  const isExact = verbatimSpan(lowered, generated) !== undefined
  const written = spanOf(start, end)
  const emptiesLine = !isExact && newText === '' && !/\n$/.test(slice(lowered.text, written))
  return { span: toTextSpan(emptiesLine ? withOwnLines(lowered.text, written) : written), newText }
}

const holdsConstruct = ({ map }: LoweredFile, { start, end }: Span): boolean =>
  map.segments.some(
    ({ kind, source }) =>
      kind !== 'kept' && source.start < source.end && source.start < end && start < source.end,
  )

/** An offset in or beside the user's text, or in text that was only put between the user's. */
function userOffset({ map, code, text }: LoweredFile, offset: number): number | undefined {
  if (offset === 0 || offset === code.length) return offset === 0 ? 0 : text.length
  const segment = map.segmentAt(offset)!
  if (segment.kind === 'kept') return map.toSource(offset)
  if (map.segmentAt(offset - 1)?.kind === 'kept') return map.toSourceEnd(offset)
  return segment.source.start === segment.source.end ? segment.source.start : undefined
}

/** Lowered code without what an edit may shift: spacing, semicolons, the place of its import. */
const normalizeForComparison = (code: string, lowered: LoweredFile | undefined): string =>
  code.replace(lowered?.runtimeImport ?? '', '').replace(/[\s;]/g, '')

function applyChanges(text: string, changes: readonly Change[]): string {
  let [result, position] = ['', 0]
  for (const { span, newText } of changes.toSorted((a, b) => a.span.start - b.span.start)) {
    result += text.slice(position, span.start) + newText
    position = span.start + span.length
  }
  return result + text.slice(position)
}
