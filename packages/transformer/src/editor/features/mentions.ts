// Finds every place where the user wrote one name. Lowering may repeat a name as several symbols (a
// variant is a type and a constant), so a search goes on from each repetition of what it has found.
import type TypeScript from 'typescript'
import { occurrences } from '../../syntax/tree.js'
import { contains, slice, type Span, spanOf } from '../../text/span.js'
import { casesAt, casesNamedAt, unlinkedMentions } from './case-mentions.js'
import { copiesOf, isShorthand, twinsAt, wordAround } from '../constructs.js'
import type { Editor } from './editor.js'
import { casePatternAt, keyAt } from '../pattern-types.js'
import {
  distinct,
  fromTextSpan,
  mappedOffsetsAt,
  mappedOffsetsOf,
  writtenName,
} from '../positions.js'
import { declaredNames, questionsAt } from './questions.js'
import { casesIn, type VariantCase } from './variants.js'

export interface Mention<Found> {
  readonly fileName: string
  /** In the user's text. */
  readonly span: Span
  /** What TypeScript said of it, unless TypeScript does not know of it. */
  readonly found?: Found | undefined
  /** For the `a` of the pattern `{ a }`: which of its two meanings is mentioned. */
  readonly shorthand?: 'binding' | 'property' | undefined
}

export interface Search<Found> {
  /** One of TypeScript's searches, in the lowered text. */
  readonly ask: (fileName: string, offset: number) => readonly Found[] | undefined
  /** The files that it looks in; by default, all. */
  readonly fileNames?: readonly string[]
  /** Whether the binding and the property of a shorthand pattern count as one name. */
  readonly joinsShorthand?: boolean
}

/** The name or the string at a cursor, in the user's text. */
export function wordSpanAt(editor: Editor, fileName: string, cursor: number): Span {
  const lowered = editor.lowered(fileName)
  const [place] = lowered ? mappedOffsetsAt(lowered, cursor) : []
  if (lowered && place?.segment.kind === 'name') return place.segment.source
  if (lowered && place?.segment.kind !== 'kept') return wordAround(lowered.text, cursor)
  const word = editor.wordAt(fileName, place?.offset ?? cursor)
  const span = word && spanOf(word.getStart(), word.end)
  return span ? (lowered?.map.toSourceSpan(span) ?? span) : spanOf(cursor)
}

export function findMentions<Found extends TypeScript.DocumentSpan>(
  editor: Editor,
  fileName: string,
  cursor: number,
  search: Search<Found>,
): Mention<Found>[] {
  const cases = casesAt(editor, fileName, cursor)
  const starts = questionsAt(editor, fileName, cursor)
  const mentions =
    cases.length > 0 ? caseMentions(editor, cases, search) : nameMentions(editor, starts, search)
  return distinct(mentions, (each) =>
    cases.length > 0 || editor.lowered(each.fileName)
      ? `${each.span.start} ${each.fileName}`
      : each,
  )
}

const searchedFiles = (
  editor: Editor,
  fileNames: readonly string[] | undefined,
  word: string,
): string[] =>
  fileNames?.flatMap((name) => editor.findFile(name)?.fileName ?? []) ?? editor.filesWith(word)

/** Each place of a word in the user's text of the lowered files, where it may be in a pattern. */
const spellings = (
  editor: Editor,
  files: readonly string[],
  word: string,
): { fileName: string; span: Span }[] =>
  files.flatMap((fileName) =>
    [...occurrences(editor.lowered(fileName)?.text ?? '', word)].map((start) => ({
      fileName,
      span: spanOf(start, start + word.length),
    })),
  )

function mentionAt<Found>(
  editor: Editor,
  fileName: string,
  generated: Span,
  found?: Found,
): Mention<Found>[] {
  const lowered = editor.lowered(fileName)
  if (!lowered) return [{ fileName, span: generated, found }]
  const span = writtenName(lowered, generated)
  if (!span) return []
  const meaning = lowered.map.segmentAt(generated.start)?.kind === 'copy' ? 'binding' : 'property'
  const shorthand = isShorthand(lowered, span.start) ? meaning : undefined
  return [{ fileName, span, found, shorthand }]
}

/** The same word in the labels that share the test which this mention is in. */
const repeatsOf = <Found>(
  editor: Editor,
  { fileName, span: { start, end } }: Mention<Found>,
): Mention<Found>[] =>
  (editor.lowered(fileName)?.repeats ?? [])
    .filter(({ of }) => contains(of, start))
    .map(({ span, of }) => ({
      fileName,
      span: spanOf(start + span.start - of.start, end + span.start - of.start),
    }))

function caseMentions<Found extends TypeScript.DocumentSpan>(
  editor: Editor,
  first: readonly VariantCase[],
  { ask, fileNames }: Search<Found>,
): Mention<Found>[] {
  const { ts } = editor
  const cases = new Set(first)
  const mentions: Mention<Found>[] = []
  for (const each of cases) {
    const [statics] = editor.declaredTypeOf(each.variant.type.name)?.members() ?? []
    const name = (editor.declarationsAt(statics?.declarationsOf?.(each.name)).at(-1) ?? each.member)
      .name!
    for (const found of ask(name.getSourceFile().fileName, name.getStart()) ?? []) {
      mentions.push(...mentionAt(editor, found.fileName, fromTextSpan(found.textSpan), found))
    }
    if (each.name === '') continue
    const files = searchedFiles(editor, fileNames, each.name)
    for (const { fileName, span } of spellings(editor, files, each.name)) {
      const found = casePatternAt(editor.document(fileName), span.start)
      const named = found ? casesIn(editor, found.space, found.pattern.name.text) : []
      if (!named.includes(each)) continue
      mentions.push({ fileName, span })
      // One pattern may match the like-named cases of two variants, which ties their names.
      for (const other of named) cases.add(other)
    }
    for (const unlinked of unlinkedMentions(editor, each, files)) {
      const { word } = unlinked
      const quote = ts.isIdentifier(word) ? 0 : 1
      const span = spanOf(word.getStart() + quote, word.end - quote)
      const shorthand = ts.isShorthandPropertyAssignment(word.parent) ? 'property' : undefined
      const [mention] = mentionAt<Found>(editor, word.getSourceFile().fileName, span)
      if (mention) mentions.push({ ...mention, shorthand }, ...repeatsOf(editor, mention))
      for (const other of unlinked.cases) cases.add(other)
    }
  }
  return mentions
}

function nameMentions<Found extends TypeScript.DocumentSpan>(
  editor: Editor,
  pending: { fileName: string; offset: number }[],
  { ask, fileNames, joinsShorthand = false }: Search<Found>,
): Mention<Found>[] {
  const known: Mention<Found>[] = []
  const unknown: Mention<Found>[] = []
  const reached = new Set<string>()
  const keyOf = (fileName: string, offset: number): string => `${offset} ${fileName}`
  for (const start of pending) {
    if (reached.has(keyOf(start.fileName, start.offset))) continue
    const results = (ask(start.fileName, start.offset) ?? []).filter(
      ({ fileName, textSpan }) => !reached.has(keyOf(fileName, textSpan.start)),
    )
    reached.add(keyOf(start.fileName, start.offset))
    for (const found of results) {
      const { fileName, textSpan } = found
      reached.add(keyOf(fileName, textSpan.start))
      const [mention] = mentionAt(editor, fileName, fromTextSpan(textSpan), found)
      if (!mention || isTagOfVariant(editor, found)) continue
      known.push(mention)

      const lowered = editor.lowered(fileName)
      unknown.push(...repeatsOf(editor, mention))
      const isCopy = lowered?.map.segmentAt(textSpan.start)?.kind === 'copy'
      if (!lowered || !(isCopy || (mention.shorthand && joinsShorthand))) continue
      const twins = twinsAt(lowered, mention.span.start)
      const shorthands = twins.filter((span) => isShorthand(lowered, span.start))
      for (const span of twins) {
        unknown.push({
          fileName,
          span,
          shorthand: shorthands.includes(span) ? 'binding' : undefined,
        })
      }
      const places = [
        ...copiesOf(lowered, [mention.span, ...twins]),
        ...(joinsShorthand
          ? shorthands.flatMap((span) => mappedOffsetsOf(lowered, span.start))
          : []),
      ]
      pending.push(...places.map(({ offset }) => ({ fileName, offset })))
    }
  }

  const [first] = known
  const name = first && slice(editor.text(first.fileName), first.span)
  if (!name) return known
  const isFound = (node: TypeScript.Node): boolean =>
    [0, 1].some((quote) =>
      reached.has(keyOf(node.getSourceFile().fileName, node.getStart() + quote)),
    )
  for (const { fileName, span } of spellings(
    editor,
    searchedFiles(editor, fileNames, name),
    name,
  )) {
    const found = keyAt(editor.document(fileName), span.start)
    if (found?.key.text !== name || !declaredNames(editor, found).some(isFound)) continue
    const shorthand = isShorthand(editor.lowered(fileName)!, span.start) ? 'property' : undefined
    unknown.push({ fileName, span, shorthand })
  }
  // Of two mentions of one span the first stands, and the one that TypeScript found says more.
  return [...known, ...unknown]
}

/** TypeScript takes equal strings of equal types for one name, though one is a variant's case. */
function isTagOfVariant(editor: Editor, { fileName, textSpan }: TypeScript.DocumentSpan): boolean {
  if (!/['"`]/.test(editor.file(fileName).text.charAt(textSpan.start - 1))) return false
  const word = editor.wordAt(fileName, textSpan.start)
  return !!word && casesNamedAt(editor, word).length > 0
}
