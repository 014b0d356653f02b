// TypeScript says `var x: any` of a binding that has become a variable. This says what the user has.
import type TypeScript from 'typescript'
import { isAtUse, variableBindings } from '../bindings.js'
import { offsetsToAsk } from '../constructs.js'
import { touches } from '../positions.js'
import type { Editor } from './editor.js'

/** The type of such a binding, at a cursor in its pattern or at a use. */
export function variableBindingType(
  editor: Editor,
  fileName: string,
  cursor: number,
): string | undefined {
  const { ts } = editor
  const lowered = editor.lowered(fileName)
  if (!lowered) return undefined
  const isUse = isAtUse(lowered, cursor)
  if (!isUse && !variableBindings(lowered).some(({ span }) => touches(span, cursor)))
    return undefined
  const assigned = ({ parent }: TypeScript.Node): TypeScript.Node[] =>
    ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
      ? [parent.right]
      : []
  const words = offsetsToAsk(lowered, cursor).flatMap(
    (offset) => editor.wordAt(fileName, offset) ?? [],
  )
  // Each alternative assigns the variable.
  const types = (isUse ? words.slice(0, 1) : words.flatMap(assigned)).flatMap(
    (node) => editor.typeOf(node)?.describe() ?? [],
  )
  return (
    [...new Set(types.filter((type) => type !== 'never' || types.length === 1))].join(' | ') ||
    undefined
  )
}
