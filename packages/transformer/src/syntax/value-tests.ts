// Reads the test that may follow a pattern: `instanceof C`, `satisfies string`, `=== name` or `!`.
import type TypeScript from 'typescript'
import { type PrimitiveName, primitiveNames, type ValueTest } from './model.js'
import { readEntityName, readLiteral } from './operands.js'
import { type Tree, withoutParentheses } from './tree.js'

/** The test, or what is wrong in it with advice. */
export type ReadTest = { readonly tested: TypeScript.Expression } & (
  { readonly test: ValueTest } | { readonly fault: TypeScript.Node; readonly advice: string }
)

export function readTest(tree: Tree, node: TypeScript.Expression): ReadTest | undefined {
  const { ts } = tree
  const { SyntaxKind } = ts
  if (ts.isNonNullExpression(node)) return { tested: node.expression, test: { kind: 'present' } }
  if (ts.isSatisfiesExpression(node)) return readTypes(tree, node)
  if (!ts.isBinaryExpression(node)) return undefined
  // The mask of `is` is an `instanceof` too.
  const isInstanceof = tree.textOf(node.operatorToken) === 'instanceof'
  if (!isInstanceof && node.operatorToken.kind !== SyntaxKind.EqualsEqualsEqualsToken)
    return undefined

  const [tested, fault] = [node.left, withoutParentheses(ts, node.right)]
  const written = tree.textOf(fault)
  if (!isInstanceof && readLiteral(ts, fault))
    return {
      tested,
      fault: node,
      advice: `A literal is a pattern by itself: write ${written}, or '${written} as name'.`,
    }
  if (written === 'NaN')
    return { tested, fault, advice: 'Nothing equals NaN: use a guard with Number.isNaN.' }
  const operand = readEntityName(tree, fault)
  if (operand) return { tested, test: { kind: isInstanceof ? 'instanceof' : 'equals', operand } }
  const operator = tree.textOf(node.operatorToken)
  return {
    tested,
    fault,
    advice: `After '${operator}' comes a name or a dotted name; anything else goes in a guard.`,
  }
}

function readTypes(
  tree: Tree,
  { expression: tested, type }: TypeScript.SatisfiesExpression,
): ReadTest {
  const { ts } = tree
  const partsOf = (node: TypeScript.TypeNode): TypeScript.TypeNode[] =>
    ts.isParenthesizedTypeNode(node)
      ? partsOf(node.type)
      : ts.isUnionTypeNode(node)
        ? node.types.flatMap(partsOf)
        : [node]
  const names = new Set<PrimitiveName>()
  for (const part of partsOf(type)) {
    const name = primitiveNames.find((each) => each === tree.textOf(part))
    if (!name) return { tested, fault: part, advice: typeAdvice(tree, part) }
    names.add(name)
  }
  return { tested, test: { kind: 'typeof', names: [...names] } }
}

function typeAdvice(tree: Tree, type: TypeScript.TypeNode): string {
  const { ts } = tree
  const written = tree.textOf(type)
  const spelling =
    ts.isLiteralTypeNode(type) || written === 'undefined'
      ? `Write ${written} as a pattern of its own, as in '(_ satisfies string) | ${written}'.`
      : ts.isArrayTypeNode(type) || ts.isTupleTypeNode(type) || ts.isTypeOperatorNode(type)
        ? "For an array, write '[..._]'."
        : written === 'never'
          ? "'_ satisfies never' must be the whole of the last label."
          : ts.isTypeReferenceNode(type)
            ? `Write 'instanceof ${tree.textOf(type.typeName)}' for a class or a variant, or else an object pattern.`
            : "Write an object pattern, 'instanceof' with a class, or a guard."
  return `'satisfies' tests only for string, number, boolean, bigint or symbol. ${spelling}`
}
