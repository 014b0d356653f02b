// A literal needs nothing to be loaded, but `Shape.circle(...)` needs `const Shape` to have run.
// These questions decide where the one can become the other without changing what runs when.
import type { Node, SourceFile, Statement } from 'typescript'
import { isAlgebraicModule, tsEnumsModule } from '../../project/module-names.js'
import { descendants, type Snapshot } from '../../project/snapshot.js'

/** Whether a statement can run other code at the time that it runs itself. */
function runsCode({ ts }: Snapshot, statement: Node): boolean {
  return descendants(statement, (node) => !ts.isFunctionLike(node)).some(
    (node) =>
      (ts.isCallLikeExpression(node) &&
        !ts.isBinaryExpression(node) &&
        !/^(makeEnum\d?|Symbol|ofType|memo|Variant|Enum\.factory)\b/.test(node.getText())) ||
      ts.isExpressionStatement(node) ||
      ts.isAwaitExpression(node),
  )
}

/** Whether `use` can run before `declaration`, a statement of the same file, has. */
export function mayRunBefore(snapshot: Snapshot, use: Node, declaration: Statement): boolean {
  const { ts } = snapshot
  const siblings: Node[] = []
  declaration.parent.forEachChild((child) => void siblings.push(child))
  const home = ts.findAncestor(use, (node) => node.parent === declaration.parent)
  if (!home) return true
  const earlier = siblings.filter((node) => node.pos < declaration.pos)
  const isDeferred = ts.findAncestor(use, (node) => node === home.parent || ts.isFunctionLike(node))
  if (earlier.includes(home) && isDeferred === home.parent) return true

  const namesIn = (node: Node): string[] =>
    descendants(node).flatMap((inner) => (ts.isIdentifier(inner) ? [inner.text] : []))
  const declared = (node: Node): string[] => {
    if (ts.isFunctionDeclaration(node)) return [node.name?.text ?? '']
    if (!earlier.includes(node)) return []
    if (ts.isClassDeclaration(node)) return [node.name?.text ?? '']
    if (!ts.isVariableStatement(node)) return []
    return node.declarationList.declarations.flatMap(({ name }) => namesIn(name))
  }
  const reached = new Set(earlier.filter((node) => runsCode(snapshot, node)))
  for (const statement of reached) {
    const names = new Set(namesIn(statement))
    for (const other of siblings) {
      if (declared(other).some((name) => names.has(name))) reached.add(other)
    }
  }
  return reached.has(home)
}

/** The modules that loading a file loads directly; `undefined` stands for a dependency. */
function loadedBy(snapshot: Snapshot, file: SourceFile): (SourceFile | undefined)[] {
  const { ts, checker, project } = snapshot
  const isValue = (name: Node): boolean =>
    !ts.isTypeOnlyImportOrExportDeclaration(name.parent) &&
    Boolean((snapshot.symbolOf(name)?.flags ?? 0) & ts.SymbolFlags.Value)
  return file.statements.flatMap((node) => {
    const isImport = ts.isImportDeclaration(node)
    if (!(isImport || ts.isExportDeclaration(node)) || !node.moduleSpecifier) return []
    const clause = isImport ? node.importClause : node.exportClause
    if (isImport ? node.importClause?.isTypeOnly : node.isTypeOnly) return []
    const names = clause && descendants(clause).filter(ts.isIdentifier)
    if (names && !project.options.verbatimModuleSyntax && !names.some(isValue)) return []
    const name = node.moduleSpecifier.getText().slice(1, -1)
    if (name === project.casework.runtime) return []
    if (tsEnumsModule.test(name) || isAlgebraicModule(name)) return []
    const module = checker.getSymbolAtLocation(node.moduleSpecifier)?.valueDeclaration
    return [module && ts.isSourceFile(module) && snapshot.owns(module) ? module : undefined]
  })
}

/** Everything that loading a file loads; the file itself only if it is part of a cycle. */
export function closureOf(snapshot: Snapshot, file: SourceFile): Set<SourceFile | undefined> {
  const closure = new Set(loadedBy(snapshot, file))
  for (const module of closure) {
    for (const next of module ? loadedBy(snapshot, module) : []) closure.add(next)
  }
  return closure
}

/** Whether `user` can import a value from `home` with no cycle and no effect moved or added. */
export function canLoad(snapshot: Snapshot, user: SourceFile, home: SourceFile): boolean {
  const closure = closureOf(snapshot, home)
  if (closure.has(user) || closure.has(home)) return false
  const isInert = (file: SourceFile | undefined): boolean =>
    file !== undefined && !runsCode(snapshot, file)
  return loadedBy(snapshot, user).includes(home) || [home, ...closure].every(isInert)
}
