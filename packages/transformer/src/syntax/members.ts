// Reads the members of a variant that are not cases, and refuses those that it cannot have.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { contains, type Span } from '../text/span.js'
import { functionUses } from './control-flow.js'
import type { Member } from './model.js'
import { hasModifier, type Tree } from './tree.js'

const isStatic = (ts: typeof TypeScript, member: TypeScript.ClassElement): boolean =>
  ts.isClassStaticBlockDeclaration(member) || hasModifier(ts, member, ts.SyntaxKind.StaticKeyword)

/** Why a variant cannot have this member, and whether the rest still compiles best with it there. */
export function refuseMember(
  tree: Tree,
  member: TypeScript.ClassElement,
  caseNames: ReadonlySet<string>,
  isTagged: boolean,
): { problem: Problem; keep: boolean } | undefined {
  const { ts } = tree
  const whole = tree.span(member)
  const name = member.name && tree.name(member.name)
  const at = member.name ? tree.span(member.name) : whole
  if (hasModifier(ts, member, ts.SyntaxKind.AbstractKeyword))
    return { problem: problem('variantModifier', at, 'abstract', 'member'), keep: false }
  if (isStatic(ts, member)) {
    return name && caseNames.has(name.text)
      ? { problem: problem('staticNamedLikeCase', at, name.text), keep: false }
      : undefined
  }
  if (ts.isConstructorDeclaration(member)) {
    return { problem: problem('variantConstructor', whole), keep: false }
  }
  if (!isTagged && (name?.text === 'case' || name?.text === 'p')) {
    return { problem: problem('reservedMember', at, name.text), keep: false }
  }
  if (member.name && ts.isPrivateIdentifier(member.name)) {
    return { problem: problem('privateMember', at, member.name.text), keep: true }
  }
  if (ts.isPropertyDeclaration(member) || ts.isIndexSignatureDeclaration(member)) {
    const written = tree.text.slice(at.start, at.end)
    return { problem: problem('instanceField', at, written), keep: !!member.name }
  }
  return undefined
}

export function readMember(
  tree: Tree,
  member: TypeScript.ClassElement,
  variant: TypeScript.ClassLikeDeclaration,
  wrappers: ReadonlySet<TypeScript.Node>,
): Member {
  const { ts } = tree
  const kind = ts.isMethodDeclaration(member)
    ? 'method'
    : ts.isAccessor(member)
      ? 'accessor'
      : 'field'
  const method = ts.isMethodDeclaration(member) ? member : undefined
  const [first] = method?.parameters ?? []
  const lacksThis = !!method && (!first || tree.textOf(first.name) !== 'this')
  // A call on `R<never, E> | R<T, never>` would have to satisfy the `this` parameters of both.
  const inParameters = (method?.parameters ?? []).flatMap(
    (each) => functionUses(tree, each, wrappers).thisValues,
  )
  // And the context of a decorator takes a method's `this` to be the class.
  const isDecorated = !!method && !!ts.getDecorators(method)?.length
  const takesThis =
    lacksThis && !isDecorated && (!variant.typeParameters || inParameters.length > 0)
  const body = ts.isAccessor(member)
    ? member.body
    : lacksThis && !takesThis
      ? method.body
      : undefined
  const modifiers = ts.canHaveModifiers(member) ? ts.getModifiers(member) : undefined
  const guarded = modifiers?.find((each) => each.kind === ts.SyntaxKind.ProtectedKeyword)
  const privateStatics = variant.members
    .filter((each) => isStatic(ts, each) && each.name && ts.isPrivateIdentifier(each.name))
    .map((each) => tree.textOf(each.name!))

  const thisTypes: Span[] = []
  const privateOwners: Span[] = []
  tree.walk(member, (node, parent) => {
    if (
      ts.isThisTypeNode(node) &&
      !(ts.isTypePredicateNode(parent) && parent.parameterName === node)
    ) {
      thisTypes.push(tree.span(node))
    }
    if (ts.isPropertyAccessExpression(node) && privateStatics.includes(node.name.text)) {
      const owner = tree.textOf(node.expression)
      if (owner === 'this' || owner === variant.name?.text) {
        privateOwners.push(tree.span(node.expression))
      }
    }
    return !ts.isClassLike(node) && !ts.isInterfaceDeclaration(node)
  })

  const name = member.name && tree.name(member.name)?.text
  const isPrivate = !!guarded || hasModifier(ts, member, ts.SyntaxKind.PrivateKeyword)
  const offsetOf = (position: number): number => tree.unmask(position - 1, position).end
  return {
    span: tree.span(member),
    name,
    nameSpan: tree.span(member.name ?? member),
    isStatic: isStatic(ts, member),
    kind,
    thisParameter: takesThis
      ? { offset: offsetOf(method.parameters.pos), isAlone: !first }
      : undefined,
    bodyStart: body && offsetOf(body.statements.pos),
    isUsedPrivately: isPrivate && tree.textOf(variant).includes(`.${name}`),
    protectedKeyword: guarded && tree.span(guarded),
    thisValues: method && !body ? [] : functionUses(tree, body ?? member, wrappers).thisValues,
    thisInDefaults:
      lacksThis && !takesThis
        ? inParameters.filter(({ start }) =>
            method.parameters.some(
              ({ initializer }) => initializer && contains(tree.span(initializer), start),
            ),
          )
        : [],
    thisTypes,
    privateOwners,
  }
}
