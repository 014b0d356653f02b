// Which values are declared where, from one file's syntax alone.
import type TypeScript from 'typescript'
import { hasModifier, type Path, type Tree } from './tree.js'

export class Scopes {
  private readonly cache = new Map<TypeScript.Node, ReadonlySet<string>>()
  private readonly bound = new Map<TypeScript.Node, readonly string[]>()

  private readonly constants = new Map<TypeScript.Node, readonly string[]>()
  private readonly tested = new Map<TypeScript.Node, Map<string, TypeScript.Node>>()

  private hasVar: boolean | undefined

  constructor(private readonly tree: Tree) {}

  /** Records what the patterns of a clause bind. */
  bind(clause: TypeScript.Node, names: readonly string[]): void {
    this.bound.set(clause, names)
  }

  /** Records what a `const ... else` declares. That must come before any question. */
  bindConstants(statement: TypeScript.Node, names: readonly string[]): void {
    this.constants.set(statement, names)
  }

  /** Records that the names which an `is` binds are in scope in `region`. */
  bindTest(test: TypeScript.Node, region: TypeScript.Node, names: readonly string[]): void {
    const binders = this.tested.get(region) ?? new Map<string, TypeScript.Node>()
    for (const name of names) binders.set(name, test)
    this.tested.set(region, binders)
  }

  /** The innermost node on `path` that declares `name`, or the `is` that binds it. */
  scopeOf(path: Path, name: string): TypeScript.Node | undefined {
    for (const node of path) {
      const scope = this.declares(node, name) ? node : this.tested.get(node)?.get(name)
      if (scope) return scope
    }
    return undefined
  }

  /** Whether the innermost declaration of a name is a variable, a parameter or an import. */
  isVariable(path: Path, name: string, wrappers: ReadonlySet<TypeScript.Node>): boolean {
    const { ts } = this.tree
    const scope = this.scopeOf(path, name)
    const isOther = (node: TypeScript.Node): boolean =>
      (ts.isFunctionDeclaration(node) ||
        ts.isClassDeclaration(node) ||
        ts.isEnumDeclaration(node) ||
        ts.isModuleDeclaration(node)) &&
      node.name?.text === name
    if (!scope || ts.forEachChild(scope, isOther)) return false
    // One that has no value yet cannot have been meant.
    const isDeferred = path
      .slice(0, path.indexOf(scope))
      .some((node) => ts.isFunctionLike(node) && !wrappers.has(node))
    const isLater = (node: TypeScript.Node): boolean =>
      ts.isVariableStatement(node) &&
      node.end > path[0]!.pos &&
      this.declaredBy([node]).includes(name)
    return isDeferred || !ts.forEachChild(scope, isLater)
  }

  private declares(node: TypeScript.Node, name: string): boolean {
    const { ts } = this.tree
    // Each arm of a pattern switch is a scope of its own.
    if (ts.isCaseBlock(node) && this.bound.has(node.clauses[0]!)) return false
    const bound = this.bound.get(node)
    if (!bound) return !ts.isCaseOrDefaultClause(node) && this.namesIn(node).has(name)
    return bound.includes(name) || this.namesIn(node).has(name)
  }

  /** The names that these statements declare in their own block. */
  declaredBy(statements: readonly TypeScript.Node[]): string[] {
    const { ts } = this.tree
    return statements.flatMap((node): string[] => {
      if (ts.isIfStatement(node) || this.constants.has(node))
        return [...(this.constants.get(node) ?? [])]
      if (ts.isVariableStatement(node)) return this.declaredBy([node.declarationList])
      if (ts.isVariableDeclarationList(node)) return this.declaredBy(node.declarations)
      if (ts.isLabeledStatement(node)) return this.declaredBy([node.statement])
      if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) {
        return this.declaredBy(node.elements)
      }
      if (ts.isImportDeclaration(node)) return this.declaredBy(importedBy(ts, node))
      if (ts.isModuleDeclaration(node) && node.flags & ts.NodeFlags.GlobalAugmentation) {
        return this.declaredBy(statementsOf(ts, node))
      }
      if (ts.isIdentifier(node)) return [node.text]
      const name = declaresValue(ts, node) ? (node as TypeScript.NamedDeclaration).name : undefined
      return name ? this.declaredBy([name]) : []
    })
  }

  private namesIn(node: TypeScript.Node): ReadonlySet<string> {
    const names = this.cache.get(node) ?? new Set(this.collect(node))
    this.cache.set(node, names)
    return names
  }

  private collect(node: TypeScript.Node): string[] {
    const { ts } = this.tree
    if (ts.isSourceFile(node) || ts.isModuleBlock(node)) {
      return [...this.declaredBy(node.statements), ...this.hoistedFrom(node)]
    }
    if (ts.isModuleDeclaration(node)) return this.exportedByNamespace(node)
    if (ts.isBlock(node) || ts.isCaseOrDefaultClause(node)) return this.declaredBy(node.statements)
    if (ts.isCaseBlock(node))
      return this.declaredBy(node.clauses.flatMap((each) => each.statements))
    if (ts.isFunctionLike(node)) {
      const own = ts.isFunctionExpression(node) && node.name ? [node.name] : []
      return [
        'arguments',
        ...this.declaredBy([...own, ...node.parameters]),
        ...this.hoistedFrom(node),
      ]
    }
    if (ts.isClassStaticBlockDeclaration(node)) return this.hoistedFrom(node)
    if (ts.isClassExpression(node) && node.name) return [node.name.text]
    if (ts.isEnumDeclaration(node)) return this.declaredBy(node.members.map((each) => each.name))
    if (ts.isCatchClause(node) && node.variableDeclaration) {
      return this.declaredBy([node.variableDeclaration])
    }
    const isLoop = ts.isForStatement(node) || ts.isForInStatement(node) || ts.isForOfStatement(node)
    return isLoop && node.initializer && ts.isVariableDeclarationList(node.initializer)
      ? this.declaredBy([node.initializer])
      : []
  }

  /** The `var` declarations anywhere in a function's own statements. */
  private hoistedFrom(scope: TypeScript.Node): string[] {
    const { ts, file } = this.tree
    if (!(this.hasVar ??= /\bvar\b/.test(file.text))) return []
    const lists: TypeScript.Node[] = []
    this.tree.walk(scope, (node) => {
      if (!ts.isVariableDeclarationList(node)) {
        return !ts.isFunctionLike(node) && !ts.isExpression(node) && !ts.isModuleBlock(node)
      }
      if (!(node.flags & ts.NodeFlags.BlockScoped)) lists.push(node)
      return false
    })
    return this.declaredBy(lists)
  }

  /** The blocks of one namespace see what each other exports. */
  private exportedByNamespace(namespace: TypeScript.ModuleDeclaration): string[] {
    const { ts, file } = this.tree
    const exported: TypeScript.Node[] = []
    this.tree.walk(file, (node) => {
      if (ts.isModuleDeclaration(node) && node.name.text === namespace.name.text) {
        const isAmbient = hasModifier(ts, node, ts.SyntaxKind.DeclareKeyword)
        for (const each of statementsOf(ts, node)) {
          if (isAmbient || hasModifier(ts, each, ts.SyntaxKind.ExportKeyword)) exported.push(each)
        }
      }
      return ts.isModuleDeclaration(node) || ts.isModuleBlock(node)
    })
    return this.declaredBy(exported)
  }
}

const statementsOf = (
  ts: typeof TypeScript,
  { body }: TypeScript.ModuleDeclaration,
): readonly TypeScript.Statement[] => (body && ts.isModuleBlock(body) ? body.statements : [])

const declaresValue = (ts: typeof TypeScript, node: TypeScript.Node): boolean =>
  ts.isVariableDeclaration(node) ||
  ts.isBindingElement(node) ||
  ts.isParameter(node) ||
  ts.isFunctionDeclaration(node) ||
  ts.isClassDeclaration(node) ||
  ts.isEnumDeclaration(node) ||
  ts.isModuleDeclaration(node) ||
  ts.isImportEqualsDeclaration(node)

function importedBy(
  ts: typeof TypeScript,
  { importClause }: TypeScript.ImportDeclaration,
): TypeScript.Node[] {
  const bindings = importClause?.namedBindings
  const named = !bindings ? [] : ts.isNamedImports(bindings) ? bindings.elements : [bindings]
  return [importClause, ...named].flatMap((each) => each?.name ?? [])
}
