import type TypeScript from 'typescript'
import { companionSuffix } from '../../diagnostics/wording.js'
import type { LoweredFile } from '../../lower/lower-file.js'
import { toUserAction } from './code-actions.js'
import { variablesAt } from '../bindings.js'
import { switchAt } from '../constructs.js'
import {
  type Description,
  describeCase,
  describeVariant,
  undocumented,
  withoutOwnThis,
} from './descriptions.js'
import type { Editor, Overrides } from './editor.js'
import { Names } from './names.js'
import { patternCompletions, patternDetails, patternSource } from './pattern-completions.js'
import { fromTextSpan, toTextSpan, verbatimSpan } from '../positions.js'
import { type Typing, typingOffset } from '../typing.js'
import { caseDeclaredBy, caseNameOf, variantDeclaredBy } from './variants.js'

export function completions(editor: Editor): Overrides {
  const { service } = editor
  const typingAt = (fileName: string, position: number): Typing | undefined => {
    const lowered = editor.lowered(fileName)
    return lowered ? typingOffset(lowered, position) : { offset: position, isExact: true }
  }

  function describe(declarations: readonly TypeScript.Node[]): Description | undefined {
    const variant = variantDeclaredBy(editor, declarations)
    const found = caseDeclaredBy(editor, declarations)
    return variant ? describeVariant(editor, variant) : found && describeCase(editor, found)
  }

  return {
    getCompletionsAtPosition(fileName, position, options, format) {
      const patterns = patternCompletions(editor, fileName, position, options)
      if (patterns) return patterns
      const typing = typingAt(fileName, position)
      const found =
        typing && service.getCompletionsAtPosition(fileName, typing.offset, options, format)
      if (!found) return undefined

      const names = new Names(editor, fileName)
      // Another module's export, or a property, may well have the name of a generated local.
      const isMadeUp = ({
        name,
        kind,
        data,
        insertText = name,
      }: TypeScript.CompletionEntry): boolean =>
        (names.isGenerated(name) &&
          (companionSuffix.test(name) || !(data || found.isMemberCompletion))) ||
        names.areIn(insertText.replace(name, '')) ||
        (kind !== editor.ts.ScriptElementKind.string && caseNameOf(name) !== name)
      const lowered = editor.lowered(fileName)
      const variables =
        lowered && !found.isMemberCompletion
          ? variablesAt(lowered, position)
          : new Map<string, string>()
      const bindings = [...variables].flatMap(([name, variable]) =>
        found.entries
          .filter((entry) => entry.name === variable)
          .map((entry) => ({ ...entry, name, kind: editor.ts.ScriptElementKind.constElement })),
      )
      const isHidden = ({ name }: TypeScript.CompletionEntry): boolean =>
        bindings.some((each) => each.name === name)
      const entries = [
        ...bindings,
        ...found.entries.filter((entry) => !isMadeUp(entry) && !isHidden(entry)),
      ]
      return lowered
        ? inUserText(lowered, position, typing, { ...found, entries })
        : { ...found, entries }
    },

    getCompletionEntryDetails(fileName, position, name, format, source, preferences, data) {
      if (source === patternSource) return patternDetails(editor, fileName, position, name)
      const offset = typingAt(fileName, position)?.offset
      if (offset === undefined) return undefined
      const found = service.getCompletionEntryDetails(
        fileName,
        offset,
        name,
        format,
        source,
        preferences,
        data,
      )
      if (!found) {
        const lowered = editor.lowered(fileName)
        const isBinding = lowered && variablesAt(lowered, position).has(name)
        return isBinding
          ? {
              ...undocumented(editor.ts.ScriptElementKind.constElement, `const ${name}`),
              name,
              kindModifiers: '',
            }
          : undefined
      }
      const own = found.displayParts.some(({ text }) => companionSuffix.test(text))
        ? describe(editor.declarationsOfEntry(fileName, offset, { name, source, data }))
        : undefined
      const codeActions = found.codeActions?.flatMap((action) =>
        toUserAction(editor, fileName, action),
      )
      return new Names(editor, fileName).documented({
        ...found,
        displayParts: withoutOwnThis(found.displayParts),
        ...own,
        codeActions,
      })
    },
  }
}

function inUserText(
  lowered: LoweredFile,
  position: number,
  { isExact }: Typing,
  found: TypeScript.CompletionInfo,
): TypeScript.CompletionInfo {
  const move = (span: TypeScript.TextSpan | undefined): TypeScript.TextSpan | undefined => {
    const written = span && isExact && verbatimSpan(lowered, fromTextSpan(span))
    return written ? toTextSpan(written) : undefined
  }
  const isInPatternSwitch = switchAt(lowered, position) !== undefined
  const entries = found.entries.flatMap((entry) => {
    // TypeScript offers to fill the generated switch on the tag with strings.
    if (isInPatternSwitch && entry.source === 'SwitchCases/') return []
    if (!entry.replacementSpan) return entry
    const replacementSpan = move(entry.replacementSpan)
    return replacementSpan ? { ...entry, replacementSpan } : []
  })
  return { ...found, entries, optionalReplacementSpan: move(found.optionalReplacementSpan) }
}
