// What kind of module a file is, and where an import fits in it.
import type TypeScript from 'typescript'
import type { ParsedFile } from './model.js'
import { hasModifier, type Tree } from './tree.js'

export const isModule = ({ ts, file }: Tree): boolean =>
  ts.isExternalModule(file) || /\.[cm]ts$/.test(file.fileName)

export const isDirective = (ts: typeof TypeScript, node: TypeScript.Statement): boolean =>
  ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression)

/** Whether the file is CommonJS by its own spelling, so that an `import` may not compile in it. */
export function usesRequire({ ts, file }: Tree): boolean {
  const isCommonJs = (node: TypeScript.Statement): boolean =>
    (ts.isExportAssignment(node) && !!node.isExportEquals) ||
    (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference))
  const isEcmaScript = (node: TypeScript.Statement): boolean =>
    (ts.isImportDeclaration(node) && !node.importClause?.isTypeOnly) ||
    (hasModifier(ts, node, ts.SyntaxKind.ExportKeyword) &&
      !ts.isTypeAliasDeclaration(node) &&
      !ts.isInterfaceDeclaration(node))
  return (
    (file.fileName.endsWith('.cts') || file.statements.some(isCommonJs)) &&
    !file.statements.some(isEcmaScript)
  )
}

/**
 * Directives, a shebang and pragma comments must stay first, and no line may be added. Before a
 * statement that has a doc comment, the import would take that comment for its own.
 */
export function importPosition(tree: Tree): ParsedFile['importAt'] {
  const { ts, file } = tree
  const after = (node: TypeScript.Node): ParsedFile['importAt'] => ({
    offset: tree.span(node).end,
    afterStatement: true,
  })
  const index = file.statements.findIndex((node) => !isDirective(ts, node))
  const first = file.statements[index]
  if (!first) return { offset: tree.text.length, afterStatement: true }
  if (index > 0) return after(file.statements[index - 1]!)
  if (ts.isImportDeclaration(first)) return after(first)
  const isDocumented = ts
    .getLeadingCommentRanges(file.text, first.pos)
    ?.some(({ pos }) => file.text.startsWith('/**', pos))
  // A function runs later, and a variant takes its import along: see `lowerVariant`.
  const canWait = ts.isFunctionDeclaration(first) || ts.isClassDeclaration(first)
  const isPlain = !/\b(switch|variant)\b/.test(tree.textOf(first))
  const isFunctionValue =
    ts.isVariableStatement(first) &&
    first.declarationList.declarations.every(
      ({ initializer }) => initializer && ts.isFunctionLike(initializer),
    )
  return isDocumented && (canWait || isPlain || isFunctionValue)
    ? after(first)
    : { offset: tree.span(first).start, afterStatement: false }
}
