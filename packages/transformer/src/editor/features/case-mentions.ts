// TypeScript does not link a case's declaration to a pattern, to `s.case === 'circle'`, or to an
// arm of `match`. These links are made here.
import type TypeScript from 'typescript'
import { occurrences, withoutParentheses } from '../../syntax/tree.js'
import { offsetsToAsk } from '../constructs.js'
import type { Editor, Word } from './editor.js'
import { casePatternAt } from '../pattern-types.js'
import {
  caseDeclaredBy,
  casesIn,
  type Variant,
  variantAround,
  type VariantCase,
  variantDeclaredBy,
  variantsIn,
} from './variants.js'

/** The cases that a word names: several where a subject may be of two variants that share a name. */
export function casesNamedAt(editor: Editor, word: Word): VariantCase[] {
  const declared = caseDeclaredBy(editor, editor.declarationsOf(word))
  return declared ? [declared] : unlinkedCases(editor, word)
}

/** The mentions of a case that TypeScript's own search misses. */
export function unlinkedMentions(
  editor: Editor,
  target: VariantCase,
  fileNames: readonly string[],
): { word: Word; cases: VariantCase[] }[] {
  return fileNames
    .map((fileName) => editor.file(fileName))
    .filter((file) => !file.isDeclarationFile)
    .flatMap((file) =>
      [...occurrences(file.text, target.name)].flatMap((offset) => {
        const word = editor.wordAt(file.fileName, offset)
        const cases = word?.text === target.name ? unlinkedCases(editor, word) : []
        return word && cases.includes(target) ? { word, cases } : []
      }),
    )
}

const unlinkedCases = (editor: Editor, word: Word): VariantCase[] =>
  [...ownersOfKey(editor, word), ...ownersOfTag(editor, word)].flatMap(
    (variant) => variant.cases.get(word.text) ?? [],
  )

/** `match(shape, { circle: ... })` and `Shape[cases].circle`. */
function ownersOfKey(editor: Editor, word: Word): Variant[] {
  const { ts } = editor
  const { parent } = word
  if (ts.isPropertyAccessExpression(parent) && parent.name === word) {
    const table = parent.expression
    return ts.isElementAccessExpression(table) ? namedVariant(editor, table.expression) : []
  }
  if (!ts.isObjectLiteralElement(parent) || parent.name !== word) return []
  const call = parent.parent.parent
  if (!ts.isCallExpression(call) || call.arguments[1] !== parent.parent) return []
  // The keys of any other argument are declared somewhere; those of arms come from a mapped type.
  const { declaration, parameters } = editor.resolveCall(call) ?? {}
  const isMatch = editor
    .declarationsAt(declaration && [declaration])
    .some((each) => ts.getNameOfDeclaration(each)?.getText() === 'match')
  return isMatch && parameters?.[1]?.name === 'arms'
    ? valueVariants(editor, call.arguments[0]!)
    : []
}

function ownersOfTag(editor: Editor, word: Word): Variant[] {
  const { ts } = editor
  if (!ts.isStringLiteralLike(word)) return []
  let node: TypeScript.Node = word
  while (ts.isParenthesizedExpression(node.parent) || ts.isSatisfiesExpression(node.parent)) {
    node = node.parent
  }
  const { parent } = node
  if (ts.isCaseClause(parent)) return ownersOfTagRead(editor, parent.parent.parent.expression)
  if (ts.isBinaryExpression(parent) && /^[=!]==?$/.test(parent.operatorToken.getText())) {
    return ownersOfTagRead(editor, parent.left === node ? parent.right : parent.left)
  }
  if (ts.isCallExpression(parent)) return namedVariant(editor, parent.expression)
  if (ts.isPropertyAssignment(parent) && parent.initializer === node) {
    const literal = parent.parent
    const expected = editor
      .types(word.getSourceFile().fileName)
      .expectedType(literal.getStart(), literal.end)
    return variantsIn(editor, expected?.members(), keyOf(parent.name))
  }
  return ts.isLiteralTypeNode(parent) ? ownersOfTagType(editor, word, parent) : []
}

const keyOf = (name: TypeScript.Node): string => ('text' in name ? String(name.text) : '')

/**
 * The declaration itself, `Cast<Shape, 'circle'>`, and `{ case: 'circle' }` in `Extract<Shape, …>`,
 * after `Shape &` or after `shape is`.
 */
function ownersOfTagType(editor: Editor, word: Word, literal: TypeScript.Node): Variant[] {
  const { ts } = editor
  const around = variantAround(editor, word)
  if (around?.cases.get(word.text)?.tag === word) return [around]
  let node = ts.isUnionTypeNode(literal.parent) ? literal.parent : literal
  const key = ts.isPropertySignature(node.parent) ? keyOf(node.parent.name) : undefined
  if (key !== undefined) node = node.parent.parent
  const { parent } = node
  if (ts.isTypePredicateNode(parent)) {
    return valueVariants(editor, parent.parameterName, key)
  }
  const [first] = ts.isIntersectionTypeNode(parent)
    ? parent.types
    : (ts.isTypeReferenceNode(parent) && parent.typeArguments) || []
  return first && first !== node ? variantsIn(editor, editor.typeOf(first)?.members(), key) : []
}

/** The variants of `value` in `value.case`. */
function ownersOfTagRead(editor: Editor, written: TypeScript.Expression): Variant[] {
  const { ts } = editor
  const read = withoutParentheses(ts, written)
  if (!ts.isPropertyAccessExpression(read) && !ts.isElementAccessExpression(read)) return []
  return valueVariants(
    editor,
    read.expression,
    keyOf(ts.isPropertyAccessExpression(read) ? read.name : read.argumentExpression),
  )
}

function valueVariants(editor: Editor, value: TypeScript.Node, key?: string): Variant[] {
  const narrowed = variantsIn(editor, editor.typeOf(value)?.members(), key)
  // Earlier labels may have left nothing of its type.
  return narrowed.length > 0
    ? narrowed
    : variantsIn(editor, editor.declaredTypeOf(value)?.members(), key)
}

function namedVariant(editor: Editor, name: TypeScript.Expression): Variant[] {
  const variant = variantDeclaredBy(editor, editor.declarationsOf(name))
  return variant ? [variant] : []
}

/** The cases that the name at a cursor in the user's text stands for. */
export function casesAt(editor: Editor, fileName: string, cursor: number): VariantCase[] {
  const found = casePatternAt(editor.document(fileName), cursor)
  const matched = found ? casesIn(editor, found.space, found.pattern.name.text) : []
  if (matched.length > 0) return matched
  for (const offset of offsetsToAsk(editor.lowered(fileName), cursor)) {
    const word = editor.wordAt(fileName, offset)
    const cases = word ? casesNamedAt(editor, word) : []
    if (cases.length > 0) return cases
  }
  return []
}
