// Reads a hand-written union as the cases of a tagged variant.
import type {
  InterfaceDeclaration,
  Node,
  PropertySignature,
  Type,
  TypeAliasDeclaration,
  TypeLiteralNode,
  TypeNode,
} from 'typescript'
import { hasModifier } from '../../../syntax/tree.js'
import { keyOf } from '../../edits/layout.js'
import { constituents } from '../../escape/types.js'
import type { Union } from '../../from/unions/find.js'
import { descendants, type Snapshot } from '../../project/snapshot.js'
import { Refusal } from '../../refusal.js'

/** An object type whose fields can move into the variant as they are written. */
export interface Body {
  readonly node: TypeLiteralNode | InterfaceDeclaration
  readonly tag: PropertySignature
  readonly fields: readonly PropertySignature[]
  /** The statement that names it, if one does. */
  readonly owner: InterfaceDeclaration | TypeAliasDeclaration | undefined
}

/** One part of the union as it is written. `{ kind: 'plus' | 'minus' }` has two cases. */
export interface Alternative {
  readonly written: TypeNode
  readonly type: Type
  readonly names: readonly string[]
  readonly body: Body | undefined
}

/** @param movesNamed whether the fields of a member that has a name may move too */
export function alternativesOf(
  snapshot: Snapshot,
  { alias, tag }: Union,
  movesNamed: boolean,
): Alternative[] {
  const { ts, checker } = snapshot
  const partsOf = (node: TypeNode): readonly TypeNode[] =>
    ts.isParenthesizedTypeNode(node)
      ? partsOf(node.type)
      : ts.isUnionTypeNode(node)
        ? node.types.flatMap(partsOf)
        : [node]
  return partsOf(alias.type).map((written) => {
    const type = checker.getTypeFromTypeNode(written)
    const body = bodyOf(snapshot, alias, written, tag)
    // The checker orders a union's parts as it first met them, and not as they are written.
    const values = body
      ? partsOf(body.tag.type!).map((each) => checker.getTypeFromTypeNode(each))
      : constituents(type).map((each) =>
          checker.getTypeOfSymbol(each.getProperty(tag) ?? refuse('is computed')),
        )
    const names = values.flatMap(constituents).map((value) => {
      if (value.flags & ts.TypeFlags.EnumLiteral)
        refuse('is an enum member, and a case is a string')
      return value.isStringLiteral() ? value.value : refuse('is no string')
    })
    if (constituents(type).some((each) => each.getSymbol()?.declarations?.some(ts.isClassLike)))
      throw new Refusal(written, 'one of its cases is a class')
    return {
      written,
      type,
      names: [...new Set(names)],
      body: body?.owner && !movesNamed ? undefined : body,
    }
  })

  function refuse(what: string): never {
    throw new Refusal(alias, `its '${tag}' ${what}`)
  }
}

function bodyOf(
  snapshot: Snapshot,
  alias: TypeAliasDeclaration,
  written: TypeNode,
  key: string,
): Body | undefined {
  const { ts } = snapshot
  const owner = ownerOf(snapshot, alias, written)
  const node = !owner ? written : ts.isTypeAliasDeclaration(owner) ? owner.type : owner
  if (!ts.isTypeLiteralNode(node) && !(ts.isInterfaceDeclaration(node) && !node.heritageClauses))
    return undefined
  const properties = node.members
    .filter(ts.isPropertySignature)
    .filter(({ name, type }) => type && keyOf(ts, name) !== undefined)
  const tag = properties.find(({ name }) => keyOf(ts, name) === key)
  if (!tag || properties.length < node.members.length || descendants(node).some(ts.isThisTypeNode))
    return undefined
  return { node, tag, fields: properties.filter((each) => each !== tag), owner }
}

/** The declaration of a member, if its text would mean the same inside the union's. */
function ownerOf(
  snapshot: Snapshot,
  alias: TypeAliasDeclaration,
  written: TypeNode,
): Body['owner'] {
  const { ts } = snapshot
  if (!ts.isTypeReferenceNode(written)) return undefined
  const [owner, other] =
    snapshot
      .symbolOf(written.typeName)
      ?.declarations?.filter((each) => !ts.isVariableDeclaration(each)) ?? []
  if (!owner || other || owner.parent !== alias.parent) return undefined
  if (!ts.isInterfaceDeclaration(owner) && !ts.isTypeAliasDeclaration(owner)) return undefined
  const namesOf = ({
    typeParameters = [],
  }: {
    typeParameters?: readonly { name: Node }[]
  }): string[] => typeParameters.map(({ name }) => name.getText())
  const [own, outer] = [namesOf(owner), namesOf(alias)]
  const passesOwn =
    own.join() === (written.typeArguments ?? []).map((each) => each.getText()).join()
  const isCaptured = descendants(owner).some(
    (node) => ts.isIdentifier(node) && outer.includes(node.text) && !own.includes(node.text),
  )
  const fits = passesOwn && own.every((name) => outer.includes(name)) && !isCaptured
  return fits && !hasModifier(ts, owner, ts.SyntaxKind.DefaultKeyword) ? owner : undefined
}
