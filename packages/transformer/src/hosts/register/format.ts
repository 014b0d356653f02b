// Whether a TypeScript file runs as an ES module or as CommonJS.
import fs from 'node:fs'
import path from 'node:path'
import type TypeScript from 'typescript'
import { loadTypeScript } from '../../load-typescript.js'
import { parseMasked } from '../../syntax/masks/masked-tree.js'
import { usesRequire } from '../../syntax/module-facts.js'
import { specifiersIn } from '../../syntax/specifiers.js'
import type { Path, Tree } from '../../syntax/tree.js'
import { isPath, isSource, sourceFor } from './sources.js'
import { hasNothingToLower } from './tsx.js'

export type Format = 'module' | 'commonjs'

/** What the extension or the nearest package.json says. */
function declaredFormat(fileName: string): Format | undefined {
  if (fileName.endsWith('.mts')) return 'module'
  if (fileName.endsWith('.cts')) return 'commonjs'
  for (let folder = path.dirname(fileName); ; folder = path.dirname(folder)) {
    const manifest = path.join(folder, 'package.json')
    if (fs.existsSync(manifest)) {
      const { type } = JSON.parse(fs.readFileSync(manifest, 'utf8').replace(/^\uFEFF/, ''))
      return type === 'module' || type === 'commonjs' ? type : undefined
    }
    if (folder === path.dirname(folder)) return undefined
  }
}

/** How the process was started. */
export interface Launch {
  readonly entry: string | undefined
  readonly isUnderTsx: boolean
}

export class Formats {
  private followsSyntax: boolean | undefined

  constructor(private readonly launch: Launch) {}

  /** False of a file that is left to the hooks before these. */
  isOurs(fileName: string): boolean {
    return !this.launch.isUnderTsx || !hasNothingToLower(fileName)
  }

  /**
   * Where nothing is declared, `tsc` compiles to CommonJS and Node goes by the syntax. A program that
   * can run as `tsc` compiles it does. One that cannot, runs as in Node.
   */
  of(fileName: string): Format {
    const declared = declaredFormat(fileName)
    if (declared) return declared
    const { entry, isUnderTsx } = this.launch
    this.followsSyntax ??= !!entry && !isUnderTsx && reachesModuleOnlySyntax(entry)
    const isModule =
      hasModuleOnlySyntax(fileName) || (this.followsSyntax && hasImportOrExport(fileName))
    return isModule ? 'module' : 'commonjs'
  }
}

function reachesModuleOnlySyntax(entry: string): boolean {
  const reached = new Set([entry])
  for (const fileName of reached) {
    if (!isSource(fileName) || !fs.existsSync(fileName)) continue
    if (!declaredFormat(fileName) && hasModuleOnlySyntax(fileName)) return true
    for (const specifier of specifiersIn(fs.readFileSync(fileName, 'utf8')).filter(isPath)) {
      const target = path.resolve(fileName, '..', specifier)
      reached.add(sourceFor(target) ?? target)
    }
  }
  return false
}

function hasImportOrExport(fileName: string): boolean {
  const ts = loadTypeScript(path.dirname(fileName))
  const { tree } = parseMasked(ts, ts.sys.readFile(fileName) ?? '', fileName)
  return ts.isExternalModule(tree.file) && !usesRequire(tree)
}

/** `import.meta`, or `await` outside every function. */
function hasModuleOnlySyntax(fileName: string): boolean {
  const ts = loadTypeScript(path.dirname(fileName))
  const text = ts.sys.readFile(fileName) ?? ''
  if (!/\bawait\b|\bimport\s*\.\s*meta\b/.test(text)) return false
  const { tree, wrappers } = parseMasked(ts, text, fileName)
  const isFunction = (node: TypeScript.Node): boolean =>
    ts.isFunctionLike(node) && !wrappers.has(node)
  const { AwaitExpression, AwaitKeyword, Identifier, MetaProperty, VariableDeclarationList } =
    ts.SyntaxKind
  const awaits = tree.pathsWithKeyword('await', [
    AwaitExpression,
    AwaitKeyword,
    VariableDeclarationList,
    Identifier,
  ])
  // In a file with no import, the parser takes `await (x)` for a call.
  const isOperator = ([node, parent]: Path): boolean =>
    !ts.isIdentifier(node!) || (ts.isCallExpression(parent!) && parent.expression === node)
  return (
    !tree.pathsWithKeyword('import', [MetaProperty]).next().done ||
    [...awaits].some(
      (each) => isOperator(each) && !each.some(isFunction) && isAwait(tree, each[0]!),
    )
  )
}

/** The word may also stand in a comment before a node. */
const isAwait = (tree: Tree, node: TypeScript.Node): boolean => /^await\b/.test(tree.textOf(node))
