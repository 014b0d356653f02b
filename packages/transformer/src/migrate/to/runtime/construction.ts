import path from 'node:path'
import type {
  ImportSpecifier,
  Node,
  SourceFile,
  Statement,
  Type,
  TypeAliasDeclaration,
} from 'typescript'
import { hasModifier } from '../../../syntax/tree.js'
import type { Changes } from '../../edits/changes.js'
import { memberAccess } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { descendants } from '../../project/snapshot.js'
import { canLoad, closureOf, mayRunBefore } from './load-order.js'

/** The `const` that holds a type's constructors: it has the type's name, and runs with `statement`. */
export interface Home {
  readonly alias: TypeAliasDeclaration
  readonly statement: Statement
}

/** `Shape.circle(payload)`, if the constructors can be reached from `use`; they are imported if need be. */
export function constructorCall(
  changes: Changes,
  home: Home,
  use: Node,
  name: string,
  payload: readonly Part[] = [],
  typeArguments: readonly Part[] = [],
): Part[] | undefined {
  const local = reach(changes, home, use)
  if (local === undefined) return undefined
  return [
    `${local}${memberAccess(name, changes.layout(use))}`,
    ...typeArguments,
    '(',
    ...payload,
    ')',
  ]
}

/** `{ case: 'circle', p: payload }`, which keeps its narrow type and needs nothing loaded. */
export function caseLiteral(
  changes: Changes,
  use: Node,
  name: Part,
  payload: readonly Part[] = [changes.runtime(use, 'unit')],
): Part[] {
  return ['{ case: ', name, ', p: ', ...payload, ' }']
}

/** Whether the type that a value is given has room for every case, as a constructor's result needs. */
export function wantsWholeType(
  { ts, snapshot }: Changes,
  value: Node,
  isWhole: (type: Type) => boolean,
): boolean {
  const { checker } = snapshot
  if (!ts.isExpression(value) || ts.isAssertionExpression(value.parent)) return false
  const context = checker.getContextualType(value)
  if (!context || !isWhole(context)) return false
  // After `const shape: Shape = { kind: 'circle', ... }` the code may rely on its being a circle.
  const { parent } = value
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return true
  return !snapshot.referencesTo(parent.name).some((use) => {
    if (!ts.isPropertyAccessExpression(use.parent) || isWhole(checker.getTypeAtLocation(use)))
      return false
    return !checker.getPropertyOfType(checker.getNonNullableType(context), use.parent.name.text)
  })
}

function reach(changes: Changes, { alias, statement }: Home, use: Node): string | undefined {
  const { ts, snapshot } = changes
  const { checker } = snapshot
  const [file, homeFile] = [use.getSourceFile(), alias.getSourceFile()]
  const symbol = snapshot.symbolOf(alias.name)
  const name = alias.name.text
  const isFree = (local: string): boolean =>
    [ts.SymbolFlags.Value, ts.SymbolFlags.Type].every((meaning) => {
      const found = checker.resolveName(local, use, meaning | ts.SymbolFlags.Alias, true)
      return !found || snapshot.resolve(found) === symbol
    })

  if (file === homeFile) {
    const isInCycle = alias.parent === file && closureOf(snapshot, file).has(file)
    const isReady = !isInCycle && !mayRunBefore(snapshot, use, statement)
    return isReady && isFree(name) ? name : undefined
  }
  if (alias.parent !== homeFile || !hasModifier(ts, alias, ts.SyntaxKind.ExportKeyword))
    return undefined

  const imported = descendants(file)
    .filter(ts.isImportSpecifier)
    .find((specifier) => snapshot.symbolOf(specifier.name) === symbol)
  const local = imported?.name.text ?? name
  const declarations = imported ? [imported.parent.parent.parent] : file.statements
  const from = imported ? valueSource(changes, imported) : homeFile
  if (!from || !isFree(local) || !canLoad(snapshot, file, from)) return undefined
  const closure = closureOf(snapshot, homeFile)
  if (closure.has(file) || closure.has(homeFile)) return undefined
  const declaration = [...declarations]
    .filter(ts.isImportDeclaration)
    .find((node) => checker.getSymbolAtLocation(node.moduleSpecifier)?.valueDeclaration === from)
  const module =
    declaration?.moduleSpecifier.getText().slice(1, -1) ?? specifierFor(changes, file, homeFile)
  changes.import(use, {
    module,
    name: imported?.propertyName?.text ?? imported?.name.text ?? name,
    local,
    isType: false,
  })
  return local
}

/** The module that a name is imported from, unless a re-export on the way passes on only the type. */
function valueSource({ ts, snapshot }: Changes, imported: ImportSpecifier): SourceFile | undefined {
  const { checker } = snapshot
  const own = checker.getSymbolAtLocation(imported.name)
  let symbol = own && checker.getImmediateAliasedSymbol(own)
  while (symbol && symbol.flags & ts.SymbolFlags.Alias) {
    if (symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return undefined
    symbol = checker.getImmediateAliasedSymbol(symbol)
  }
  const { moduleSpecifier } = imported.parent.parent.parent
  const module = checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration
  if (!module || !ts.isSourceFile(module)) return undefined
  const isHome = symbol?.declarations?.some((node) => node.parent === module)
  const hasTypeStar = module.statements
    .filter(ts.isExportDeclaration)
    .some(({ isTypeOnly, exportClause }) => isTypeOnly && !exportClause)
  return isHome || !hasTypeStar ? module : undefined
}

function specifierFor({ ts }: Changes, from: SourceFile, to: SourceFile): string {
  const relative = path.posix.relative(path.posix.dirname(from.fileName), to.fileName)
  const model = from.statements
    .filter(ts.isImportDeclaration)
    .map((node) => node.moduleSpecifier.getText().slice(1, -1))
    .find((name) => name.startsWith('.'))
  const dotted = relative.startsWith('../') ? relative : `./${relative}`
  if (model && /\.[cm]?tsx?$/.test(model)) return dotted
  const isBare = model !== undefined && !/\.[cm]?jsx?$/.test(model) && /\.tsx?$/.test(dotted)
  return dotted.replace(/\.([cm]?)tsx?$/, isBare ? '' : '.$1js')
}
