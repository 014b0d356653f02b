// Code that can see a value's shape while the types say nothing of it.
import type { Node, SourceFile } from 'typescript'
import { slice } from '../../text/span.js'
import { lineAt } from '../edits/lines.js'
import { userText } from '../edits/user-text.js'
import { descendants } from '../project/snapshot.js'
import type { Flow } from './flow.js'
import { isPrimitive } from './types.js'

export function followInspection<Owner>(flow: Flow<Owner>, node: Node): void {
  const { snapshot, exposure } = flow
  const { ts, checker } = snapshot
  const expose = (value: Node, reason: string): void =>
    exposure.leak(checker.getTypeAtLocation(value), 'surface', node, reason)

  if (ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node)) {
    expose(node.expression, 'spread')
  } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    if (node.dotDotDotToken) expose(node.parent, 'spread')
    if (node.propertyName && ts.isComputedPropertyName(node.propertyName)) {
      expose(node.parent, 'indexed dynamically')
    }
  } else if (
    ts.isElementAccessExpression(node) &&
    !ts.isStringLiteralLike(node.argumentExpression)
  ) {
    expose(node.expression, 'indexed dynamically')
  } else if (ts.isForInStatement(node)) {
    expose(node.expression, 'enumerated with for...in')
  } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
    expose(node.right, "tested with 'in'")
  } else if (ts.isThrowStatement(node)) {
    exposure.leak(checker.getTypeAtLocation(node.expression), 'data', node, 'thrown')
  } else {
    followUnchecked(flow, node)
  }
}

/** The ways round the type checker that are not an `any` at the place itself. */
function followUnchecked<Owner>(flow: Flow<Owner>, node: Node): void {
  const { snapshot, exposure } = flow
  const { ts, checker } = snapshot
  const expose = (value: Node, reason: string): void =>
    exposure.leak(checker.getTypeAtLocation(value), 'all', node, reason)

  if (ts.isSourceFile(node)) {
    followSuppressed(flow, node)
  } else if (ts.isForOfStatement(node) && !ts.isVariableDeclarationList(node.initializer)) {
    expose(node.expression, 'assigned to an outer variable by for...of')
  } else if (ts.isIdentifier(node) && node.text === 'arguments') {
    const owner = ts.findAncestor(
      node,
      (each) => ts.isFunctionLike(each) && !ts.isArrowFunction(each),
    )
    const isKey = 'name' in node.parent && node.parent.name === node
    if (!isKey && owner && ts.isFunctionLike(owner))
      for (const parameter of owner.parameters) expose(parameter, "read through 'arguments'")
  } else if (ts.isAssertionExpression(node) && node.type.kind === ts.SyntaxKind.NeverKeyword) {
    if (isPrimitive(snapshot, checker.getTypeAtLocation(node.expression))) return
    expose(node.expression, 'cast to never')
    const target = checker.getContextualType(node)
    if (target) exposure.leak(target, 'all', node, 'cast from never')
  }
}

function followSuppressed<Owner>({ snapshot, exposure }: Flow<Owner>, file: SourceFile): void {
  const { ts, checker } = snapshot
  const { text, comments } = userText(ts, file)
  const silenced = comments
    .filter((comment) => /^\/[/*]+\s*@ts-(ignore|expect-error)/.test(slice(text, comment)))
    .map(({ end }) => lineAt(text, end + (/^(\s|\/\/.*)*/.exec(text.slice(end))?.[0].length ?? 0)))
  if (silenced.length === 0) return
  for (const node of descendants(file).filter(ts.isExpression)) {
    if (!silenced.includes(snapshot.placeOf(node).line)) continue
    for (const type of [checker.getTypeAtLocation(node), checker.getContextualType(node)]) {
      if (type) exposure.leak(type, 'surface', node, 'used on a line whose errors are suppressed')
    }
  }
}
