// Whether the names in a subject are assigned while, or each time that, a switch runs.
import type TypeScript from 'typescript'
import { contains, type Span } from '../text/span.js'
import { isAssigned, isReference } from './references.js'
import type { Scopes } from './scopes.js'
import { occurrences, type Path, type Tree } from './tree.js'

type Node = TypeScript.Node

export class Assignments {
  private readonly byName = new Map<string, Path[]>()

  constructor(
    private readonly tree: Tree,
    private readonly scopes: Scopes,
    private readonly wrappers: ReadonlySet<Node>,
  ) {}

  /** The outermost loop around a node, within its function. */
  loopAround(path: Path): Node | undefined {
    return this.inFunction(path).findLast((node) => this.tree.ts.isIterationStatement(node, false))
  }

  /** Whether anything inside `scope` assigns a variable of this name. */
  assigns(scope: Node, name: string): boolean {
    return this.to(name).some((each) => each.includes(scope))
  }

  /** As `leaveAlone`, for a variable or a parameter of this function or of one around it. */
  leaveLocalAlone(path: Path, name: string): boolean {
    const { ts } = this.tree
    const scope = this.scopes.scopeOf(path, name)
    const isLocal =
      !!scope &&
      !ts.isSourceFile(scope) &&
      !ts.isModuleBlock(scope) &&
      !ts.isModuleDeclaration(scope)
    return isLocal && (this.to(name).length === 0 || this.leaveAlone(path, name))
  }

  /** Whether a loop around the switch on `path` assigns a name that its subject mentions. */
  feedsBack(path: Path, subject: Node): boolean {
    const { ts } = this.tree
    const loop = this.loopAround(path)
    if (!loop) return false
    const names = new Set<string>()
    const note = (node: Node): boolean => !ts.isIdentifier(node) || !names.add(node.text)
    if (note(subject)) this.tree.walk(subject, note)
    return [...names].some((name) => this.assigns(loop, name))
  }

  /**
   * Whether no guard and no other subject of the switch on `path` can change a variable: it belongs
   * to the function that holds the switch, and only that function assigns it, elsewhere.
   */
  leaveAlone(path: Path, name: string): boolean {
    const { ts } = this.tree
    const scope = this.scopes.scopeOf(path, name)
    const own = this.inFunction(path)
    if (!scope || !own.includes(scope) || this.imports(scope, name)) return false
    const statement = path[0] as TypeScript.SwitchStatement
    const heads: Node[] = [
      statement.expression,
      ...statement.caseBlock.clauses.flatMap((each) =>
        ts.isCaseClause(each) ? each.expression : [],
      ),
    ]
    return this.to(name)
      .filter((each) => this.scopes.scopeOf(each, name) === scope)
      .every(
        (each) =>
          this.inFunction(each).at(-1) === own.at(-1) && !heads.some((head) => each.includes(head)),
      )
  }

  /** Whether nothing can assign a variable while this range of the masked text runs, in the statement on `path`. */
  keepsValue(path: Path, name: string, range: Span): boolean {
    const scope = this.scopes.scopeOf(path, name)
    if (!scope || this.imports(scope, name)) return false
    const own = this.inFunction(path.slice(1))
    return this.to(name)
      .filter((each) => this.scopes.scopeOf(each, name) === scope)
      .every(
        (each) =>
          own.includes(scope) &&
          this.inFunction(each).at(-1) === own.at(-1) &&
          !contains(range, each[0]!.end - 1),
      )
  }

  private imports(scope: Node, name: string): boolean {
    const { ts } = this.tree
    return !!ts.forEachChild(
      scope,
      (node) =>
        ts.isImportDeclaration(node) && !occurrences(this.tree.textOf(node), name).next().done,
    )
  }

  /** The path, up to the innermost function or class. */
  private inFunction(path: Path): Path {
    const { ts } = this.tree
    const end = path.findIndex(
      (node) => (ts.isFunctionLike(node) && !this.wrappers.has(node)) || ts.isClassLike(node),
    )
    return end < 0 ? path : path.slice(0, end + 1)
  }

  private to(name: string): Path[] {
    const { tree } = this
    const found =
      this.byName.get(name) ??
      [...occurrences(tree.file.text, name)]
        .map((offset) => tree.pathAt(offset))
        .filter(
          (path) =>
            tree.ts.isIdentifier(path[0]!) &&
            isReference(tree.ts, path) &&
            isAssigned(tree.ts, path),
        )
    this.byName.set(name, found)
    return found
  }
}
