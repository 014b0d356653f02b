// Hover and signature help.
import type TypeScript from 'typescript'
import { slice } from '../../text/span.js'
import { variableBindingType } from './binding-types.js'
import { casesAt } from './case-mentions.js'
import { fieldAt, wordAround } from '../constructs.js'
import {
  type Description,
  describeCase,
  describeField,
  describeMatched,
  describeVariant,
  undocumented,
  withoutOwnThis,
} from './descriptions.js'
import type { Editor, Overrides } from './editor.js'
import { wordSpanAt } from './mentions.js'
import { Names } from './names.js'
import { casePatternAt } from '../pattern-types.js'
import { toTextSpan, toUserSpan } from '../positions.js'
import { type Question, questionsAt } from './questions.js'
import { switchKindAt } from '../switch-kinds.js'
import { tryAt } from '../tries.js'
import { typingOffset } from '../typing.js'
import { variantAround, variantDeclaredBy } from './variants.js'

export function hover(editor: Editor): Overrides {
  const { service } = editor
  return {
    getQuickInfoAtPosition(fileName, position, ...rest) {
      const lowered = editor.lowered(fileName)
      const names = new Names(editor, fileName)
      const keyword =
        describeTry(editor, fileName, position) ?? describeSwitch(editor, fileName, position)
      if (keyword) return names.documented({ ...keyword, kindModifiers: '' })
      const [question] = questionsAt(editor, fileName, position)
      const info =
        question && service.getQuickInfoAtPosition(question.fileName, question.offset, ...rest)
      const written = wordSpanAt(editor, fileName, position)
      const own = describeAt(editor, fileName, position, question)
      if (own) {
        const kindModifiers = info?.kindModifiers ?? ''
        return names.documented({ ...own, kindModifiers, textSpan: toTextSpan(written) })
      }
      if (!info) return undefined

      const { isKept } = question
      const textSpan = isKept ? toUserSpan(lowered, info.textSpan) : toTextSpan(written)
      const parts = info.displayParts && withoutOwnThis(info.displayParts)
      // In an accessor, `this` is a constant.
      const isThis = !isKept && slice(editor.text(fileName), written) === 'this'
      const displayParts = isThis && parts?.[0]?.text === 'const' ? parts.slice(2) : parts
      const documentation = info.documentation?.length
        ? info.documentation
        : sharedFieldDoc(editor, question)
      return names.documented({ ...info, textSpan, displayParts, documentation })
    },

    getSignatureHelpItems(fileName, position, options) {
      const lowered = editor.lowered(fileName)
      const offset = lowered ? typingOffset(lowered, position)?.offset : position
      if (offset === undefined) return undefined
      const help = service.getSignatureHelpItems(fileName, offset, options)
      if (!help) return undefined
      // The call may be one that lowering put around a switch expression.
      const parenthesis = help.applicableSpan.start - 1
      if (lowered?.map.segmentAt(parenthesis)?.kind === 'generated') return undefined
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

function describeTry(
  editor: Editor,
  fileName: string,
  cursor: number,
): (Description & { textSpan: TypeScript.TextSpan }) | undefined {
  const found = tryAt(editor.document(fileName), cursor)
  return (
    found && {
      ...undocumented(editor.ts.ScriptElementKind.keyword, found.text),
      textSpan: toTextSpan(found.span),
    }
  )
}

function describeSwitch(
  editor: Editor,
  fileName: string,
  cursor: number,
): ReturnType<typeof describeTry> {
  const found = switchKindAt(editor.document(fileName), cursor)
  return (
    found && {
      ...undocumented(editor.ts.ScriptElementKind.keyword, found.title),
      documentation: [{ kind: 'text', text: found.explanation }],
      textSpan: toTextSpan(found.span),
    }
  )
}

/** A field, a binding, a case or a variant; anything else is for TypeScript to describe. */
function describeAt(
  editor: Editor,
  fileName: string,
  cursor: number,
  question: Question | undefined,
): Description | undefined {
  const { ts } = editor
  const lowered = editor.lowered(fileName)
  const field = lowered && fieldAt(lowered, cursor)
  if (field) return describeField(editor, lowered.text, field)
  const bound = variableBindingType(editor, fileName, cursor)
  if (bound) {
    const name = slice(editor.text(fileName), wordAround(editor.text(fileName), cursor))
    return undocumented(ts.ScriptElementKind.constElement, `const ${name}: ${bound}`)
  }
  const matched = casePatternAt(editor.document(fileName), cursor)
  const inPattern = matched && describeMatched(editor, matched.space, matched.pattern.name.text)
  const word = question && editor.wordAt(question.fileName, question.offset)
  if (inPattern || !word) return inPattern
  const [found] = casesAt(editor, fileName, cursor)
  if (found) {
    const call = word.parent.parent
    const isCalled =
      ts.isPropertyAccessExpression(word.parent) &&
      ts.isCallExpression(call) &&
      call.expression === word.parent &&
      ts.isMethodDeclaration(found.member)
    return describeCase(editor, found, isCalled ? editor.resolveCall(call) : undefined)
  }
  const variant = variantDeclaredBy(
    editor,
    ts.isIdentifier(word) ? editor.declarationsOf(word) : [],
  )
  return variant && describeVariant(editor, variant)
}

/** The union repeats a shared field in each case, and only the class has its doc comment. */
function sharedFieldDoc(
  editor: Editor,
  { fileName, offset }: Question,
): TypeScript.SymbolDisplayPart[] {
  const { ts } = editor
  const word = editor.wordAt(fileName, offset)
  const declaration = word && editor.declarationsOf(word).find(ts.isPropertySignature)
  const [first] = (declaration && variantAround(editor, declaration)?.cases.values()) ?? []
  const field = (first?.member.parent as TypeScript.ClassDeclaration | undefined)?.members.find(
    (each) => ts.isPropertyDeclaration(each) && each.name.getText() === word!.text,
  )
  return field ? editor.docComment(field.name!).documentation : []
}
