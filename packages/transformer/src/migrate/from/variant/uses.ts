import type { Node } from 'typescript'
import { isUsers } from '../../edits/user-text.js'
import type { OutsideUse } from '../../project/outsiders.js'
import type { Snapshot } from '../../project/snapshot.js'
import { Refusal } from '../../refusal.js'

/** What code does with the variant as a value, other than naming a member. */
export type Use = 'path' | 'case name' | 'typeof' | 'other'

/** @param value the name of the variant's constant, in the lowered text */
export function usesOf(snapshot: Snapshot, value: Node, outside: readonly OutsideUse[]): Set<Use> {
  const { ts } = snapshot
  const useAt = (name: Node): Use[] => {
    const use =
      ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name
    const { parent } = use
    if (ts.isTypeQueryNode(parent)) return ['typeof']
    const isListed =
      ts.isForInStatement(parent) ||
      ts.isSpreadAssignment(parent) ||
      (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword) ||
      (ts.isCallExpression(parent) && /^(Object|Reflect)\./.test(parent.expression.getText()))
    if (isListed) throw new Refusal(use, `its keys are inspected, and would be others`)
    if (ts.isCallExpression(parent) && parent.expression === use) return ['path']
    if (ts.isElementAccessExpression(parent) && parent.expression === use) {
      if (ts.isStringLiteralLike(parent.argumentExpression)) return []
      const isTable = checkerFlags(parent.argumentExpression) & ts.TypeFlags.UniqueESSymbol
      return [isTable && ts.isPropertyAccessExpression(parent.parent) ? 'case name' : 'other']
    }
    const isHarmless =
      ts.isPropertyAccessExpression(parent) ||
      ts.isQualifiedName(parent) ||
      ts.isTypeNode(parent) ||
      ts.isImportOrExportSpecifier(parent) ||
      ts.isImportClause(parent) ||
      ts.isExportAssignment(parent) ||
      ts.isTypeAliasDeclaration(parent)
    return isHarmless ? [] : ['other']
  }
  const checkerFlags = (node: Node): number => snapshot.checker.getTypeAtLocation(node).flags
  const uses = new Set(snapshot.referencesTo(value).filter(isUsers).flatMap(useAt))
  // Code that cannot be seen may ask it for a path or a case's name.
  const declarations = snapshot.symbolOf(value)?.declarations ?? []
  const isUsedOutside = outside.some(({ node }) => declarations.some((each) => each === node))
  return isUsedOutside ? uses.add('path') : uses
}
