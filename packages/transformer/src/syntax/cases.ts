// Reads the cases of a variant, in either spelling.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { spanOf } from '../text/span.js'
import { mayBeObject, propertiesOf } from './fields.js'
import type { MaskedTree } from './masks/masked-tree.js'
import type { CaseDeclaration, Field, Name } from './model.js'
import { hasModifier, type Tree } from './tree.js'

/** The cases of a `case a, b(T)` member, which its mask made `case: { a, b: [T] }`. */
export function readKeywordCases(
  { tree, caseLists }: MaskedTree,
  member: TypeScript.ClassElement,
  isTagged: boolean,
  problems: Problem[],
): CaseDeclaration[] | undefined {
  const { ts } = tree
  if (!ts.isPropertyDeclaration(member) || !member.type || !ts.isTypeLiteralNode(member.type)) {
    return undefined
  }
  if (!caseLists.has(member.type)) return undefined
  problems.push(...refusedModifiers(tree, member, []))

  const whole = tree.span(member)
  return member.type.members.flatMap((element, index, all): CaseDeclaration[] => {
    const name = element.name && tree.name(element.name)
    if (!name || !ts.isPropertySignature(element)) return []
    const { type } = element
    const fields = type && ts.isTupleTypeNode(type) ? type.elements.map(readField) : undefined
    const start = index === 0 ? whole.start : name.span.start
    const end = index === all.length - 1 ? whole.end : tree.span(element).end
    return [{ name, span: spanOf(start, end), fields }]
  })

  function readField(element: TypeScript.TypeNode): Field {
    const named = ts.isNamedTupleMember(element) ? element : undefined
    const written = named?.type ?? element
    // `T?` on its own is parsed as a JSDoc type where more text follows it.
    const isOptional = ts.isOptionalTypeNode(written) || ts.isJSDocNullableType(written)
    const isRest = ts.isRestTypeNode(written)
    const mayBeAbsent = isOptional || !!named?.questionToken
    if (mayBeAbsent && !(isTagged && named)) {
      problems.push(problem('optionalPayload', tree.span(element)))
    } else if (isRest || named?.dotDotDotToken) {
      problems.push(problem('restPayload', tree.span(element)))
    }
    const type = isOptional || isRest ? written.type : written
    return fieldOf(
      tree,
      element,
      named && tree.name(named.name),
      type,
      isTagged && !!named && mayBeAbsent,
    )
  }
}

const fieldOf = (
  tree: Tree,
  node: TypeScript.Node,
  label: Name | undefined,
  type: TypeScript.TypeNode | undefined,
  isOptional: boolean,
): Field => ({
  span: tree.span(node),
  label,
  type: type ? tree.fragment(type) : ['any'],
  isOptional,
  mayBeObject: !type || mayBeObject(tree, type),
  properties: label ? undefined : propertiesOf(tree, type),
})

/** Whether a member of an annotated class is abstract, a bare field, or a method with no implementation. */
export function isClassCase(
  tree: Tree,
  member: TypeScript.ClassElement,
  next: readonly TypeScript.ClassElement[],
): boolean {
  const { ts } = tree
  if (hasModifier(ts, member, ts.SyntaxKind.StaticKeyword)) return false
  if (member.name && ts.isPrivateIdentifier(member.name)) return false
  if (ts.isPropertyDeclaration(member)) {
    if (hasModifier(ts, member, ts.SyntaxKind.AbstractKeyword)) return !member.initializer
    return !member.type && !member.initializer && !member.questionToken && !member.exclamationToken
  }
  if (!isSignature(ts, member) || member.body) return false
  const key = (each: TypeScript.ClassElement): string | undefined =>
    each.name && (tree.name(each.name)?.text ?? tree.textOf(each.name))
  for (const other of next) {
    if (ts.isSemicolonClassElement(other)) continue
    if (other.kind !== member.kind || key(other) !== key(member)) break
    if (hasModifier(ts, other, ts.SyntaxKind.StaticKeyword)) break
    if (isSignature(ts, other) && other.body) return false
  }
  return true
}

const isSignature = (
  ts: typeof TypeScript,
  member: TypeScript.Node,
): member is TypeScript.MethodDeclaration | TypeScript.ConstructorDeclaration =>
  ts.isMethodDeclaration(member) || ts.isConstructorDeclaration(member)

export function readClassCase(
  tree: Tree,
  member: TypeScript.ClassElement,
  variant: TypeScript.ClassLikeDeclaration,
  isTagged: boolean,
  problems: Problem[],
): CaseDeclaration | undefined {
  const { ts } = tree
  const span = tree.span(member)
  const signature = isSignature(ts, member) ? member : undefined
  const name: Name | undefined = member.name
    ? tree.name(member.name)
    : {
        text: 'constructor',
        span: tree.unmask(member.getStart(tree.file), signature!.parameters.pos - 1),
      }

  // A return type that says what a case gives anyway does no harm.
  const typed = ts.isPropertyDeclaration(member) ? member : signature
  const returned = typed?.type
  const resultName =
    returned && ts.isTypeReferenceNode(returned) ? tree.name(returned.typeName) : undefined
  const variantName = variant.name!.text
  const isOwnParameter = (type: TypeScript.TypeNode, index: number): boolean => {
    const own = variant.typeParameters?.[index]
    return !!own && ['never', own.name.text].includes(tree.textOf(type))
  }
  const hasOtherArguments =
    hasModifier(ts, member, ts.SyntaxKind.AbstractKeyword) &&
    !!returned &&
    ts.isTypeReferenceNode(returned) &&
    returned.typeArguments?.every(isOwnParameter) === false
  const isHarmless =
    !returned ||
    (signature && returned.kind === ts.SyntaxKind.VoidKeyword) ||
    resultName?.text === variantName
  const isOdd = signature?.typeParameters ?? signature?.asteriskToken ?? typed?.questionToken
  if (!name || isOdd || !isHarmless || hasOtherArguments) {
    problems.push(
      problem('caseSignature', span, name?.text ?? tree.textOf(member.name!), variantName),
    )
  }
  if (!name) return undefined
  const harmless = [
    ts.SyntaxKind.PublicKeyword,
    ts.SyntaxKind.ReadonlyKeyword,
    ts.SyntaxKind.AbstractKeyword,
  ]
  problems.push(...refusedModifiers(tree, member, harmless))

  const fields = signature?.parameters.map((parameter): Field => {
    const at = tree.span(parameter)
    const label = tree.name(parameter.name)
    const isOptional = isTagged && !!label && !!parameter.questionToken
    if (parameter.dotDotDotToken) problems.push(problem('restPayload', at))
    else if ((parameter.questionToken && !isOptional) || parameter.initializer) {
      problems.push(problem('optionalPayload', at))
    } else if (!parameter.type) problems.push(problem('untypedPayload', at, tree.textOf(parameter)))
    else problems.push(...refusedModifiers(tree, parameter, []))
    return fieldOf(tree, parameter, label, parameter.type, isOptional)
  })
  return { name, span, fields, resultName }
}

function refusedModifiers(
  tree: Tree,
  node: TypeScript.Node,
  harmless: readonly TypeScript.SyntaxKind[],
): Problem[] {
  const modifiers = tree.ts.canHaveModifiers(node) ? (node.modifiers ?? []) : []
  return modifiers
    .filter((modifier) => !harmless.includes(modifier.kind))
    .map((each) => problem('variantModifier', tree.span(each), tree.textOf(each), 'case'))
}
