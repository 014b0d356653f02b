import type { Node, StringLiteralLike, Symbol, TypeAliasDeclaration } from 'typescript'
import { tsEnumsModule } from './module-names.js'
import type { Snapshot } from './snapshot.js'

/** The strings that name a module: in imports, exports, `import()`, import types and `require()`. */
export function moduleSpecifiers({ ts, nodes }: Snapshot): StringLiteralLike[] {
  return nodes.filter(ts.isStringLiteralLike).filter((node) => {
    const { parent } = node
    if (ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)) return true
    if (ts.isExternalModuleReference(parent)) return true
    if (ts.isLiteralTypeNode(parent)) return ts.isImportTypeNode(parent.parent)
    if (!ts.isCallExpression(parent) || parent.arguments[0] !== node) return false
    return ['import', 'require'].includes(parent.expression.getText())
  })
}

/** Tells which export of a library a name or a dotted name refers to, however it was imported. */
export type ExportOf = (name: Node) => string | undefined

/**
 * @example
 * const exportOf = exportsOf(snapshot, (name) => name === '@casework/runtime')
 * exportOf(call.expression) // 'makeEnum'
 */
export function exportsOf(snapshot: Snapshot, isLibrary: (module: string) => boolean): ExportOf {
  const { ts, checker } = snapshot
  const specifiers = moduleSpecifiers(snapshot).filter(({ text }) => isLibrary(text))
  const names = new Map<Symbol | undefined, string>()
  for (const module of new Set(specifiers.map((node) => checker.getSymbolAtLocation(node)))) {
    for (const symbol of module ? checker.getExportsOfModule(module) : []) {
      names.set(snapshot.resolve(symbol), symbol.name)
    }
  }
  return (name) =>
    names.size > 0 && (ts.isEntityName(name) || ts.isPropertyAccessExpression(name))
      ? names.get(snapshot.symbolOf(name))
      : undefined
}

/** The exports of the Casework runtime, and those of ts-enums, which are a part of them. */
export const runtimeExports = (snapshot: Snapshot): ExportOf =>
  exportsOf(
    snapshot,
    (module) => module === snapshot.project.casework.runtime || tsEnumsModule.test(module),
  )

/** The types that the user's files import from dependencies, each with its first import. */
export function importedAliases(snapshot: Snapshot): Map<TypeAliasDeclaration, Node> {
  const { ts } = snapshot
  const found = new Map<TypeAliasDeclaration, Node>()
  for (const { name } of snapshot.nodes.filter(ts.isImportSpecifier)) {
    const alias = snapshot.symbolOf(name)?.declarations?.find(ts.isTypeAliasDeclaration)
    if (alias && !snapshot.owns(alias.getSourceFile()) && !found.has(alias)) found.set(alias, name)
  }
  return found
}
