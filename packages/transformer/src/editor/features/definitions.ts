// Go to definition, to type definition and to implementation, and the search for symbols.
import type TypeScript from 'typescript'
import { occurrences } from '../../syntax/tree.js'
import { contains, slice, spanOf } from '../../text/span.js'
import { casesAt } from './case-mentions.js'
import type { Editor, Overrides } from './editor.js'
import { wordSpanAt } from './mentions.js'
import { Names } from './names.js'
import { distinct, fromTextSpan, toTextSpan, toUserSpan } from '../positions.js'
import { type Question, questionsAt } from './questions.js'
import { caseNameOf, type VariantCase } from './variants.js'

type Definition = TypeScript.DefinitionInfo

/** A declaration in the user's text. A generated one gives the variant or the case that it is from. */
export function toUserDeclaration<Found extends TypeScript.DocumentSpan>(
  editor: Editor,
  found: Found,
): Found {
  const lowered = editor.lowered(found.fileName)
  if (!lowered) return found
  const textSpan = toUserSpan(lowered, found.textSpan)
  if (lowered.map.segmentAt(found.textSpan.start)?.kind === 'kept') {
    const contextSpan = found.contextSpan && toUserSpan(lowered, found.contextSpan)
    return { ...found, textSpan, contextSpan }
  }
  const owner = lowered.parsed.variants
    .flatMap((variant) => [variant, ...variant.cases])
    .find(({ name, span }) => contains(name.span, textSpan.start) || span.start === textSpan.start)
  return owner
    ? { ...found, textSpan: toTextSpan(owner.name.span), contextSpan: toTextSpan(owner.span) }
    : { ...found, textSpan, contextSpan: undefined }
}

function caseDefinition({ ts }: Editor, { variant, name, member }: VariantCase): Definition {
  return {
    fileName: member.getSourceFile().fileName,
    textSpan: toTextSpan(spanOf(member.name!.getStart(), member.name!.end)),
    kind: ts.ScriptElementKind.enumMemberElement,
    name,
    containerKind: ts.ScriptElementKind.enumElement,
    containerName: variant.name,
  }
}

export function definitions(editor: Editor): Overrides {
  const { service } = editor

  /** Asks at the cursor's place, and gives each declaration of the user's once. */
  function locate<Found extends TypeScript.DocumentSpan>(
    fileName: string,
    position: number,
    ask: (question: Question) => readonly Found[] | undefined,
  ): Found[] | undefined {
    const [question] = questionsAt(editor, fileName, position)
    const found = question && ask(question)
    return (
      found &&
      distinct(
        found.map((each) => toUserDeclaration(editor, each)),
        (each) =>
          editor.lowered(each.fileName) ? `${each.textSpan.start} ${each.fileName}` : each,
      )
    )
  }

  function named<Found extends { fileName: string; name: string; containerName: string }>(
    found: Found,
  ): Found {
    const names = new Names(editor, found.fileName)
    const containerName = found.containerName && names.reword(found.containerName)
    return { ...found, name: names.reword(found.name), containerName }
  }

  function caseDefinitions(fileName: string, position: number): Definition[] | undefined {
    const cases = casesAt(editor, fileName, position)
    if (cases.length === 0) return undefined
    return cases.map((each) => toUserDeclaration(editor, caseDefinition(editor, each)))
  }

  return {
    getDefinitionAtPosition: (fileName, position, ...rest) =>
      caseDefinitions(fileName, position) ??
      locate(fileName, position, (at) =>
        service.getDefinitionAtPosition(at.fileName, at.offset, ...rest),
      )?.map(named),

    getDefinitionAndBoundSpan(fileName, position) {
      const lowered = editor.lowered(fileName)
      let textSpan = toTextSpan(wordSpanAt(editor, fileName, position))
      const found =
        caseDefinitions(fileName, position) ??
        locate(fileName, position, (at) => {
          const bound = service.getDefinitionAndBoundSpan(at.fileName, at.offset)
          if (bound && at.isKept) textSpan = toUserSpan(lowered, bound.textSpan)
          return bound?.definitions
        })?.map(named)
      return found && { definitions: found, textSpan }
    },

    getTypeDefinitionAtPosition: (fileName, position) =>
      locate(fileName, position, (at) =>
        service.getTypeDefinitionAtPosition(at.fileName, at.offset),
      )?.map(named),

    getImplementationAtPosition: (fileName, position) =>
      locate(fileName, position, (at) =>
        service.getImplementationAtPosition(at.fileName, at.offset),
      )?.map((each) => ({
        ...each,
        displayParts: new Names(editor, each.fileName).parts(each.displayParts),
      })),

    getNavigateToItems(...query) {
      const items = service.getNavigateToItems(...query).flatMap((item) => {
        const lowered = editor.lowered(item.fileName)
        if (!lowered) return [item]
        const moved = toUserDeclaration<TypeScript.DocumentSpan>(editor, item)
        const name = caseNameOf(item.name)
        const written = slice(lowered.text, fromTextSpan(moved.textSpan))
        const isKept = lowered.map.segmentAt(item.textSpan.start)?.kind === 'kept'
        const isUsers = isKept || (name !== '' && !occurrences(written, name).next().done)
        return isUsers ? [named({ ...item, name, textSpan: moved.textSpan })] : []
      })
      return distinct(items, (item) =>
        editor.lowered(item.fileName) ? `${item.textSpan.start} ${item.fileName}` : item,
      )
    },
  }
}
