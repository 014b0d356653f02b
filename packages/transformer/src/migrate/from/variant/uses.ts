import type { CallExpression, Node } from 'typescript'
import { keyOf } from '../../edits/layout.js'
import { isUsers } from '../../edits/user-text.js'
import { isListed, qualified } from '../../roles.js'
import type { OutsideUse } from '../../project/outsiders.js'
import type { Snapshot } from '../../project/snapshot.js'
import type { Caution } from '../../refusal.js'

/** What code does with the variant as a value, other than naming a member. */
export type Use = 'path' | 'case name' | 'typeof' | 'instanceof' | 'other'

/** @param value the name of the variant's constant, in the lowered text */
export function usesOf(
  snapshot: Snapshot,
  value: Node,
  outside: readonly OutsideUse[],
  caution: Caution,
): Set<Use> {
  const { ts } = snapshot
  const useAt = (name: Node): Use[] => {
    const use = qualified(ts, name)
    const { parent } = use
    if (ts.isTypeQueryNode(parent)) return ['typeof']
    if (
      ts.isBinaryExpression(parent) &&
      parent.right === use &&
      parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword
    )
      return ['instanceof']
    if (isListed(ts, use)) {
      caution.refuse(use, 'its keys are inspected, and would be others')
      return ['other']
    }
    if (ts.isCallExpression(parent) && parent.expression === use) return ['path']
    if (ts.isCallExpression(parent)) return usesAsArgument(parent, use)
    if (ts.isElementAccessExpression(parent) && parent.expression === use) {
      if (ts.isStringLiteralLike(parent.argumentExpression)) return []
      const isTable = checkerFlags(parent.argumentExpression) & ts.TypeFlags.UniqueESSymbol
      return [isTable && ts.isPropertyAccessExpression(parent.parent) ? 'case name' : 'other']
    }
    const picksMembers =
      ts.isVariableDeclaration(parent) &&
      ts.isObjectBindingPattern(parent.name) &&
      parent.name.elements.every(
        (each) => !each.dotDotDotToken && keyOf(ts, each.propertyName ?? each.name) !== undefined,
      )
    const isHarmless =
      picksMembers ||
      ts.isPropertyAccessExpression(parent) ||
      ts.isQualifiedName(parent) ||
      ts.isTypeNode(parent) ||
      ts.isImportOrExportSpecifier(parent) ||
      ts.isImportClause(parent) ||
      ts.isExportAssignment(parent) ||
      ts.isTypeAliasDeclaration(parent)
    return isHarmless ? [] : ['other']
  }
  const followed = new Set<Node>()
  /** The user's own function is read. Any other is taken for code outside, unless its name says more. */
  const usesAsArgument = (call: CallExpression, argument: Node): Use[] => {
    const callee = snapshot.checker.getResolvedSignature(call)?.declaration
    if (!callee || /instance/i.test(call.expression.getText())) return ['other']
    if (!('body' in callee) || !callee.body)
      return [snapshot.symbolOf(call.expression)?.declarations?.some(hasBody) ? 'other' : 'path']
    const parameter = callee.parameters[call.arguments.findIndex((each) => each === argument)]
    if (!parameter || parameter.dotDotDotToken || !ts.isIdentifier(parameter.name)) return ['other']
    if (followed.has(parameter)) return []
    followed.add(parameter)
    const isNamed = (use: Use): boolean => use === 'path' || use === 'typeof'
    return [
      'path',
      ...snapshot
        .referencesTo(parameter.name)
        .flatMap(useWithin)
        .map((use) => (isNamed(use) ? use : 'other')),
    ]
  }
  const useWithin = (name: Node): Use[] => (isListed(ts, name) ? ['other'] : useAt(name))
  const hasBody = (node: Node): boolean => 'body' in node && !!node.body
  const checkerFlags = (node: Node): number => snapshot.checker.getTypeAtLocation(node).flags
  const uses = new Set(snapshot.referencesTo(value).filter(isUsers).flatMap(useAt))
  // Code that cannot be seen may ask it for a path or a case's name.
  const declarations = snapshot.symbolOf(value)?.declarations ?? []
  const isUsedOutside = outside.some(({ node }) => declarations.some((each) => each === node))
  return isUsedOutside ? uses.add('path') : uses
}
