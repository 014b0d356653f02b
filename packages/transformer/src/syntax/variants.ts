// Finds the variant declarations of a file, and reads them.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { slice, type Span } from '../text/span.js'
import {
  decoratorSpellings,
  hasPlainTag,
  hasVariantTag,
  tagOf,
  variantDecorator,
} from './annotations.js'
import { isClassCase, readClassCase, readKeywordCases } from './cases.js'
import { fieldProblems, readSharedField } from './fields.js'
import type { MaskedTree } from './masks/masked-tree.js'
import { readMember, refuseMember } from './members.js'
import type { CaseDeclaration, SharedField, TypeParameter, VariantDeclaration } from './model.js'
import { hasModifier, type Path, type Tree } from './tree.js'

export function readVariants(
  masked: MaskedTree,
  runtime: string | undefined,
  problems: Problem[],
): VariantDeclaration[] {
  const { tree, keywordVariants } = masked
  const { ts } = tree
  if (!tree.text.includes('variant')) return []
  const spellings = decoratorSpellings(tree, runtime)
  const kinds = [ts.SyntaxKind.ClassDeclaration, ts.SyntaxKind.ClassExpression]
  return [...tree.pathsWithKeyword('class', kinds)].flatMap((path) => {
    const node = path[0] as TypeScript.ClassLikeDeclaration
    const decorator = variantDecorator(tree, node, spellings)
    const isVariant = keywordVariants.has(node) || decorator || hasVariantTag(tree, node)
    return (isVariant && readVariant(masked, path, decorator, problems)) || []
  })
}

/** `await` calls a `then` that is a function, and waits for it to call back. A value case is none. */
export const thenCase = ({ name, cases }: VariantDeclaration): Problem[] =>
  cases
    .filter((each) => each.name.text === 'then' && each.fields)
    .map((each) => ({ ...problem('caseNamedThen', each.name.span, name.text), mutes: [] }))

function readVariant(
  masked: MaskedTree,
  path: Path,
  decorator: TypeScript.Decorator | undefined,
  problems: Problem[],
): VariantDeclaration | undefined {
  const { tree, keywordVariants, wrappers } = masked
  const { ts } = tree
  const node = path[0] as TypeScript.ClassLikeDeclaration
  const span = tree.span(node)
  const header = tree.unmask(node.getStart(tree.file), node.members.pos)
  const name = node.name && tree.name(node.name)
  if (!name || !ts.isClassDeclaration(node)) {
    problems.push({ ...problem('unnamedVariant', header), mutes: [{ span }] })
    return undefined
  }
  const spelling = keywordVariants.has(node) ? 'keyword' : 'class'
  problems.push(...refuseHeader(tree, path, decorator, spelling))

  const tag = tagOf(tree, node, problems)
  const cases = new Map<string, CaseDeclaration>()
  const dropped: Span[] = []
  const others = node.members.filter((member, index) => {
    if (ts.isSemicolonClassElement(member)) return false
    let declared =
      spelling === 'keyword' ? readKeywordCases(masked, member, !!tag, problems) : undefined
    if (
      spelling === 'class' &&
      isClassCase(tree, member, node.members.slice(index + 1, index + 65))
    ) {
      const read = readClassCase(tree, member, node, !!tag, problems)
      declared = read ? [read] : []
      if (!read) dropped.push(tree.span(member))
    }
    for (const each of declared ?? []) {
      if (each.name.text === '_') problems.push(problem('underscoreCase', each.name.span))
      if (cases.has(each.name.text)) {
        problems.push(problem('duplicateCase', each.name.span, each.name.text))
        dropped.push(each.span)
      } else {
        cases.set(each.name.text, each)
      }
    }
    return !declared
  })
  if (cases.size === 0) problems.push(problem('noCases', name.span, name.text))

  const caseNames = new Set(cases.keys())
  const shared: SharedField[] = []
  const members = others.filter((member) => {
    const field = readSharedField(tree, member, problems)
    if (field) return !shared.push(field)
    const refusal = refuseMember(tree, member, caseNames, !!tag)
    if (refusal) problems.push(refusal.problem)
    if (refusal?.keep === false) dropped.push(tree.span(member))
    return refusal?.keep ?? true
  })

  const readMembers = members.map((member) => readMember(tree, member, node, wrappers))
  // TypeScript would only repeat that a name is taken, wherever the declaration is repeated.
  const wrongFields = fieldProblems({
    tag,
    cases: [...cases.values()],
    shared,
    members: readMembers,
  })
  const declarations = [
    header,
    ...[...cases.values(), ...shared].map((each) => each.span),
    ...(tag ? [tag.span] : []),
  ]
  problems.push(
    ...wrongFields.map((each) => ({
      ...each,
      mutes: [{ span: each.span }, ...declarations.map((span) => ({ span }))],
    })),
  )
  const clauses = (node.heritageClauses ?? []).filter(
    (clause) => clause.token === ts.SyntaxKind.ImplementsKeyword,
  )
  const wantsPlain = hasPlainTag(tree, node)
  const obstacles = wantsPlain
    ? [
        ...clauses.map((clause) => tree.span(clause)),
        ...members.flatMap((member, at) =>
          readMembers[at]!.isStatic ? [] : tree.span(member.name ?? member),
        ),
      ]
    : []
  for (const at of obstacles) {
    if (!problems.some(({ span }) => span.start === at.start))
      problems.push(problem('plainMember', at, name.text, slice(tree.text, at)))
  }

  return {
    spelling,
    name,
    span,
    header,
    closeBrace: tree.closeBrace(node, node.members.end),
    exported: exportOf(tree, path, name.text),
    // With a member it is lowered as any other, so that the member's uses are no further errors.
    isPlain: wantsPlain && obstacles.length === 0,
    tag,
    shared,
    inNamespace: ts.isModuleBlock(path[1]!),
    decorator: decorator && tree.fragment(decorator.expression),
    typeParameters: node.typeParameters?.map((each) => readTypeParameter(tree, each)) ?? [],
    implemented: clauses.flatMap((clause) => clause.types.map((type) => tree.fragment(type))),
    cases: [...cases.values()],
    members: readMembers,
    dropped,
    infersMemberTypes: members.some(
      (member) =>
        (ts.isMethodDeclaration(member) || ts.isGetAccessor(member)) &&
        !member.type &&
        !hasModifier(ts, member, ts.SyntaxKind.StaticKeyword),
    ),
    hasFunctionPayload: node.members.some(
      (member) => !others.includes(member) && holdsFunctionType(tree, member),
    ),
  }
}

function refuseHeader(
  tree: Tree,
  path: Path,
  decorator: TypeScript.Decorator | undefined,
  spelling: VariantDeclaration['spelling'],
): Problem[] {
  const { ts } = tree
  const { ExportKeyword, DefaultKeyword, DeclareKeyword, ExtendsKeyword } = ts.SyntaxKind
  const node = path[0] as TypeScript.ClassLikeDeclaration
  const allowed = [ExportKeyword, DefaultKeyword]
  if (spelling === 'class') allowed.push(ts.SyntaxKind.AbstractKeyword)
  const modifiers = (node.modifiers ?? [])
    .filter((each) => each !== decorator && !allowed.includes(each.kind))
    .map((each) => problem('variantModifier', tree.span(each), tree.textOf(each), 'variant'))
  const parents = (node.heritageClauses ?? [])
    .filter((clause) => clause.token === ExtendsKeyword)
    .map((clause) => problem('variantExtends', tree.span(clause)))
  if (!path.some((each) => hasModifier(ts, each, DeclareKeyword))) return [...modifiers, ...parents]
  const ambient = problem('variantModifier', tree.span(node.name!), 'declare', 'variant')
  return [{ ...(modifiers[0] ?? ambient), mutes: [{ span: tree.span(node) }] }]
}

function exportOf(tree: Tree, [node, parent]: Path, name: string): VariantDeclaration['exported'] {
  const { ts } = tree
  if (hasModifier(ts, node!, ts.SyntaxKind.DefaultKeyword)) return 'default'
  if (hasModifier(ts, node!, ts.SyntaxKind.ExportKeyword)) return 'named'
  const exportsIt = (each: TypeScript.Statement): boolean => {
    if (ts.isExportAssignment(each))
      return !each.isExportEquals && tree.textOf(each.expression) === name
    const list = ts.isExportDeclaration(each) && !each.moduleSpecifier && each.exportClause
    return (
      !!list &&
      ts.isNamedExports(list) &&
      list.elements.some((element) => (element.propertyName ?? element.name).text === name)
    )
  }
  return ts.isSourceFile(parent!) && parent.statements.some(exportsIt) ? 'elsewhere' : 'no'
}

const readTypeParameter = (
  tree: Tree,
  node: TypeScript.TypeParameterDeclaration,
): TypeParameter => ({
  name: tree.name(node.name)!,
  modifiers: node.modifiers?.map((modifier) => tree.textOf(modifier)) ?? [],
  constraint: node.constraint && tree.fragment(node.constraint),
  default: node.default && tree.fragment(node.default),
})

function holdsFunctionType(tree: Tree, member: TypeScript.Node): boolean {
  let found = false
  tree.walk(member, (node) => {
    found ||= tree.ts.isFunctionLike(node) && node.parameters.length > 0
    return !found
  })
  return found
}
