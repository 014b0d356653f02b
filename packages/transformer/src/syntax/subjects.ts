// What a switch switches on.
import type TypeScript from 'typescript'
import type { Fragment, Subject } from './model.js'
import { type Tree, withoutParentheses } from './tree.js'

/** The subject itself, or each of several. */
export const subjectsIn = (subject: Subject): Subject[] =>
  subject.kind === 'list' ? subject.items.flatMap(subjectsIn) : [subject]

type Steadiness = Pick<Extract<Subject, { kind: 'name' }>, 'isSteady' | 'isSteadyLocal'>

/** @param steadiness whether a variable keeps its value while the labels are tried */
export function readSubject(
  tree: Tree,
  written: TypeScript.Expression,
  steadiness = (_name: string): Steadiness => ({ isSteady: false, isSteadyLocal: false }),
): Subject {
  const { ts } = tree
  const node = withoutParentheses(ts, written)
  const span = tree.span(node)
  const list =
    ts.isAsExpression(node) && ts.isConstTypeReference(node.type) ? node.expression : node
  if (
    ts.isArrayLiteralExpression(list) &&
    list.elements.length > 0 &&
    !list.elements.some((each) => ts.isSpreadElement(each) || ts.isOmittedExpression(each))
  ) {
    return {
      kind: 'list',
      span,
      items: list.elements.map((each) => readSubject(tree, each, steadiness)),
    }
  }
  if (node.kind === ts.SyntaxKind.ThisKeyword) return { kind: 'this', span }
  if (ts.isIdentifier(node) && node.text !== '' && node.text !== 'undefined') {
    return { kind: 'name', span, ...steadiness(node.text) }
  }
  const isTypeof = ts.isTypeOfExpression(node)
  const fragment = readReference(tree, isTypeof ? node.expression : node)
  const isCompoundLiteral =
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isTemplateExpression(node)
  return {
    kind: 'expression',
    span,
    isCompoundLiteral,
    reference: fragment && { fragment, isTypeof },
  }
}

/** What TypeScript can narrow: `a`, `this.b`, `a?.b`, `a['b']`, `a!.b[index]`. */
function readReference(tree: Tree, written: TypeScript.Expression): Fragment | undefined {
  const { ts } = tree
  const node = withoutParentheses(ts, written)
  const isName = (each: TypeScript.Node): boolean =>
    ts.isIdentifier(each) && each.text !== '' && each.text !== 'undefined'
  const extend = (holder: TypeScript.Expression, ...rest: Fragment): Fragment | undefined => {
    const start = readReference(tree, holder)
    return start && [...start, ...rest]
  }
  if (isName(node) || node.kind === ts.SyntaxKind.ThisKeyword) return [tree.span(node)]
  if (ts.isNonNullExpression(node)) return extend(node.expression, '!')
  if (ts.isPropertyAccessExpression(node) && node.name.text !== '')
    return extend(node.expression, node.questionDotToken ? '?.' : '.', tree.span(node.name))
  if (!ts.isElementAccessExpression(node)) return undefined
  const key = node.argumentExpression
  return isName(key) || ts.isStringLiteral(key) || ts.isNumericLiteral(key)
    ? extend(node.expression, node.questionDotToken ? '?.[' : '[', ...tree.fragment(key), ']')
    : undefined
}
