// Hover and signature help.
import type TypeScript from 'typescript'
import type { LoweredFile } from '../../lower/lower-file.js'
import { slice } from '../../text/span.js'
import { casesAt } from './case-mentions.js'
import { offsetsToAsk } from './constructs.js'
import { type Description, describeCase, describeVariant } from './descriptions.js'
import type { Editor, Overrides, Word } from './editor.js'
import { Names } from './names.js'
import { fromTextSpan, toTextSpan, toUserSpan } from './positions.js'
import { typingOffset } from './typing.js'
import { variantNamedBy } from './variants.js'
import { wordSpanAt } from './mentions.js'

export function hover(editor: Editor): Overrides {
  const { service } = editor
  return {
    getQuickInfoAtPosition(fileName, position, ...rest) {
      const lowered = editor.lowered(fileName)
      const offsets = offsetsToAsk(lowered, position)
      const [offset] = offsets
      if (offset === undefined) return undefined
      const names = new Names(editor, fileName)
      const info = service.getQuickInfoAtPosition(fileName, offset, ...rest)
      const word = editor.wordAt(fileName, offset)
      const own = word && describeWord(editor, word, offsets)
      if (own) {
        const textSpan = toTextSpan(wordSpanAt(editor, fileName, position))
        return names.documented({ ...own, kindModifiers: info?.kindModifiers ?? '', textSpan })
      }
      return (
        info &&
        names.documented(lowered ? inUserText(editor, lowered, fileName, position, info) : info)
      )
    },

    getSignatureHelpItems(fileName, position, options) {
      const lowered = editor.lowered(fileName)
      const offset = lowered ? typingOffset(lowered, position)?.offset : position
      if (offset === undefined) return undefined
      const help = service.getSignatureHelpItems(fileName, offset, options)
      if (!help) return undefined
      // The call may be one that lowering put around a switch expression.
      const parenthesis = lowered?.code.slice(0, help.applicableSpan.start).trimEnd().length
      if (parenthesis && lowered?.map.segmentAt(parenthesis - 1)?.kind === 'generated') {
        return undefined
      }
      const names = new Names(editor, fileName)
      return {
        ...help,
        applicableSpan: toUserSpan(lowered, help.applicableSpan),
        items: help.items.map((item) => ({
          ...names.documented(item),
          prefixDisplayParts: names.parts(item.prefixDisplayParts),
          suffixDisplayParts: names.parts(item.suffixDisplayParts),
          parameters: item.parameters.map((parameter) => names.documented(parameter)),
        })),
      }
    },
  }
}

function describeWord(
  editor: Editor,
  word: Word,
  offsets: readonly number[],
): Description | undefined {
  const { ts, checker } = editor
  const { fileName } = word.getSourceFile()
  const [found] = casesAt(editor, fileName, offsets)
  if (found) {
    const call = word.parent.parent
    const isCalled =
      ts.isPropertyAccessExpression(word.parent) &&
      ts.isCallExpression(call) &&
      call.expression === word.parent &&
      ts.isMethodDeclaration(found.member)
    return describeCase(editor, found, isCalled ? checker.getResolvedSignature(call) : undefined)
  }
  const symbol = ts.isIdentifier(word) ? checker.getSymbolAtLocation(word) : undefined
  const variant = symbol && variantNamedBy(editor, symbol)
  return variant && describeVariant(editor, variant)
}

function inUserText(
  editor: Editor,
  lowered: LoweredFile,
  fileName: string,
  position: number,
  info: TypeScript.QuickInfo,
): TypeScript.QuickInfo {
  const isKept = lowered.map.segmentAt(info.textSpan.start)?.kind === 'kept'
  const textSpan = isKept
    ? toUserSpan(lowered, info.textSpan)
    : toTextSpan(wordSpanAt(editor, fileName, position))
  // In an accessor, `this` is a constant.
  const isRenamedThis = !isKept && slice(lowered.text, fromTextSpan(textSpan)) === 'this'
  const parts = info.displayParts
  const displayParts = isRenamedThis && parts?.[0]?.text === 'const' ? parts.slice(2) : parts
  return { ...info, textSpan, displayParts }
}
