// In an expression, a binding becomes a variable of the whole function. It keeps the user's name
// unless that would hide, or be hidden by, something else of the same name.
import type TypeScript from 'typescript'
import { contains } from '../text/span.js'
import type { Label } from './model.js'
import { isOperandAt } from './pattern-parts.js'
import { isReference } from './references.js'
import type { Scopes } from './scopes.js'
import { occurrences, type Path, type Tree } from './tree.js'

type Node = TypeScript.Node

/** Names that compilers use in the code which they add, as `exports.a`, `_a`, `path_1` and `React.createElement`. */
const compilersName =
  /^_|_\d+$|^(exports|require|module|React|Array|Object|Promise|Symbol|Reflect)$/

export class NameClashes {
  private readonly reads = new Map<Node, Map<string, boolean>>()

  constructor(
    private readonly tree: Tree,
    private readonly scopes: Scopes,
    private readonly wrappers: ReadonlySet<Node>,
    private readonly labels: ReadonlyMap<Node, Label>,
    private readonly isModule: boolean,
  ) {}

  /** @param path from the switch or the `is` that binds the name, outwards */
  has(path: Path, name: string): boolean {
    const { ts, file } = this.tree
    const end = path.findIndex(
      (node) =>
        (ts.isFunctionLike(node) && !this.wrappers.has(node)) ||
        ts.isClassStaticBlockDeclaration(node) ||
        ts.isModuleDeclaration(node) ||
        node === file,
    )
    const owner = path[end]!
    if (compilersName.test(name) || (owner === file && !this.isModule)) return true
    const declaredBy = this.scopes.scopeOf(path, name)
    const outside = path.slice(end + 1)
    // An element is a call of some factory, which the code does not name.
    const mayBeFactory = file.languageVariant === ts.LanguageVariant.JSX && declaredBy === file
    if (declaredBy && (!outside.includes(declaredBy) || mayBeFactory)) return true

    const known = this.reads.get(owner) ?? new Map<string, boolean>()
    this.reads.set(owner, known)
    if (!known.has(name)) known.set(name, this.readsFromOutside(owner, name))
    return known.get(name)!
  }

  /** Whether a name is the binding, or the case, of some pattern. */
  private isPattern(path: Path): boolean {
    const { start } = this.tree.span(path[0]!)
    const pattern = this.labels.get(path.find((node) => this.labels.has(node))!)?.pattern
    return !!pattern && contains(pattern.span, start) && !isOperandAt(pattern, start)
  }

  private readsFromOutside(owner: Node, name: string): boolean {
    const { tree, scopes } = this
    const text = tree.file.text.slice(owner.pos, owner.end)
    // A name may also be written with escapes.
    const escapes = [...text.matchAll(/\\u/g)].map(({ index }) => index)
    for (const offset of [...occurrences(text, name), ...escapes]) {
      const path = tree.pathAt(owner.pos + offset)
      if (!tree.ts.isIdentifier(path[0]!) || path[0].text !== name) continue
      const inside = path.slice(0, path.indexOf(owner) + 1)
      if (isReference(tree.ts, path) && !scopes.scopeOf(inside, name) && !this.isPattern(path))
        return true
    }
    return false
  }
}
