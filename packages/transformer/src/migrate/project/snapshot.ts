import path from 'node:path'
import type { Node, Program, SourceFile, Symbol, Type, TypeChecker } from 'typescript'
import { createProgram } from './program.js'
import type { Compiler, Project } from './project.js'

/** A line of one of the user's files, counted from 1. */
export interface SourceLocation {
  readonly fileName: string
  readonly line: number
  /** The text that the line is counted in, which later steps may change. */
  readonly text: string
}

/**
 * The project at one step of a migration. Its syntax trees are of lowered text, which differs from
 * the user's only in files that hold Casework syntax.
 *
 * @example
 * const next = snapshot.with(new Map([[fileName, newText]]))
 */
export class Snapshot {
  readonly ts: Compiler
  readonly #types = new Map<Node, Type>()
  #program: Program | undefined
  #files: SourceFile[] | undefined
  #nodes: Node[] | undefined
  #byName: Map<string, Node[]> | undefined

  constructor(
    readonly project: Project,
    /** The files that differ from the disk. */
    readonly texts: ReadonlyMap<string, string> = new Map(),
  ) {
    this.ts = project.ts
  }

  with(texts: ReadonlyMap<string, string>): Snapshot {
    if (texts.size === 0) return this
    return new Snapshot(this.project, new Map([...this.texts, ...texts]))
  }

  get program(): Program {
    return (this.#program ??= createProgram(this.project, this.texts))
  }

  get checker(): TypeChecker {
    return this.program.getTypeChecker()
  }

  /** The user's own files: no library, dependency or output of a referenced project. */
  get files(): readonly SourceFile[] {
    return (this.#files ??= this.program.getSourceFiles().filter((file) => this.owns(file)))
  }

  owns(file: SourceFile): boolean {
    const { program, project } = this
    if (program.isSourceFileDefaultLibrary(file) || file.fileName.endsWith('.json')) return false
    const relative = path.relative(project.directory, file.fileName)
    if (relative.split(path.sep).includes('node_modules')) return false
    if (file.isDeclarationFile) return project.config.fileNames.includes(file.fileName)
    return !relative.startsWith('..') || !program.isSourceFileFromExternalLibrary(file)
  }

  /** Every node of the user's files, parents first. */
  get nodes(): readonly Node[] {
    if (this.#nodes) return this.#nodes
    const nodes: Node[] = []
    for (const file of this.files) for (const node of descendants(file)) nodes.push(node)
    return (this.#nodes = nodes)
  }

  textOf(fileName: string): string {
    return this.texts.get(fileName) ?? this.project.read(fileName)?.text ?? ''
  }

  /** Lowering keeps every line in place, so the tree's line is the user's. */
  placeOf(node: Node): SourceLocation {
    const file = node.getSourceFile()
    const { line } = file.getLineAndCharacterOfPosition(node.getStart())
    return { fileName: file.fileName, line: line + 1, text: this.textOf(file.fileName) }
  }

  /** The checker works this out anew each time that it is asked. */
  typeAt(node: Node): Type {
    const type = this.#types.get(node) ?? this.checker.getTypeAtLocation(node)
    this.#types.set(node, type)
    return type
  }

  /** What a name refers to, through imports and re-exports. */
  symbolOf(name: Node): Symbol | undefined {
    const { ts, checker } = this
    const symbol =
      ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name
        ? checker.getShorthandAssignmentValueSymbol(name.parent)
        : checker.getSymbolAtLocation(name)
    return symbol && this.resolve(symbol)
  }

  resolve(symbol: Symbol): Symbol {
    const { ts, checker } = this
    const isAlias = symbol.flags & ts.SymbolFlags.Alias
    return checker.getExportSymbolOfSymbol(isAlias ? checker.getAliasedSymbol(symbol) : symbol)
  }

  /** Every other mention of what `name` declares, also under the names that imports give it. */
  referencesTo(name: Node): Node[] {
    const { ts } = this
    const symbol = this.symbolOf(name)
    const home = this.#functionThatDeclares(symbol)
    const named = (spelling: string): readonly Node[] =>
      home
        ? descendants(home).filter((node) => ts.isIdentifier(node) && node.text === spelling)
        : this.#named(spelling)
    const spellings = new Set([ts.isIdentifier(name) ? name.text : name.getText()])
    const found: Node[] = []
    for (const spelling of spellings) {
      for (const node of named(spelling)) {
        if (node === name || this.symbolOf(node) !== symbol) continue
        found.push(node)
        const { parent } = node
        if (ts.isImportOrExportSpecifier(parent)) spellings.add(parent.name.text)
        const isDefault = ts.isExportAssignment(parent) || spellings.has('default')
        for (const clause of isDefault ? this.nodes.filter(ts.isImportClause) : []) {
          if (clause.name) spellings.add(clause.name.text)
        }
      }
    }
    return found
  }

  /** The same few names are those of parameters all over a project. */
  #functionThatDeclares(symbol: Symbol | undefined): Node | undefined {
    const { ts } = this
    const isVariable = symbol && symbol.flags & ts.SymbolFlags.Variable
    return isVariable ? ts.findAncestor(symbol.valueDeclaration, ts.isFunctionLike) : undefined
  }

  #named(spelling: string): Node[] {
    if (!this.#byName) {
      this.#byName = new Map()
      for (const node of this.nodes.filter(this.ts.isIdentifier)) {
        const nodes = this.#byName.get(node.text)
        if (nodes) nodes.push(node)
        else this.#byName.set(node.text, [node])
      }
    }
    return this.#byName.get(spelling) ?? []
  }
}

/** A node and all below it, parents first; not below a node for which `enter` says no. */
export function descendants(root: Node, enter: (node: Node) => boolean = () => true): Node[] {
  const found: Node[] = []
  // A long chain of `+` is deeper than the call stack.
  const pending = [root]
  const children: Node[] = []
  const collect = (child: Node): void => void children.push(child)
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node)
    if (!enter(node)) continue
    node.forEachChild(collect)
    while (children.length > 0) pending.push(children.pop()!)
  }
  return found
}
