// Recognizes variants and their cases in the program, be they lowered just now or read from the
// `.d.ts` of a library.
import type TypeScript from 'typescript'
import { companionSuffix } from '../../diagnostics/wording.js'
import type { Space } from '../../check/members.js'
import { hasModifier } from '../../syntax/tree.js'
import type { Editor } from './editor.js'

export interface Variant {
  readonly name: string
  readonly type: TypeScript.TypeAliasDeclaration
  /** `case`, or the name after `@tag`. */
  readonly tagKey: string
  readonly cases: ReadonlyMap<string, VariantCase>
}

export interface VariantCase {
  readonly variant: Variant
  readonly name: string
  /** The string in the union type. */
  readonly tag: TypeScript.StringLiteral
  /** The static that constructs it, which has its doc comment. */
  readonly member: TypeScript.ClassElement
}

const known = new WeakMap<TypeScript.Node, Variant | undefined>()

/** A case named like a property of every function has this suffix on the class. */
export const caseNameOf = (key: string): string => key.replace(/ \(case\)$/, '')

/** The variant whose lowering holds a declaration, outside the bodies of its members. */
export function variantAround({ ts }: Editor, node: TypeScript.Node): Variant | undefined {
  const statement = ts.findAncestor(node, ts.isStatement)
  if (!statement) return undefined
  if (!known.has(statement)) known.set(statement, readVariant(ts, statement))
  return known.get(statement)
}

function readVariant(ts: typeof TypeScript, statement: TypeScript.Statement): Variant | undefined {
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : (ts.isTypeAliasDeclaration(statement) || ts.isClassDeclaration(statement)) && statement
  if (!declaration || !declaration.name || !ts.isIdentifier(declaration.name)) return undefined
  const name = declaration.name.text.replace(companionSuffix, '')
  const isCompanion = (text = ''): boolean =>
    text !== name && text.replace(companionSuffix, '') === name
  const type = ts.forEachChild(statement.parent, (each) =>
    ts.isTypeAliasDeclaration(each) && each.name.text === name ? each : undefined,
  )
  const owner = ts.forEachChild(statement.parent, (each) =>
    ts.isClassDeclaration(each) && isCompanion(each.name?.text) ? each : undefined,
  )
  if (!type || !owner) return undefined
  if (known.has(type)) return known.get(type)

  const statics = new Map<string, TypeScript.ClassElement>()
  for (const member of owner.members) {
    const key = member.name && 'text' in member.name ? caseNameOf(member.name.text) : undefined
    if (key !== undefined && hasModifier(ts, member, ts.SyntaxKind.StaticKeyword)) {
      statics.set(key, member)
    }
  }
  const cases = new Map<string, VariantCase>()
  const tags = tagsIn(ts, type.type)
  const key = (tags[0]?.parent.parent as TypeScript.PropertySignature | undefined)?.name
  const variant = { name, type, tagKey: key && 'text' in key ? key.text : 'case', cases }
  for (const tag of tags) {
    const member = statics.get(tag.text)
    if (member) cases.set(tag.text, { variant, name: tag.text, tag, member })
  }
  known.set(type, variant)
  return variant
}

function tagsIn(ts: typeof TypeScript, type: TypeScript.TypeNode): TypeScript.StringLiteral[] {
  if (ts.isParenthesizedTypeNode(type)) return tagsIn(ts, type.type)
  if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type)) {
    return type.types.flatMap((each) => tagsIn(ts, each))
  }
  const first = ts.isTypeLiteralNode(type) ? type.members[0] : undefined
  const tag = first && ts.isPropertySignature(first) ? first.type : undefined
  return tag && ts.isLiteralTypeNode(tag) && ts.isStringLiteral(tag.literal) ? [tag.literal] : []
}

/** The variant that a name with these declarations stands for. */
export function variantDeclaredBy(
  editor: Editor,
  declarations: readonly TypeScript.Node[],
): Variant | undefined {
  const type = declarations.find(editor.ts.isTypeAliasDeclaration)
  const variant = type && variantAround(editor, type)
  return variant?.type === type ? variant : undefined
}

/** The case that a property with these declarations, such as the `circle` of `Shape.circle`, stands for. */
export function caseDeclaredBy(
  editor: Editor,
  declarations: readonly TypeScript.Node[],
): VariantCase | undefined {
  const { ts } = editor
  for (const declaration of declarations) {
    if (!ts.isClassElement(declaration) && !ts.isPropertySignature(declaration)) continue
    const key = declaration.name && 'text' in declaration.name ? declaration.name.text : ''
    const found = variantAround(editor, declaration)?.cases.get(caseNameOf(key))
    // What the class cannot hold under its own name is declared again in the type of the statics.
    const isRestated =
      ts.isPropertySignature(declaration) && isStaticsType(ts, declaration.parent.parent.parent)
    if (found && (found.member === declaration || isRestated)) return found
  }
  return undefined
}

const isStaticsType = (ts: typeof TypeScript, node: TypeScript.Node | undefined): boolean =>
  !!node && ts.isTypeAliasDeclaration(node) && companionSuffix.test(node.name.text)

/** The cases of this name among the variants that a pattern is matched against. */
export const casesIn = (editor: Editor, space: Space, name: string): VariantCase[] =>
  variantsIn(editor, space).flatMap(({ cases }) => cases.get(name) ?? [])

/** The variants that a value of these members may be of, and that have their tag under this key. */
export function variantsIn(editor: Editor, space: Space = [], key = 'case'): Variant[] {
  const { ts } = editor
  const variants = space
    .flatMap((member) => editor.declarationsAt(member.declarationsOf?.(key)))
    .flatMap((declaration) => {
      const variant = variantAround(editor, declaration)
      // A payload may have a property named `case` too.
      const isOwn =
        ts.isPropertyDeclaration(declaration) ||
        [...(variant?.cases.values() ?? [])].some(({ tag }) => tag.parent.parent === declaration)
      return variant?.tagKey === key && isOwn ? variant : []
    })
  return [...new Set(variants)]
}
