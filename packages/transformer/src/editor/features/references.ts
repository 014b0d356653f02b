// References, highlights and rename.
import type TypeScript from 'typescript'
import { slice } from '../../text/span.js'
import { casesAt } from './case-mentions.js'
import { fieldAt, patternsAt } from '../constructs.js'
import { toUserDeclaration } from './definitions.js'
import type { Editor, Overrides } from './editor.js'
import { findMentions, type Mention, wordSpanAt } from './mentions.js'
import { Names } from './names.js'
import { fromTextSpan, toTextSpan, toUserSpan, withoutQuotes, writtenName } from '../positions.js'
import { questionsAt } from './questions.js'

export function references(editor: Editor): Overrides {
  const { ts, service } = editor

  /** What TypeScript found, at the user's range. */
  function entryOf<Found extends TypeScript.DocumentSpan>({
    fileName,
    span,
    found,
  }: Mention<Found>): Partial<Found> & TypeScript.DocumentSpan {
    const lowered = editor.lowered(fileName)
    if (found && !lowered) return found
    const isKept = found && lowered?.map.segmentAt(found.textSpan.start)?.kind === 'kept'
    const contextSpan = isKept && found.contextSpan && toUserSpan(lowered, found.contextSpan)
    const known: Partial<Found> = found ?? {}
    return { ...known, fileName, textSpan: toTextSpan(span), contextSpan: contextSpan || undefined }
  }

  function findReferences(
    fileName: string,
    position: number,
  ): TypeScript.ReferencedSymbol[] | undefined {
    const definitionOf = new Map<object | undefined, TypeScript.ReferencedSymbolDefinitionInfo>()
    const mentions = findMentions(editor, fileName, position, {
      ask: (name, offset) =>
        service.findReferences(name, offset)?.flatMap(({ definition, references }) => {
          for (const each of references) definitionOf.set(each, definition)
          return references
        }),
    })
    const [first] = definitionOf.values()
    if (!first) return undefined
    const groups = new Map<object, TypeScript.ReferencedSymbol>()
    for (const mention of mentions) {
      const definition = definitionOf.get(mention.found) ?? first
      const group = groups.get(definition) ?? { definition: reworded(definition), references: [] }
      groups.set(definition, group)
      group.references.push({ isWriteAccess: false, ...entryOf(mention) })
    }
    return [...groups.values()]
  }

  function reworded(
    definition: TypeScript.ReferencedSymbolDefinitionInfo,
  ): TypeScript.ReferencedSymbolDefinitionInfo {
    const names = new Names(editor, definition.fileName)
    const moved = names.documented(toUserDeclaration(editor, definition))
    return { ...moved, name: names.reword(moved.name) }
  }

  return {
    findReferences,

    getReferencesAtPosition: (fileName, position) =>
      findReferences(fileName, position)?.flatMap((group) => group.references),

    // tsserver calls this with our own answers, when it joins those of several projects.
    updateIsDefinitionOfReferencedSymbols: (groups, known) =>
      groups.some(({ references }) => references.some((each) => editor.lowered(each.fileName))) ||
      service.updateIsDefinitionOfReferencedSymbols(groups, known),

    getFileReferences: (fileName) =>
      service.getFileReferences(fileName).flatMap((found) => {
        const lowered = editor.lowered(found.fileName)
        const generated = fromTextSpan(found.textSpan)
        const span = lowered ? writtenName(lowered, generated) : generated
        return span ? { ...found, ...entryOf({ fileName: found.fileName, span, found }) } : []
      }),

    getDocumentHighlights(fileName, position, fileNames) {
      const isPlain = fileNames.every((name) => !editor.lowered(name))
      if (isPlain) return service.getDocumentHighlights(fileName, position, fileNames)
      const mentions = findMentions(editor, fileName, position, {
        fileNames,
        ask: (name, offset) =>
          service
            .getDocumentHighlights(name, offset, [...new Set([...fileNames, name])])
            ?.flatMap((file) =>
              file.highlightSpans.map((span) => ({ ...span, fileName: file.fileName })),
            ),
      })
      const files = [...new Set(mentions.map((each) => each.fileName))]
      const searched = new Set(fileNames.map((name) => editor.findFile(name)?.fileName))
      return files
        .filter((name) => searched.has(name))
        .map((name) => ({
          fileName: name,
          highlightSpans: mentions
            .filter((each) => each.fileName === name)
            .map((each) => ({ kind: ts.HighlightSpanKind.reference, ...entryOf(each) })),
        }))
    },

    getRenameInfo: (fileName, position, preferences) =>
      renameInfo(editor, fileName, position, preferences),

    findRenameLocations(fileName, position, inStrings, inComments, preferences) {
      const settings =
        typeof preferences === 'object'
          ? preferences
          : { providePrefixAndSuffixTextForRename: preferences }
      const joinsShorthand = !settings.providePrefixAndSuffixTextForRename
      const mentions = findMentions(editor, fileName, position, {
        joinsShorthand,
        ask: (name, offset) =>
          service.findRenameLocations(name, offset, inStrings, inComments, settings),
      })
      return mentions.map((mention) => {
        if (!mention.shorthand || joinsShorthand) return entryOf(mention)
        const text = editor.text(mention.fileName)
        const name = slice(text, mention.span)
        return mention.shorthand === 'binding'
          ? { ...entryOf(mention), prefixText: `${name}: ` }
          : { ...entryOf(mention), suffixText: `: ${name}` }
      })
    },
  }
}

const refusal = (localizedErrorMessage: string): TypeScript.RenameInfo => ({
  canRename: false,
  localizedErrorMessage,
})

function renameInfo(
  editor: Editor,
  fileName: string,
  position: number,
  preferences: TypeScript.UserPreferences | undefined,
): TypeScript.RenameInfo {
  const lowered = editor.lowered(fileName)
  const text = editor.text(fileName)
  const word = withoutQuotes(text, wordSpanAt(editor, fileName, position))
  const cases = casesAt(editor, fileName, position)
  const [found] = cases
  if (cases.some(({ tag }) => tag.getSourceFile().isDeclarationFile)) {
    return refusal('You cannot rename a case that is declared in a .d.ts file.')
  }
  if (found) {
    return {
      canRename: true,
      displayName: found.name,
      fullDisplayName: `${found.variant.name}.${found.name}`,
      kind: editor.ts.ScriptElementKind.enumMemberElement,
      kindModifiers: '',
      triggerSpan: toTextSpan(word),
    }
  }

  const pattern = lowered && patternsAt(lowered, position).at(-1)
  if (pattern?.kind === 'case' && position >= pattern.name.span.start) {
    return refusal('Only a case of a variant declaration can be renamed from a pattern.')
  }
  // A field's label is an element of a tuple, which cannot be renamed, and a parameter, which can.
  const at = questionsAt(editor, fileName, position).at(
    lowered && fieldAt(lowered, position) ? -1 : 0,
  )
  const cannot = refusal('You cannot rename this element.')
  if (!at) return cannot
  const info = editor.service.getRenameInfo(at.fileName, at.offset, preferences ?? {})
  if (!info.canRename) return info
  // `case` and `p`, for two, have no declaration that the user wrote.
  const isGenerated = editor.service
    .getDefinitionAtPosition(at.fileName, at.offset)
    ?.some(({ fileName, textSpan, name }) => {
      const map = editor.lowered(fileName)?.map
      return name === info.displayName && map?.segmentAt(textSpan.start)?.kind === 'generated'
    })
  const asked = editor.lowered(at.fileName)
  const written = !asked || writtenName(asked, fromTextSpan(info.triggerSpan))
  if (isGenerated || !written) return cannot
  const names = new Names(editor, fileName)
  return {
    ...info,
    displayName: names.reword(info.displayName),
    fullDisplayName: names.reword(info.fullDisplayName),
    triggerSpan: at.isKept ? toUserSpan(lowered, info.triggerSpan) : toTextSpan(word),
  }
}
