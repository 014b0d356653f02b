import type TypeScript from 'typescript'
import { offsetsToAsk } from '../constructs.js'
import { toUserDeclaration } from './definitions.js'
import type { Editor, Overrides } from './editor.js'
import { Names } from './names.js'
import { fromTextSpan, toUserSpan, writtenName } from '../positions.js'
import { caseNameOf } from './variants.js'

type Item = TypeScript.CallHierarchyItem

export function callHierarchy(editor: Editor): Overrides {
  const { service } = editor

  function toUserItem(item: Item): Item {
    const lowered = editor.lowered(item.file)
    if (!lowered) return item
    const names = new Names(editor, item.file)
    const { textSpan, contextSpan } = toUserDeclaration<TypeScript.DocumentSpan>(editor, {
      fileName: item.file,
      textSpan: item.selectionSpan,
      contextSpan: item.span,
    })
    const isFile = item.selectionSpan.length === 0
    return {
      ...item,
      name: names.reword(caseNameOf(item.name)),
      containerName: item.containerName && names.reword(item.containerName),
      span: isFile ? { start: 0, length: lowered.text.length } : (contextSpan ?? textSpan),
      selectionSpan: isFile ? item.selectionSpan : textSpan,
    }
  }

  /** The calls that the user wrote. */
  function writtenCalls(fileName: string, spans: TypeScript.TextSpan[]): TypeScript.TextSpan[] {
    const lowered = editor.lowered(fileName)
    if (!lowered) return spans
    return spans
      .filter((span) => writtenName(lowered, fromTextSpan(span)))
      .map((span) => toUserSpan(lowered, span))
  }

  /** Of a name's places, the one that is a function. The start of a file stands for the file. */
  function callableAt(fileName: string, position: number): number[] {
    const lowered = editor.lowered(fileName)
    if (!lowered || position === 0) return [position]
    const offset = offsetsToAsk(lowered, position).find((each) =>
      service.prepareCallHierarchy(fileName, each),
    )
    return offset === undefined ? [] : [offset]
  }

  return {
    prepareCallHierarchy(fileName, position) {
      const [found] = callableAt(fileName, position).map((offset) =>
        service.prepareCallHierarchy(fileName, offset),
      )
      return Array.isArray(found) ? found.map(toUserItem) : found && toUserItem(found)
    },

    provideCallHierarchyIncomingCalls: (fileName, position) =>
      callableAt(fileName, position)
        .flatMap((offset) => service.provideCallHierarchyIncomingCalls(fileName, offset))
        .map(({ from, fromSpans }) => ({
          from: toUserItem(from),
          fromSpans: writtenCalls(from.file, fromSpans),
        }))
        .filter(({ fromSpans }) => fromSpans.length > 0),

    provideCallHierarchyOutgoingCalls: (fileName, position) =>
      callableAt(fileName, position)
        .flatMap((offset) => service.provideCallHierarchyOutgoingCalls(fileName, offset))
        .map(({ to, fromSpans }) => ({
          to: toUserItem(to),
          fromSpans: writtenCalls(fileName, fromSpans),
        }))
        .filter(({ fromSpans }) => fromSpans.length > 0),
  }
}
