import type { Node, VariableDeclaration, VariableStatement } from 'typescript'
import { hasModifier } from '../../../syntax/tree.js'
import type { Changes } from '../../edits/changes.js'
import { attachedComments } from '../../edits/comments.js'
import { Refusal } from '../../refusal.js'
import type { Home } from '../../to/runtime/construction.js'
import { addConstructors, caseType, constructorsStatement } from '../../to/runtime/declaration.js'
import { isRecursive, unionOfCases, whyNoConstructors } from '../../to/runtime/declaration.js'
import type { AlgebraicEnum } from './find.js'
import type { AlgebraicShapes } from './shapes.js'

/** `const Status = Enum.factory(...)`, perhaps inside a function, and that perhaps inside `memo`. */
export interface Factory {
  readonly statement: VariableStatement
  readonly declaration: VariableDeclaration
  readonly isFunction: boolean
}

export function factoryOf(shapes: AlgebraicShapes, owner: AlgebraicEnum): Factory | undefined {
  const { ts, checker, nodes } = shapes.snapshot
  const [call, second] = nodes.filter(
    (node) =>
      shapes.functionOf(node) === 'factory' &&
      shapes.ownerOfFactory(checker.getTypeAtLocation(node)) === owner,
  )
  if (!call) return undefined
  if (second) throw new Refusal(second, 'it has a second factory')
  let value = call
  const { parent } = call
  const body =
    ts.isReturnStatement(parent) &&
    ts.isBlock(parent.parent) &&
    parent.parent.statements.length === 1
      ? parent.parent
      : call
  const isFunction = ts.isArrowFunction(body.parent) && body.parent.parameters.length === 0
  if (isFunction) value = body.parent
  if (shapes.functionOf(value.parent) === 'memo') value = value.parent

  const declaration = value.parent
  const statement = declaration.parent.parent
  const isBeside =
    ts.isVariableDeclaration(declaration) &&
    ts.isIdentifier(declaration.name) &&
    ts.isVariableStatement(statement) &&
    statement.parent === owner.alias.parent &&
    statement.declarationList.declarations.length === 1
  if (!isBeside) throw new Refusal(call, 'its factory is not a constant of its own beside the type')
  return { statement, declaration, isFunction }
}

/**
 * Rewrites the type, its class and its factory.
 *
 * @param keepsNull the variants whose `null` is read, and so stays their payload
 * @returns where literals can find the constructors, if anywhere
 */
export function rewriteDeclarations(
  changes: Changes,
  owner: AlgebraicEnum,
  factory: Factory | undefined,
  keepsNull: ReadonlySet<string>,
): Home | undefined {
  const { ts, snapshot } = changes
  const { alias, impl, lists } = owner
  const extension = impl?.heritageClauses?.[0]
  const replaced = [
    alias,
    extension,
    factory?.statement,
    ...lists.map(({ statement }) => statement),
  ]
  for (const name of [...lists.map(({ name }) => name), ...(impl?.name ? [impl.name] : [])]) {
    const isReplaced = (use: Node): boolean =>
      !!ts.findAncestor(use, (node) => replaced.some((each) => each === node))
    const stray = snapshot.referencesTo(name).find((use) => !isReplaced(use))
    if (stray)
      throw new Refusal(stray, `${name.getText()} is used apart from the enum's declaration`)
  }

  rewriteType(changes, owner, keepsNull)
  for (const { statement } of lists) changes.removeWithComments(statement)
  // What was said of the list is now said of the type.
  const comments = lists.flatMap(({ statement }) =>
    changes.movedComments(statement, changes.indentOf(alias)),
  )
  if (comments.length > 0) {
    const start = attachedComments(ts, alias)[0]?.pos ?? alias.getStart()
    changes.replaceSpan(alias, start, start, ...comments)
  }
  if (extension) changes.replaceSpan(extension, extension.pos, extension.end)

  if (!factory) {
    if (impl) throw new Refusal(impl, 'it has a class but no factory')
    if (whyNoConstructors(snapshot, alias)) return undefined
    addConstructors(changes, alias)
    return { alias, statement: alias }
  }
  const name = factory.declaration.name.getText()
  const isExported = hasModifier(ts, factory.statement, ts.SyntaxKind.ExportKeyword)
  const text = constructorsStatement(changes, alias, { name, isExported, proto: impl?.name?.text })
  // A factory inside a function may come before the class, which `makeEnum` needs at once.
  const waits = impl && impl.pos > factory.statement.pos
  if (waits) {
    changes.remove(factory.statement)
    changes.insertAfter(impl, `\n\n${changes.indentOf(impl)}${text}`)
  } else {
    const follows = !/\n\s*\n/.test(
      factory.statement.getFullText().slice(0, factory.statement.getLeadingTriviaWidth()),
    )
    const gap =
      follows &&
      alias.typeParameters &&
      ts.getLeadingCommentRanges(factory.statement.getFullText(), 0) === undefined
    if (gap)
      changes.replaceSpan(
        factory.statement,
        factory.statement.pos,
        factory.statement.getStart(),
        `\n\n${changes.indentOf(alias)}`,
      )
    changes.replace(factory.statement, text)
  }
  return name === alias.name.text
    ? { alias, statement: waits ? impl : factory.statement }
    : undefined
}

function rewriteType(
  changes: Changes,
  { alias, cases, impl }: AlgebraicEnum,
  keepsNull: ReadonlySet<string>,
): void {
  const indent = changes.indentOf(alias)
  const inner = indent + changes.layout(alias).step
  const semicolon = alias.end > alias.type.end ? ';' : ''
  const lines = cases.map(({ name, node, data }) => {
    const payload = data ? [changes.moved(data, inner)] : keepsNull.has(name) ? ['null'] : undefined
    const recursive = data && isRecursive(changes.snapshot, data, alias)
    const isLast = node === cases.at(-1)?.node && !impl
    return {
      above: changes.movedComments(node, inner),
      type: [
        ...caseType(changes, alias, name, payload, recursive),
        isLast ? semicolon : '',
        ...changes.trailingComments(node),
      ],
    }
  })
  const parameters = impl?.typeParameters?.map(({ name }) => name.text).join(', ')
  const members = impl?.name && `${impl.name.text}${parameters ? `<${parameters}>` : ''}`
  const union = unionOfCases(changes, alias, indent, members ? [members] : undefined, lines)
  changes.replaceSpan(alias, alias.type.pos, alias.end, ...union, impl ? semicolon : '')
}
