import type {
  InterfaceDeclaration,
  Node,
  Symbol,
  Type,
  TypeAliasDeclaration,
  TypeLiteralNode,
} from 'typescript'
import { keyOf } from '../../edits/layout.js'
import { isUsers } from '../../edits/user-text.js'
import { Refusal } from '../../refusal.js'
import { importedAliases } from '../../project/libraries.js'
import type { Snapshot } from '../../project/snapshot.js'
import { caseName } from './tags.js'
import { constituents, isPrimitive, isUntyped } from '../../escape/types.js'

/** One case of a hand-written union. `{ kind: 'plus' | 'minus' }` declares two. */
export interface Member {
  readonly name: string
  readonly symbol: Symbol
  readonly declaration: TypeLiteralNode | InterfaceDeclaration
  readonly hasFields: boolean
}

export interface Union {
  readonly alias: TypeAliasDeclaration
  /** The property that tells the cases apart. */
  readonly tag: string
  /** Whether the tag is a boolean. */
  readonly isFlag: boolean
  readonly members: readonly Member[]
  /** Where the project imports it, if a dependency declares it. */
  readonly importedAt?: Node
  /** Set if the declaration alone rules out migrating it. */
  refusal?: Refusal
}

/**
 * The project's discriminated unions. One that only names some cases of another is a part of that other.
 *
 * @example
 * findUnions(snapshot).map(({ alias }) => alias.name.text) // ['Shape']
 */
export function findUnions(snapshot: Snapshot): Union[] {
  const all = snapshot.nodes
    .filter(snapshot.ts.isTypeAliasDeclaration)
    .filter(isUsers)
    .flatMap((alias) => unionOf(snapshot, alias) ?? [])
    .sort((a, b) => b.members.length - a.members.length)
  const unions: Union[] = []
  for (const union of all) {
    const isShared = (other: Union) => (member: Member) =>
      other.members.some(({ symbol }) => symbol === member.symbol)
    const rival = unions.find((other) => union.members.some(isShared(other)))
    if (rival && union.members.every(isShared(rival))) continue
    if (rival) {
      union.refusal ??= new Refusal(union.alias, `it shares cases with ${rival.alias.name.text}`)
      rival.refusal ??= new Refusal(union.alias, `it shares cases with ${union.alias.name.text}`)
    }
    unions.push(union)
  }
  for (const [alias, importedAt] of importedAliases(snapshot)) {
    const union = unionOf(snapshot, alias)
    const refusal = new Refusal(importedAt, 'it is declared by a dependency')
    if (union) unions.push({ ...union, importedAt, refusal })
  }
  return unions
}

function unionOf(snapshot: Snapshot, alias: TypeAliasDeclaration): Union | undefined {
  const { ts, checker } = snapshot
  let written = alias.type
  while (ts.isParenthesizedTypeNode(written)) written = written.type
  if (!ts.isUnionTypeNode(written)) return undefined
  const type = checker.getTypeAtLocation(alias.name)
  if (!type.isUnion() || type.types.some((part) => isPrimitive(snapshot, part))) return undefined

  if (type.types.some((part) => checker.isTupleType(part))) return undefined

  const tagsOf = (part: Type, name: string): readonly (Type | undefined)[] => {
    const property = part.getProperty(name)
    return property ? constituents(checker.getTypeOfSymbol(property)) : [undefined]
  }
  const findTag = (flags: number, most: number): string | undefined =>
    type.types[0]?.getProperties().find(({ name }) => {
      const values = type.types.flatMap((part) => tagsOf(part, name))
      const areLiterals = values.every((value) => value && value.flags & flags)
      return areLiterals && new Set(values).size === values.length && values.length <= most
    })?.name
  const tag =
    findTag(ts.TypeFlags.StringLiteral, type.types.length) ??
    findTag(ts.TypeFlags.StringLiteral, Infinity) ??
    findTag(ts.TypeFlags.BooleanLiteral, 2) ??
    findTag(ts.TypeFlags.Literal, type.types.length)
  const isMigrated = (part: Type): boolean =>
    part.getProperties().every(({ name }) => name === 'case' || name === 'p')
  if (tag === undefined) return undefined
  if (tag === 'case' && (type.getProperty('p') || type.types.every(isMigrated))) return undefined

  const members: Member[] = []
  let refusal: Refusal | undefined
  for (const part of type.types) {
    try {
      members.push(...membersOf(snapshot, alias, part, tag))
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      refusal ??= error
    }
  }
  const isFlag = type.types.some((part) => !tagsOf(part, tag)[0]?.isStringLiteral())
  return { alias, tag, isFlag, members, refusal }
}

/** A `then` that is no function, as an `if` node has, makes no promise. */
function mayBeCalled(snapshot: Snapshot, property: Symbol): boolean {
  const { ts, checker } = snapshot
  return constituents(checker.getTypeOfSymbol(property)).some(
    (type) =>
      isUntyped(snapshot, type) ||
      type.flags & (ts.TypeFlags.Instantiable | ts.TypeFlags.NonPrimitive) ||
      type.getCallSignatures().length > 0 ||
      type.getSymbol()?.name === 'Function',
  )
}

function membersOf(snapshot: Snapshot, alias: Node, type: Type, tag: string): Member[] {
  const { ts, checker } = snapshot
  const symbol = type.getSymbol()
  const [declaration, ...others] = symbol?.declarations ?? []
  const shown = type.aliasSymbol?.name ?? (type.isClassOrInterface() ? symbol?.name : undefined)
  const refuse = (reason: string): never => {
    throw new Refusal(alias, `${shown ? `its case ${shown}` : 'one of its cases'} ${reason}`)
  }
  if (
    !symbol ||
    !declaration ||
    !(ts.isTypeLiteralNode(declaration) || ts.isInterfaceDeclaration(declaration))
  ) {
    const what = type.isIntersection()
      ? 'an intersection'
      : declaration && ts.isClassLike(declaration)
        ? 'a class'
        : 'a computed type'
    return refuse(`is ${what}, not an object type or an interface`)
  }
  if (!snapshot.owns(declaration.getSourceFile())) refuse('is declared by a dependency')
  if (others.some(ts.isInterfaceDeclaration)) refuse('is declared in several parts')
  if (
    !declaration.members.every((one) => ts.isPropertySignature(one) || ts.isMethodSignature(one))
  ) {
    refuse('has an accessor, or an index or call signature')
  }
  // Promises, templates and JSON look for these on the value itself.
  const hook = type
    .getProperties()
    .filter(({ name }) => /^(then|toJSON|toString|valueOf)$/.test(name))
    .find((each) => each.name !== 'then' || mayBeCalled(snapshot, each))
  if (hook) refuse(`has a '${hook.name}', which JavaScript itself calls`)
  const signature = declaration.members
    .filter(ts.isPropertySignature)
    .find((one) => keyOf(ts, one.name) === tag)
  const unnamed = `does not itself give '${tag}' as a string or boolean literal`
  if (!signature?.type) return refuse(unnamed)
  // The checker orders a union's parts as it first met them, and not as they are written.
  const written = ts.isUnionTypeNode(signature.type) ? signature.type.types : [signature.type]
  const values = new Set(written.flatMap((each) => constituents(checker.getTypeFromTypeNode(each))))
  return [...values].map((value) => {
    if (value.flags & ts.TypeFlags.EnumLiteral) refuse(`has an enum member as its '${tag}'`)
    const name = caseName(snapshot, tag, value) ?? refuse(unnamed)
    return { name, symbol, declaration, hasFields: type.getProperties().length > 1 }
  })
}
