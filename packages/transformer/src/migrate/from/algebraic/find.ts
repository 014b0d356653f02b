// Reads the declarations of algebraic_enum 0.1 (a type literal), 0.4 (an object, and perhaps an
// `EnumImpl` class) and 0.5 (a class) as one model.
import type { CallExpression, ClassDeclaration, Node, Statement, Symbol } from 'typescript'
import type { TypeAliasDeclaration, TypeNode, TypeReferenceNode } from 'typescript'
import { keyOf } from '../../edits/layout.js'
import { Refusal } from '../../refusal.js'
import { type ExportOf, importedAliases } from '../../project/libraries.js'
import type { Snapshot } from '../../project/snapshot.js'

export interface AlgebraicCase {
  readonly name: string
  /** The member that declares it. */
  readonly node: Node
  /** Undefined for `null`, which stands for no data. */
  readonly data: TypeNode | undefined
}

export interface AlgebraicEnum {
  readonly alias: TypeAliasDeclaration
  readonly cases: AlgebraicCase[]
  /** The statements that only list the variants, each with the name that it declares. */
  readonly lists: { statement: Statement; name: Node }[]
  /** The symbols of the types that list the variants, by which a value's type is known. */
  readonly symbols: (Symbol | undefined)[]
  readonly importedAt?: Node
  impl?: ClassDeclaration
  refusal?: Refusal
}

export function findAlgebraicEnums(snapshot: Snapshot, exportOf: ExportOf): AlgebraicEnum[] {
  const { ts } = snapshot
  const isEnum = ({ type }: TypeAliasDeclaration): boolean =>
    ts.isTypeReferenceNode(type) && ['Enum', 'EnumClass'].includes(exportOf(type.typeName) ?? '')
  const empty = (alias: TypeAliasDeclaration): AlgebraicEnum => ({
    alias,
    cases: [],
    lists: [],
    symbols: [],
  })

  const own = snapshot.nodes
    .filter(ts.isTypeAliasDeclaration)
    .filter(isEnum)
    .map((alias) => {
      const found = empty(alias)
      try {
        read(snapshot, exportOf, found)
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        found.refusal = error
      }
      return found
    })
  const foreign = [...importedAliases(snapshot)]
    .filter(([alias]) => isEnum(alias))
    .map(([alias, importedAt]) => {
      const refusal = new Refusal(importedAt, 'it is declared by a dependency')
      return { ...empty(alias), importedAt, refusal }
    })
  return [...own, ...foreign]
}

/** The `match` of `Enum.match(...)`, or `Enum` for `Enum(...)`. */
export function enumFunction(
  { ts }: Snapshot,
  exportOf: ExportOf,
  call: CallExpression,
): string | undefined {
  const callee = call.expression
  const isMethod = ts.isPropertyAccessExpression(callee) && exportOf(callee.expression) === 'Enum'
  return isMethod ? callee.name.text : exportOf(callee)
}

function read(snapshot: Snapshot, exportOf: ExportOf, found: AlgebraicEnum): void {
  const { ts, checker } = snapshot
  const { alias, cases } = found
  const unknownForm = (node: Node): Refusal =>
    new Refusal(node, 'its variants are not listed in one of the forms of the manuals')

  /** Payload types move to the alias, where every name in them must mean the same. */
  function declarationOf(name: Node, typeArguments: readonly TypeNode[] = []): Node {
    const [declaration, other] = snapshot.symbolOf(name)?.declarations ?? []
    if (!declaration || other) throw unknownForm(name)
    const statement = ts.isVariableDeclaration(declaration)
      ? declaration.parent.parent
      : declaration
    if (statement.parent !== alias.parent) {
      throw new Refusal(name, `${name.getText()} is not declared beside it`)
    }
    const isGeneric =
      ts.isClassLike(declaration) ||
      ts.isInterfaceDeclaration(declaration) ||
      ts.isTypeAliasDeclaration(declaration)
    const parameters = (isGeneric && declaration.typeParameters) || []
    if (parameters.some(({ name }, index) => name.text !== typeArguments[index]?.getText())) {
      throw new Refusal(
        name,
        `${name.getText()} does not name its type parameters as the enum does`,
      )
    }
    return declaration
  }

  function dataOf(member: Node): TypeNode | undefined {
    const isTyped = ts.isPropertySignature(member) || ts.isPropertyDeclaration(member)
    if (isTyped && member.questionToken) throw unknownForm(member)
    if (isTyped && member.type) return member.type.getText() === 'null' ? undefined : member.type
    const hasValue = ts.isPropertyDeclaration(member) || ts.isPropertyAssignment(member)
    const value = hasValue ? member.initializer : undefined
    if (value?.kind === ts.SyntaxKind.NullKeyword) return undefined
    const isMarker =
      value &&
      ts.isCallExpression(value) &&
      /^(Variant|ofType)$/.test(exportOf(value.expression) ?? '')
    if (!isMarker || !value.typeArguments?.[0]) throw unknownForm(member)
    return value.typeArguments[0]
  }

  function addCases(members: readonly (Node & { name?: Node })[]): void {
    for (const node of members.filter((member) => !ts.isSemicolonClassElement(member))) {
      const name = keyOf(ts, node.name)
      if (name === undefined) throw unknownForm(node)
      const index = cases.findIndex((each) => each.name === name)
      const earlier = cases[index]
      // Version 0.4 makes a variant generic by intersecting `unknown` with the parameter.
      if (earlier && earlier.data?.kind !== ts.SyntaxKind.UnknownKeyword) throw unknownForm(node)
      if (earlier) cases[index] = { ...earlier, data: dataOf(node) }
      else cases.push({ name, node, data: dataOf(node) })
    }
  }

  function readList(list: TypeNode | undefined): void {
    if (!list) throw unknownForm(alias)
    if (ts.isIntersectionTypeNode(list)) return list.types.forEach(readList)
    found.symbols.push(checker.getTypeFromTypeNode(list).getSymbol())
    if (ts.isTypeLiteralNode(list)) return addCases(list.members)
    const node = ts.isTypeQueryNode(list)
      ? declarationOf(list.exprName)
      : ts.isTypeReferenceNode(list) && declarationOf(list.typeName, list.typeArguments)
    if (node && ts.isVariableDeclaration(node)) {
      const { initializer, name, parent } = node
      const statement = parent.parent
      const isAlone =
        ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1
      if (!isAlone || !initializer || !ts.isObjectLiteralExpression(initializer))
        throw unknownForm(node)
      found.lists.push({ statement, name })
      return addCases(initializer.properties)
    }
    if (node && ts.isTypeAliasDeclaration(node)) {
      found.lists.push({ statement: node, name: node.name })
      return readList(node.type)
    }
    const hasMembers = node && (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node))
    if (!hasMembers || !node.name || node.heritageClauses) throw unknownForm(list)
    found.lists.push({ statement: node, name: node.name })
    addCases(node.members)
  }

  // Only aliases of a type reference come here.
  const { typeName, typeArguments } = alias.type as TypeReferenceNode
  const argument = typeArguments?.[0]
  if (exportOf(typeName) === 'Enum') return readList(argument)

  const impl =
    argument &&
    ts.isTypeReferenceNode(argument) &&
    declarationOf(argument.typeName, argument.typeArguments)
  if (!impl || !ts.isClassDeclaration(impl)) throw unknownForm(alias)
  const base = impl.heritageClauses?.[0]?.types[0]
  if (!base || exportOf(base.expression) !== 'EnumImpl') throw unknownForm(impl)
  readList(base.typeArguments?.[0])
  found.impl = impl
  // A `proto` is constructed once, and never is the value itself.
  const perValue = impl.members.find(
    (member) =>
      ts.isPropertyDeclaration(member) ||
      ts.isConstructorDeclaration(member) ||
      (member.name && ts.isPrivateIdentifier(member.name)),
  )
  if (perValue)
    throw new Refusal(perValue, 'its class has a field, a constructor or a #private member')
}
