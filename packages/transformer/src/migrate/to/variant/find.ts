// Finds the parts of each `makeEnum` enum: its type, its constant, and the classes and HKT between.
import type { CallExpression, Expression, Node, TypeAliasDeclaration } from 'typescript'
import type { TypeNode, VariableStatement } from 'typescript'
import { keyOf } from '../../edits/layout.js'
import { Refusal } from '../../refusal.js'
import type { ExportOf } from '../../project/libraries.js'
import type { Snapshot } from '../../project/snapshot.js'

export interface RuntimeEnum {
  readonly alias: TypeAliasDeclaration
  readonly statement: VariableStatement
  readonly call: CallExpression
  /** The union of the cases, or the only case. */
  readonly cases: TypeNode
  /** What the cases are intersected with. */
  readonly members: TypeNode | undefined
  /** The options of the call, by name. */
  readonly options: ReadonlyMap<string, Expression>
}

export const makeEnumCalls = ({ ts, nodes }: Snapshot, exportOf: ExportOf): CallExpression[] =>
  nodes
    .filter(ts.isCallExpression)
    .filter(({ expression }) => /^makeEnum\d?$/.test(exportOf(expression) ?? ''))

/** The name that reports give to the enum of a call. */
export const enumName = ({ ts }: Snapshot, call: CallExpression): string =>
  ts.isVariableDeclaration(call.parent)
    ? call.parent.name.getText()
    : (call.typeArguments?.[0] ?? call.expression).getText()

export function readEnum(snapshot: Snapshot, call: CallExpression): RuntimeEnum {
  const { ts, checker } = snapshot
  const declaration = call.parent
  const statement = declaration.parent.parent
  const isOwnConstant =
    ts.isVariableDeclaration(declaration) &&
    ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.length === 1 &&
    statement.declarationList.flags & ts.NodeFlags.Const
  if (!isOwnConstant) throw new Refusal(call, 'its constructors are not a constant of their own')
  const alias = snapshot.symbolOf(declaration.name)?.declarations?.find(ts.isTypeAliasDeclaration)
  if (alias?.parent !== statement.parent || !isCallFor(snapshot, call, alias)) {
    throw new Refusal(
      call,
      'its type and its constant are not declared side by side under one name',
    )
  }

  const written = withoutBrackets(snapshot, alias.type)
  const parts = ts.isIntersectionTypeNode(written) ? written.types : [written]
  const holdsCases = (part: TypeNode): boolean =>
    !!checker.getTypeFromTypeNode(part).getProperty('case')
  const [cases, ...moreCases] = parts.filter(holdsCases)
  const [members, ...moreMembers] = parts.filter((part) => !holdsCases(part))
  if (!cases || moreCases.length + moreMembers.length > 0) {
    throw new Refusal(alias, 'its type is not a union of cases with at most one type of members')
  }
  const options = optionsOf(snapshot, call)
  return { alias, statement, call, cases: withoutBrackets(snapshot, cases), members, options }
}

export const withoutBrackets = (snapshot: Snapshot, type: TypeNode): TypeNode =>
  snapshot.ts.isParenthesizedTypeNode(type) ? withoutBrackets(snapshot, type.type) : type

/** The declaration that a type reference or a name refers to, if there is just one. */
export function declarationOf(snapshot: Snapshot, use: Node | undefined): Node | undefined {
  const name = use && snapshot.ts.isTypeReferenceNode(use) ? use.typeName : use
  const [only, other] = (name && snapshot.symbolOf(name)?.declarations) ?? []
  return other ? undefined : only
}

/** Whether the call's first type argument is the alias, or an HKT for it. */
function isCallFor(snapshot: Snapshot, call: CallExpression, alias: TypeAliasDeclaration): boolean {
  const { ts } = snapshot
  let type = call.typeArguments?.[0]
  const hkt = alias.typeParameters && declarationOf(snapshot, type)
  if (hkt && ts.isInterfaceDeclaration(hkt)) {
    type = hkt.members
      .filter(ts.isPropertySignature)
      .find(({ name }) => keyOf(ts, name) === 'type')?.type
  }
  const symbol = type && ts.isTypeReferenceNode(type) && snapshot.symbolOf(type.typeName)
  return symbol === snapshot.symbolOf(alias.name)
}

function optionsOf({ ts }: Snapshot, call: CallExpression): Map<string, Expression> {
  const [definition] = call.arguments
  if (!definition) return new Map()
  const refusal = new Refusal(definition, 'its options are not written out in the call')
  if (!ts.isObjectLiteralExpression(definition)) throw refusal
  return new Map(
    definition.properties.map((property) => {
      const name = keyOf(ts, property.name)
      if (name === undefined || !ts.isPropertyAssignment(property)) throw refusal
      return [name, property.initializer]
    }),
  )
}
