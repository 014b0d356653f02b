import type { ExportSpecifier, Node, TypeAliasDeclaration } from 'typescript'
import { hasModifier } from '../../../syntax/tree.js'
import type { Changes } from '../../edits/changes.js'
import { unusedName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { Refusal } from '../../refusal.js'
import { descendants, type Snapshot } from '../../project/snapshot.js'
import { canLoad } from './load-order.js'

/** The most type parameters that a `makeEnum` function takes. */
const mostTypeParameters = 6

/**
 * `Case<'name', Payload>`. An alias may not mention itself in another alias's arguments, so a
 * `recursive` case is spelled out.
 */
export function caseType(
  changes: Changes,
  near: Node,
  name: string,
  payload: readonly Part[] | undefined,
  recursive = false,
): Part[] {
  const quoted = changes.layout(near).quote(name)
  if (payload && recursive) return [`{ readonly case: ${quoted}; readonly p: `, ...payload, ' }']
  const head = `${changes.runtime(near, 'Case', 'type')}<${quoted}`
  return payload ? [`${head}, `, ...payload, '>'] : [`${head}>`]
}

/** Whether a payload leads back to its own type, other than from inside an object type. */
export function isRecursive(snapshot: Snapshot, payload: Node, alias: Node): boolean {
  const { ts } = snapshot
  if (ts.isTypeLiteralNode(payload)) return false
  const reached = new Set([payload])
  for (const node of reached) {
    for (const { typeName } of descendants(node).filter(ts.isTypeReferenceNode)) {
      for (const declaration of snapshot.symbolOf(typeName)?.declarations ?? []) {
        const isOwn = snapshot.owns(declaration.getSourceFile())
        if (isOwn && ts.isTypeAliasDeclaration(declaration)) reached.add(declaration)
      }
    }
  }
  return reached.has(alias)
}

/** What follows the `=` of an enum's type: one case a line, each with its comments. */
export function unionOfCases(
  changes: Changes,
  near: Node,
  indent: string,
  members: readonly Part[] | undefined,
  cases: readonly { above: readonly Part[]; type: readonly Part[] }[],
): Part[] {
  const inner = indent + changes.layout(near).step
  const lines = cases.flatMap(({ above, type }) => [`\n${inner}`, ...above, '| ', ...type])
  return members ? [' ', ...members, ' & (', ...lines, `\n${indent})`] : lines
}

export interface Constructors {
  readonly near: Node
  readonly indent: string
  readonly typeName: string
  readonly typeParameters: readonly { name: string; constraint: string | undefined }[]
  readonly proto?: string | undefined
  readonly statics?: string | undefined
}

/**
 * The HKT interface that a generic type needs, followed by a blank line; the `makeEnum` call; and
 * the annotation that `isolatedDeclarations` asks of a constant that holds it.
 */
export function constructorsOf(
  changes: Changes,
  { near, indent, typeName, typeParameters, proto, statics }: Constructors,
): { hkt: string; call: string; annotation: () => string } {
  const count = typeParameters.length
  if (count > mostTypeParameters) {
    throw new Refusal(near, `makeEnum takes at most ${mostTypeParameters} type parameters`)
  }
  const name = count > 0 ? unusedName(changes.ts, near.getSourceFile(), `${typeName}HKT`) : typeName
  const options = [proto && `proto: ${proto}`, statics && `type: ${statics}`].filter(Boolean)
  const make = changes.runtime(near, `makeEnum${count || ''}`)
  const definition = options.length > 0 ? `{ ${options.join(', ')} }` : ''
  const call = `${make}<${name}${statics ? `, ${statics}` : ''}>(${definition})`
  const annotation = (): string => {
    if (!changes.snapshot.project.options.isolatedDeclarations) return ''
    const type = changes.runtime(near, `EnumConstructors${count || ''}`, 'type')
    return `: ${statics ? `${statics} & ` : ''}${type}<${name}>`
  }
  if (count === 0) return { hkt: '', call, annotation }

  const { step, semicolon, quote } = changes.layout(near)
  const base = changes.runtime(near, `HKT${count > 1 ? count : ''}`, 'type')
  const slots = slotsOf(typeParameters, quote).join(', ')
  const member = `${indent}${step}readonly type: ${typeName}<${slots}>${semicolon}`
  const hkt = `interface ${name} extends ${base} {\n${member}\n${indent}}\n\n${indent}`
  return { hkt, call, annotation }
}

/** `this['_A']`, or `this['_A'] & Constraint`, since a slot by itself is `unknown`. */
function slotsOf(
  parameters: Constructors['typeParameters'],
  quote: (text: string) => string,
): string[] {
  const slots = new Map<string, string>()
  parameters.forEach(({ name, constraint }, index) => {
    const slot = `this[${quote(`_${'ABCDEF'[index]}`)}]`
    const bound = constraint?.replace(/[\p{ID_Continue}$]+/gu, (word) =>
      slots.has(word) ? `(${slots.get(word)})` : word,
    )
    slots.set(name, bound ? `${slot} & ${/^[\w.]+$/.test(bound) ? bound : `(${bound})`}` : slot)
  })
  return [...slots.values()]
}

/** `const Shape = makeEnum<Shape>()`, after the HKT interface if the type needs one. */
export function constructorsStatement(
  changes: Changes,
  alias: TypeAliasDeclaration,
  {
    name = alias.name.text,
    isExported = hasModifier(changes.ts, alias, changes.ts.SyntaxKind.ExportKeyword),
    proto = '',
  } = {},
): string {
  const { hkt, call, annotation } = constructorsOf(changes, {
    near: alias,
    indent: changes.indentOf(alias),
    typeName: alias.name.text,
    typeParameters: (alias.typeParameters ?? []).map(({ name, constraint }) => ({
      name: name.text,
      constraint: constraint && changes.textOf(constraint),
    })),
    proto,
  })
  const { semicolon } = changes.layout(alias)
  return `${hkt}${isExported ? 'export ' : ''}const ${name}${annotation()} = ${call}${semicolon}`
}

export function addConstructors(changes: Changes, alias: TypeAliasDeclaration): void {
  const statement = constructorsStatement(changes, alias)
  changes.insertAfter(alias, `\n\n${changes.indentOf(alias)}${statement}`)
}

/** Why a type cannot have the constructors of `makeEnum` beside it, if it cannot. */
export function whyNoConstructors(
  snapshot: Snapshot,
  alias: TypeAliasDeclaration,
): string | undefined {
  if ((alias.typeParameters?.length ?? 0) > mostTypeParameters) {
    return `it has more than ${mostTypeParameters} type parameters`
  }
  return loadingExports(snapshot, alias).length > 0
    ? 'a file that exports it again would begin to load its module'
    : whyNoConstant(snapshot, alias)
}

/** `export { Shape } from` is dropped from the output only while `Shape` is no value. These would load more. */
export function loadingExports(snapshot: Snapshot, alias: TypeAliasDeclaration): ExportSpecifier[] {
  const { ts } = snapshot
  const home = alias.getSourceFile()
  const specifiers = new Set(
    snapshot
      .referencesTo(alias.name)
      .map(({ parent }) => parent)
      .filter(ts.isExportSpecifier),
  )
  return [...specifiers].filter((node) => {
    const file = node.getSourceFile()
    return !ts.isTypeOnlyExportDeclaration(node) && file !== home && !canLoad(snapshot, file, home)
  })
}

/** Why no `const` of the type's name can stand beside it, if none can. */
export function whyNoConstant(snapshot: Snapshot, alias: TypeAliasDeclaration): string | undefined {
  const { ts, checker } = snapshot
  const name = alias.name.text
  if (ts.findAncestor(alias, (node) => hasModifier(ts, node, ts.SyntaxKind.DeclareKeyword))) {
    return "it is marked 'declare'"
  }
  const found = checker.resolveName(name, alias, ts.SymbolFlags.Value, false)
  const rival = found && snapshot.resolve(found)
  // The global `Event` matters only where it is used: here, or in a file that imports this type.
  const scopes = new Set([
    alias.parent,
    ...snapshot.referencesTo(alias.name).map((node) => node.getSourceFile()),
  ])
  const isRival = (node: Node): boolean =>
    ts.isIdentifier(node) && node.text === name && snapshot.symbolOf(node) === rival
  const isUsed = rival && [...scopes].some((scope) => descendants(scope).some(isRival))
  return isUsed ? `there is already a value named ${name}` : undefined
}
