// Moves the members of an enum's `proto` and `type` into its variant.
import type {
  ClassDeclaration,
  Expression,
  MethodDeclaration,
  Node,
  Statement,
  TypeNode,
} from 'typescript'
import { hasModifier } from '../../../syntax/tree.js'
import { keyOf } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { Refusal } from '../../refusal.js'
import { descendants } from '../../project/snapshot.js'
import type { Folding } from './cases.js'
import { declarationOf } from './find.js'

export interface Members {
  readonly lines: readonly Part[][]
  /** The declaration that held or described them, and is now of no use. */
  readonly emptied?: (Statement & { readonly name?: Node | undefined }) | undefined
  readonly implemented?: Part | undefined
}

export function instanceMembers(folding: Folding): Members {
  const { changes, source } = folding
  const { ts } = changes
  const [proto, makeProto] = ['proto', 'makeProto'].map((name) => source.options.get(name))
  if (makeProto) return literalMembers(folding, makeProto, source.members, false)
  if (!proto) {
    if (source.members) throw new Refusal(source.members, "it has members but no 'proto'")
    return { lines: [] }
  }
  const node = classOf(folding, proto)
  if (declarationOf(changes.snapshot, source.members) !== node) {
    throw new Refusal(proto, "its type does not name its 'proto' class")
  }
  renameTypeParameters(folding, node, source.members)
  const lines = membersOf(folding, node).map((member) => {
    if (ts.isPropertyDeclaration(member)) {
      throw new Refusal(member, 'its proto has a field, which a variant cannot have')
    }
    dropThisHelpers(folding, member)
    if (ts.isMethodDeclaration(member)) dropThisParameter(folding, member)
    return withComments(folding, member, [changes.moved(member, folding.indent)])
  })
  const clause = node.heritageClauses?.[0]
  return { lines, emptied: node, implemented: clause && changes.excerpt(clause) }
}

export function staticMembers(folding: Folding): Members {
  const { changes, source, indent } = folding
  const { ts } = changes
  const [type, makeType] = ['type', 'makeType'].map((name) => source.options.get(name))
  if (makeType) return literalMembers(folding, makeType, source.call.typeArguments?.[1], true)
  if (!type) return { lines: [] }
  const node = classOf(folding, type)
  if (node.typeParameters ?? node.heritageClauses) {
    throw new Refusal(node, "its 'type' class is generic or implements an interface")
  }
  const lines = membersOf(folding, node).map((member) => {
    const [first] = ts.canHaveModifiers(member) ? (member.modifiers ?? []) : []
    const access = first && /^(public|protected|private)$/.test(first.getText()) ? first : undefined
    const rest = changes.moved(member, indent, access?.end)
    return withComments(
      folding,
      member,
      access ? [`${access.getText()} static`, rest] : ['static ', rest],
    )
  })
  return { lines, emptied: node }
}

function classOf(
  { changes: { ts, snapshot }, source }: Folding,
  name: Expression,
): ClassDeclaration {
  const node = declarationOf(snapshot, name)
  if (!node || !ts.isClassDeclaration(node) || node.parent !== source.alias.parent) {
    throw new Refusal(name, 'its members are not in a class declared beside it')
  }
  const isDerived = node.heritageClauses?.some(
    ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
  )
  if (isDerived) throw new Refusal(node, `${name.getText()} extends another class`)
  const decorator = descendants(node).find(ts.isDecorator)
  if (decorator) throw new Refusal(decorator, `${name.getText()} has a decorator`)
  return node
}

function membersOf({ changes: { ts } }: Folding, node: ClassDeclaration): Node[] {
  const members = node.members.filter((member) => !ts.isSemicolonClassElement(member))
  const odd = members.find(
    (member) => !member.name || hasModifier(ts, member, ts.SyntaxKind.StaticKeyword),
  )
  if (odd) throw new Refusal(odd, `${node.name?.text} has a constructor or a static member`)
  return members
}

/** A member's line, which starts with a line break of its own where the user left a blank one. */
function withComments({ changes, indent }: Folding, member: Node, parts: Part[]): Part[] {
  const trivia = member.getFullText().slice(0, member.getLeadingTriviaWidth())
  const gap = /\n\s*\n/.test(trivia) ? [''] : []
  return [
    ...gap,
    ...changes.movedComments(member, indent),
    ...parts,
    ...changes.trailingComments(member),
  ]
}

/** `class MaybeProto<A>` may call its parameter otherwise than `type Maybe<T>` does. */
function renameTypeParameters(
  { changes }: Folding,
  node: ClassDeclaration,
  use: TypeNode | undefined,
): void {
  const { ts, snapshot } = changes
  const given = use && ts.isTypeReferenceNode(use) ? use.typeArguments : undefined
  node.typeParameters?.forEach(({ name }, index) => {
    const wanted = given?.[index]?.getText()
    if (wanted === name.text) return
    const isTaken = descendants(node).some((each) => ts.isIdentifier(each) && each.text === wanted)
    if (!wanted || isTaken || !/^[\w$]+$/.test(wanted)) {
      throw new Refusal(
        name,
        `${node.name?.text} does not name its type parameters as the enum does`,
      )
    }
    for (const reference of snapshot.referencesTo(name)) changes.replace(reference, wanted)
  })
}

/** In a variant, `this` has the variant's type with no help. */
function dropThisParameter(
  { changes, source }: Folding,
  { parameters }: Pick<MethodDeclaration, 'parameters'>,
): void {
  const { ts, snapshot } = changes
  const [first, second] = parameters
  const type = first?.name.getText() === 'this' ? first.type : undefined
  if (!first || !type || !ts.isTypeReferenceNode(type)) return
  const isOwnParameter = (argument: TypeNode): boolean => {
    const parameter = declarationOf(snapshot, argument)
    return (
      !!parameter &&
      ts.isTypeParameterDeclaration(parameter) &&
      !ts.isFunctionLike(parameter.parent)
    )
  }
  const isWhole =
    snapshot.symbolOf(type.typeName) === snapshot.symbolOf(source.alias.name) &&
    (type.typeArguments ?? []).every(isOwnParameter)
  if (isWhole) changes.replaceSpan(first, first.getStart(), second?.getStart() ?? parameters.end)
}

function dropThisHelpers({ changes, exportOf }: Folding, member: Node): void {
  const { ts, snapshot } = changes
  const ownerOfThis = (node: Node): Node | undefined =>
    ts.findAncestor(
      node,
      (each) => ts.isClassLike(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each)),
    )
  for (const call of descendants(member).filter(ts.isCallExpression)) {
    const isHelper =
      exportOf(call.expression) === 'thisHelper' && call.arguments[0]?.getText() === 'this'
    if (!isHelper || ownerOfThis(call) !== member) continue
    const { parent } = call
    const isAlias =
      ts.isVariableDeclaration(parent) &&
      ts.isIdentifier(parent.name) &&
      ts.isVariableDeclarationList(parent.parent) &&
      parent.parent.declarations.length === 1 &&
      parent.parent.flags & ts.NodeFlags.Const
    const uses = isAlias ? snapshot.referencesTo(parent.name) : []
    const canBeThis = (use: Node): boolean =>
      ownerOfThis(use) === member && !ts.isShorthandPropertyAssignment(use.parent)
    if (isAlias && uses.every(canBeThis)) {
      changes.remove(parent.parent.parent)
      for (const use of uses) changes.replace(use, 'this')
    } else {
      changes.replace(call, 'this')
    }
  }
}

/** The older `makeProto: (Maybe) => ({ ... })`, whose members an interface or a type literal describes. */
function literalMembers(
  folding: Folding,
  make: Expression,
  type: TypeNode | undefined,
  isStatic: boolean,
): Members {
  const { changes, source, indent } = folding
  const { ts, snapshot } = changes
  const body =
    ts.isArrowFunction(make) && ts.isParenthesizedExpression(make.body)
      ? make.body.expression
      : undefined
  const parameter = ts.isArrowFunction(make) ? make.parameters[0]?.name : undefined
  if (!body || !ts.isObjectLiteralExpression(body) || (parameter && !ts.isIdentifier(parameter))) {
    throw new Refusal(make, 'its members are not given as () => ({ ... })')
  }
  for (const use of parameter ? snapshot.referencesTo(parameter) : []) {
    changes.replace(use, source.alias.name.text)
  }
  const named = declarationOf(snapshot, type)
  const described =
    named && ts.isInterfaceDeclaration(named) && named.parent === source.alias.parent
      ? named
      : undefined
  const signatures = described?.members ?? (type && ts.isTypeLiteralNode(type) ? type.members : [])
  const { semicolon } = changes.layout(make)

  const lines = body.properties.map((member): Part[] => {
    const [signature, overload] = signatures.filter(
      ({ name }) => keyOf(ts, name) === keyOf(ts, member.name),
    )
    let parts: Part[] = [changes.moved(member, indent)]
    if (isStatic && ts.isPropertyAssignment(member)) {
      const typed = signature && ts.isPropertySignature(signature) ? signature.type : undefined
      const annotation = typed ? [': ', changes.excerpt(typed)] : []
      parts = [
        changes.excerpt(member.name),
        ...annotation,
        ' = ',
        changes.moved(member.initializer, indent),
        semicolon,
      ]
    } else if (ts.isMethodDeclaration(member)) {
      const names = (node: Pick<MethodDeclaration, 'parameters'>): string =>
        node.parameters
          .map(({ name }) => name.getText())
          .filter((name) => name !== 'this')
          .join()
      // The literal's parameters take their types from the signature.
      const fits =
        signature &&
        !overload &&
        ts.isMethodSignature(signature) &&
        names(signature) === names(member)
      const hasDefaults = member.parameters.some(({ initializer }) => initializer)
      const borrows = fits && signature.type && !hasDefaults && member.body
      dropThisParameter(folding, borrows ? signature : member)
      if (borrows) {
        parts = [
          changes.excerpt(member, member.getStart(), member.name.end),
          changes.moved(signature, indent, signature.name.end, signature.type?.end),
          ' ',
          changes.moved(member, indent, member.body?.getStart()),
        ]
      }
    } else if (!ts.isAccessor(member)) {
      throw new Refusal(member, 'one of its members is neither a method nor an accessor')
    }
    const [gap, ...line] = withComments(folding, member, [
      ...(isStatic ? ['static '] : []),
      ...parts,
    ])
    const documentation = signature ? changes.movedComments(signature, indent) : []
    return gap === '' ? [gap, ...documentation, ...line] : [...documentation, gap ?? '', ...line]
  })
  return { lines, emptied: described }
}
