// Reads the shared fields of a variant, and checks the names that the fields of a value are to have.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { spanOf } from '../text/span.js'
import { docComments } from './annotations.js'
import type { CaseDeclaration, Member, Name, NamedField, SharedField } from './model.js'
import { hasModifier, type Tree } from './tree.js'

/** An instance field with a type and no initializer. */
export function readSharedField(
  tree: Tree,
  member: TypeScript.ClassElement,
  problems: Problem[],
): SharedField | undefined {
  const { ts } = tree
  const { AbstractKeyword, PublicKeyword, ReadonlyKeyword, StaticKeyword } = ts.SyntaxKind
  if (!ts.isPropertyDeclaration(member) || !member.type || member.initializer) return undefined
  const label = ts.isPrivateIdentifier(member.name) ? undefined : tree.name(member.name)
  if (!label || [StaticKeyword, AbstractKeyword].some((kind) => hasModifier(ts, member, kind)))
    return undefined
  for (const modifier of member.modifiers ?? []) {
    if (modifier.kind !== PublicKeyword && modifier.kind !== ReadonlyKeyword)
      problems.push(
        problem('variantModifier', tree.span(modifier), tree.textOf(modifier), 'shared field'),
      )
  }
  return {
    label,
    type: tree.fragment(member.type),
    isOptional: !!member.questionToken,
    span: tree.span(member),
    doc: docComments(tree, member).at(-1)?.text,
  }
}

/** The properties of an object type that is written out, if it has nothing else. */
export function propertiesOf(
  tree: Tree,
  type: TypeScript.TypeNode | undefined,
): NamedField[] | undefined {
  const { ts } = tree
  if (!type || !ts.isTypeLiteralNode(type)) return undefined
  const fields = type.members.flatMap((member): NamedField[] => {
    const label = member.name && tree.name(member.name)
    if (!label || !ts.isPropertySignature(member) || !member.type) return []
    const doc = docComments(tree, member).at(-1)?.text
    return [{ label, type: tree.fragment(member.type), isOptional: !!member.questionToken, doc }]
  })
  return fields.length === type.members.length ? fields : undefined
}

/** Whether a type is one that only the checker can tell from an object's. */
export function mayBeObject({ ts }: Tree, type: TypeScript.TypeNode): boolean {
  const isOther = [
    ts.isArrayTypeNode,
    ts.isTupleTypeNode,
    ts.isFunctionTypeNode,
    ts.isLiteralTypeNode,
  ]
  return type.kind >= ts.SyntaxKind.FirstTypeNode && !isOther.some((test) => test(type))
}

interface Parts {
  readonly tag: Name | undefined
  readonly cases: readonly CaseDeclaration[]
  readonly shared: readonly SharedField[]
  readonly members: readonly Member[]
}

export function fieldProblems({ tag, cases, shared, members }: Parts): Problem[] {
  const problems: Problem[] = []
  /** What has each name already. */
  const taken = new Map<string, string>(tag ? [[tag.text, 'the tag']] : [])
  const claim = (names: Map<string, string>, { text, span }: Name, owner: string): void => {
    const other = text === '__proto__' ? "an object's prototype" : names.get(text)
    if (other) problems.push(problem('fieldNameTaken', span, text, other))
    else names.set(text, owner)
  }
  if (tag?.text === '__proto__') claim(new Map(), tag, 'the tag')
  for (const { name, isStatic, nameSpan } of members) {
    if (isStatic || name === undefined) continue
    if (name === tag?.text) claim(taken, { text: name, span: nameSpan }, 'a member')
    else taken.set(name, 'a member')
  }
  for (const { label } of shared) {
    if (!tag && (label.text === 'case' || label.text === 'p'))
      problems.push(problem('reservedMember', label.span, label.text))
    else claim(taken, label, 'a shared field')
  }
  for (const { name, fields } of cases) {
    if (!fields && shared.length > 0) {
      const rewrite = {
        description: `Write '${name.text}()'`,
        edits: [{ span: spanOf(name.span.end), text: '()' }],
      }
      problems.push({
        ...problem('valueCaseWithShared', name.span, name.text, shared[0]!.label.text),
        rewrite,
      })
    }
    const own = new Map(taken)
    const isObject = fields?.length === 1 && fields[0]!.mayBeObject
    for (const field of (tag && fields) || []) {
      const named = field.label ? [field] : (field.properties ?? [])
      if (!field.label && !isObject) problems.push(problem('unnamedField', field.span, name.text))
      for (const { label } of named) claim(own, label!, 'another field')
    }
  }
  return problems
}
