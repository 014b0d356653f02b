// Reads the literals and the dotted names that patterns compare with.
import type TypeScript from 'typescript'
import type { Span } from '../text/span.js'
import type { Fragment, LiteralValue } from './model.js'
import type { Tree } from './tree.js'

export function readLiteral(
  ts: typeof TypeScript,
  node: TypeScript.Expression,
): { value: LiteralValue } | undefined {
  const { SyntaxKind } = ts
  if (ts.isStringLiteralLike(node)) return { value: node.text }
  if (ts.isNumericLiteral(node)) return { value: Number(node.text) }
  if (ts.isBigIntLiteral(node)) return { value: BigInt(node.text.slice(0, -1)) }
  if (node.kind === SyntaxKind.TrueKeyword) return { value: true }
  if (node.kind === SyntaxKind.FalseKeyword) return { value: false }
  if (node.kind === SyntaxKind.NullKeyword) return { value: null }
  if (ts.isIdentifier(node) && node.text === 'undefined') return { value: undefined }
  if (ts.isIdentifier(node) && node.text === 'Infinity') return { value: Infinity }
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.MinusToken) {
    const value = readLiteral(ts, node.operand)?.value
    if (typeof value === 'number' || typeof value === 'bigint') return { value: -value }
  }
  return undefined
}

/** `a.b.c`, or `this.b`. */
export function readEntityName(tree: Tree, node: TypeScript.Expression): Fragment | undefined {
  const { ts } = tree
  const parts: (Span | string)[] = []
  for (; ts.isPropertyAccessExpression(node) && !node.questionDotToken; node = node.expression) {
    parts.unshift('.', tree.span(node.name))
  }
  const isRoot = ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword
  return isRoot && tree.textOf(node) !== '' ? [tree.span(node), ...parts] : undefined
}
