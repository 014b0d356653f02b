// Semantic highlighting and inlay hints.
import type TypeScript from 'typescript'
import type { LoweredFile } from '../../lower/lower-file.js'
import { Lines } from '../../text/lines.js'
import { spanOf } from '../../text/span.js'
import { isAtUse, variableBindings } from '../bindings.js'
import { patternsAt } from '../constructs.js'
import { variableBindingType } from './binding-types.js'
import { toUserDeclaration } from './definitions.js'
import type { Editor, Overrides } from './editor.js'
import { Names } from './names.js'
import { distinct, fromTextSpan, toTextSpan, touches, writtenName } from '../positions.js'

export function decorations(editor: Editor): Overrides {
  const { service } = editor
  return {
    getEncodedSemanticClassifications(fileName, span, format) {
      const lowered = editor.lowered(fileName)
      if (!lowered) return service.getEncodedSemanticClassifications(fileName, span, format)
      const found = service.getEncodedSemanticClassifications(
        fileName,
        sameLines(lowered, span),
        format,
      )
      const tokens: [start: number, length: number, type: number][] = []
      for (let index = 0; index < found.spans.length; index += 3) {
        const [start = 0, length = 0, type = 0] = found.spans.slice(index, index + 3)
        const written = writtenName(lowered, spanOf(start, start + length))
        // The variable of a binding has a suffix.
        const isWhole =
          written &&
          (written.end - written.start === length || lowered.map.segmentAt(start)?.kind === 'copy')
        if (isWhole) tokens.push([written.start, written.end - written.start, type])
      }
      const ordered = distinct(tokens, ([start]) => start).sort(([left], [right]) => left - right)
      return { ...found, spans: ordered.flat() }
    },

    provideInlayHints(fileName, span, preferences) {
      const lowered = editor.lowered(fileName)
      const names = new Names(editor, fileName)
      const hints = service
        .provideInlayHints(fileName, lowered ? sameLines(lowered, span) : span, preferences)
        .map((hint) => inUserWords(editor, names, hint))
      if (!lowered) return hints
      const placed = hints.flatMap((hint) => {
        const position = hintPosition(editor, lowered, hint)
        return position !== undefined && touches(fromTextSpan(span), position)
          ? { ...hint, position }
          : []
      })
      const typed = preferences?.includeInlayVariableTypeHints
        ? bindingHints(editor, fileName, lowered, span)
        : []
      return distinct(
        [...typed, ...placed].sort((left, right) => left.position - right.position),
        ({ position, kind }) => `${position} ${kind}`,
      )
    },
  }
}

function bindingHints(
  editor: Editor,
  fileName: string,
  lowered: LoweredFile,
  range: TypeScript.TextSpan,
): TypeScript.InlayHint[] {
  const names = new Names(editor, fileName)
  return variableBindings(lowered).flatMap(({ span }) => {
    const type =
      touches(fromTextSpan(range), span.end) && variableBindingType(editor, fileName, span.start)
    return type
      ? {
          text: `: ${names.reword(type)}`,
          position: span.end,
          kind: editor.ts.InlayHintKind.Type,
          whitespaceBefore: true,
        }
      : []
  })
}

/** Lowering keeps each line's number. */
function sameLines({ text, code }: LoweredFile, span: TypeScript.TextSpan): TypeScript.TextSpan {
  const [user, generated] = [new Lines(text), new Lines(code)]
  const start = generated.offsetAt(user.lineAt(span.start), 0)
  return toTextSpan(spanOf(start, generated.offsetAt(user.lineAt(span.start + span.length) + 1, 0)))
}

/** A parameter's name stands before the user's argument; a type, after the user's name. */
function hintPosition(
  { ts }: Editor,
  lowered: LoweredFile,
  { position, kind }: TypeScript.InlayHint,
): number | undefined {
  const { map } = lowered
  if (kind === ts.InlayHintKind.Parameter) {
    const [kind, start] = [map.segmentAt(position)?.kind, map.toSource(position)]
    return kind === 'kept' || (kind === 'copy' && isAtUse(lowered, start)) ? start : undefined
  }
  const segment = map.segmentAt(position - 1)
  const end = map.toSourceEnd(position)
  const isBinding = segment?.kind === 'copy' && patternsAt(lowered, end).at(-1)?.kind === 'binding'
  return segment?.kind === 'kept' || isBinding ? end : undefined
}

function inUserWords(
  editor: Editor,
  names: Names,
  hint: TypeScript.InlayHint,
): TypeScript.InlayHint {
  const displayParts = hint.displayParts?.map(({ text, span, file }) => ({
    text: names.reword(text),
    file,
    span:
      span && file ? toUserDeclaration(editor, { fileName: file, textSpan: span }).textSpan : span,
  }))
  return { ...hint, text: names.reword(hint.text), displayParts }
}
