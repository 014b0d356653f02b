// Changing the shape of a type's values is safe only if every piece of code that sees the shape can be
// found and rewritten. This analysis looks for the places where that fails, and for the object
// literals that become values of the type. It errs towards finding a leak.
import path from 'node:path'
import type { Expression, Node, ObjectLiteralExpression, SourceFile, Type } from 'typescript'
import { loweredOf } from '../../program/lower-program.js'
import { contains } from '../../text/span.js'
import { isUsers } from '../edits/user-text.js'
import type { Refusal } from '../refusal.js'
import { moduleSpecifiers } from '../project/libraries.js'
import { isAlgebraicModule, tsEnumsModule } from '../project/module-names.js'
import { outsideUses, publishedExports } from '../project/outsiders.js'
import type { Snapshot } from '../project/snapshot.js'
import { followCall, siteOf } from './calls.js'
import { followDeclaration } from './declarations.js'
import { Flow, type Shapes, type Site } from './flow.js'
import { argumentsOf, isForeign, objectTypes, targetOf } from './types.js'

export interface Analysis<Owner> {
  /** For each type whose shape is visible outside: where and how. */
  readonly leaks: ReadonlyMap<Owner, Refusal>
  readonly literals: ReadonlyMap<ObjectLiteralExpression, Owner>
  /** The owners that a value can belong to, with `undefined` for any other object type. */
  ownersOf(type: Type): (Owner | undefined)[]
}

/** What the user asks of a migration that changes the shape of values. */
export interface Reshaping {
  readonly progress: (activity: string) => void
  /** Whether a type must get a `const` of its name, as a variant does. */
  readonly needsConstructors: boolean
  /** Whether a type that the package exports may change too. */
  readonly changesExports: boolean
}

/**
 * @example
 * const { leaks } = analyse(snapshot, shapes, reshaping)
 * leaks.get(shape)?.message // 'it is serialized'
 */
export function analyse<Owner>(
  snapshot: Snapshot,
  shapes: Shapes<Owner>,
  { progress, changesExports }: Reshaping,
): Analysis<Owner> {
  const literals = new Map<ObjectLiteralExpression, Owner>()
  const isTrusted = runtimeFiles(snapshot)
  const { files, ts } = snapshot
  const nodes = snapshot.nodes.filter((node) => !isVariantPlumbing(node))
  const passages = new Map<Node, Passage[]>()
  // A literal's earlier uses are seen in a new light once it is known to be a case.
  for (;;) {
    const known = literals.size
    const flow = new Flow(snapshot, shapes, literals)
    for (const node of nodes) {
      if (ts.isSourceFile(node)) {
        progress(`Following values: file ${files.indexOf(node) + 1} of ${files.length}`)
      }
      if (!passages.has(node)) passages.set(node, passagesAt(snapshot, shapes, node))
      for (const { source, target, site } of passages.get(node) ?? [])
        flow.pass(source, target, site)
      if (ts.isCallLikeExpression(node) && !ts.isBinaryExpression(node) && !shapes.handles(node)) {
        followCall(flow, node, isTrusted)
      }
      followDeclaration(flow, node)
      followInspection(flow, node)
      followInstance(flow, node)
      shapes.follow?.(flow, node)
    }
    if (literals.size > known) continue
    const outside = [
      ...outsideUses(snapshot),
      ...(changesExports ? [] : publishedExports(snapshot)),
    ]
    for (const { type, node, reason } of outside) flow.exposure.leak(type, 'all', node, reason)
    return {
      leaks: flow.exposure.refusals(),
      literals,
      ownersOf: (type) => [...new Set(objectTypes(snapshot, type).map((one) => flow.ownerOf(one)))],
    }
  }
}

interface Passage {
  readonly source: Type
  readonly target: Type
  readonly site: Site
}

function passagesAt<Owner>(snapshot: Snapshot, shapes: Shapes<Owner>, node: Node): Passage[] {
  const { ts, checker } = snapshot
  if (!isValue(snapshot, node) || shapes.handles(node.parent)) return []
  const { parent } = node
  const site = siteOf(snapshot, node)
  // `new Map()` is typed with `any`, but holds nothing.
  const isEmpty = ts.isNewExpression(node) && /^(Weak)?(Map|Set)$/.test(node.expression.getText())
  if (!site || (isEmpty && !node.arguments?.length) || isTracked(snapshot, node)) return []

  const targets: (Type | undefined)[] = []
  const isPatternSource =
    (ts.isVariableDeclaration(parent) || ts.isParameter(parent)) &&
    !parent.type &&
    !ts.isIdentifier(parent.name)
  // An operand that is handed on takes the type of the whole, which then meets the context.
  if (isHandedOn(snapshot, node)) targets.push(checker.getTypeAtLocation(parent))
  else if (!isPatternSource) targets.push(checker.getContextualType(node))
  if (ts.isArrayLiteralExpression(parent)) {
    targets.push(checker.getTypeAtLocation(parent).getNumberIndexType())
  }
  if (ts.isReturnStatement(parent)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike)
    const isPlain = owner && !owner.type && !/^[^(]*(async|\*)/.test(owner.getText())
    if (isPlain) targets.push(checker.getSignatureFromDeclaration(owner)?.getReturnType())
  }
  if (targets.every((target) => !target)) return []

  const source = checker.getTypeAtLocation(node)
  const isCast = ts.isAssertionExpression(parent)
  return targets.flatMap((target) =>
    target ? [{ source, target, site: { ...site, isCast } }] : [],
  )
}

/** After `let last` or `const all = []`, what is put in is typed again wherever it is read. */
function isTracked(snapshot: Snapshot, value: Node): boolean {
  const { ts, project } = snapshot
  const { parent } = value
  const isAssigned =
    ts.isBinaryExpression(parent) &&
    parent.right === value &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
    ts.isExpressionStatement(parent.parent)
  const callee = ts.isCallExpression(parent) && parent.expression
  const isPushed = callee && ts.isPropertyAccessExpression(callee) && callee.name.text === 'push'
  const name = isAssigned ? parent.left : isPushed && callee.expression
  if (!project.is('noImplicitAny') || !name || !ts.isIdentifier(name)) return false
  const declaration = snapshot.symbolOf(name)?.valueDeclaration
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type) return false
  const scopeOf = (node: Node): Node | undefined =>
    ts.findAncestor(node, (each) => ts.isFunctionLike(each) || ts.isSourceFile(each))
  const statement = declaration.parent.parent
  return (
    ts.isVariableStatement(statement) &&
    !statement.modifiers &&
    declaration.initializer?.getText() === (isAssigned ? undefined : '[]') &&
    scopeOf(declaration) === scopeOf(value)
  )
}

function isValue({ ts }: Snapshot, node: Node): node is Expression {
  if (!ts.isExpression(node) || ts.isLiteralExpression(node) || ts.isTypeNode(node.parent))
    return false
  const { parent } = node
  if (ts.isShorthandPropertyAssignment(parent)) return true
  if (ts.isBindingElement(parent)) return parent.initializer === node
  return !('name' in parent && parent.name === node)
}

function isHandedOn({ ts }: Snapshot, node: Node): boolean {
  const { parent } = node
  if (ts.isConditionalExpression(parent)) return parent.condition !== node
  if (!ts.isBinaryExpression(parent)) return ts.isParenthesizedExpression(parent)
  const operator = parent.operatorToken.getText()
  return operator === '??' || operator === '||' || (operator === '&&' && parent.right === node)
}

/** Code that looks at an object's keys without naming them. */
function followInspection<Owner>({ snapshot, exposure }: Flow<Owner>, node: Node): void {
  const { ts, checker } = snapshot
  const expose = (value: Node, reason: string): void =>
    exposure.leak(checker.getTypeAtLocation(value), 'surface', node, reason)

  if (ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node)) {
    expose(node.expression, 'spread')
  } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    if (node.dotDotDotToken) expose(node.parent, 'spread')
    if (node.propertyName && ts.isComputedPropertyName(node.propertyName)) {
      expose(node.parent, 'indexed dynamically')
    }
  } else if (
    ts.isElementAccessExpression(node) &&
    !ts.isStringLiteralLike(node.argumentExpression)
  ) {
    expose(node.expression, 'indexed dynamically')
  } else if (ts.isForInStatement(node)) {
    expose(node.expression, 'enumerated with for...in')
  } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
    expose(node.right, "tested with 'in'")
  } else if (ts.isThrowStatement(node)) {
    exposure.leak(checker.getTypeAtLocation(node.expression), 'data', node, 'thrown')
  }
}

/** A class's own code sees its type arguments, whoever built the instance. */
function followInstance<Owner>(flow: Flow<Owner>, node: Node): void {
  const { snapshot } = flow
  const { ts, checker } = snapshot
  if (!ts.isPropertyAccessExpression(node)) return
  const parts = objectTypes(snapshot, checker.getTypeAtLocation(node.expression))
  for (const type of parts.flatMap((part) => (part.isIntersection() ? part.types : [part]))) {
    const generic = targetOf(snapshot, type)
    if (!generic?.isClass() || isForeign(snapshot, generic)) continue
    argumentsOf(snapshot, type).forEach((argument, index) => {
      const parameter = generic.typeParameters?.[index]
      if (parameter && parameter !== argument) flow.exposure.hold(parameter, argument)
    })
  }
}

/** A lowered variant's constructors take payloads as `unknown`, and never look inside them. */
function isVariantPlumbing(node: Node): boolean {
  const lowered = loweredOf(node.getSourceFile())
  if (!lowered || isUsers(node)) return false
  const offset = lowered.map.toSource(node.getStart())
  return lowered.parsed.variants.some(({ name, cases }) =>
    [name, ...cases].some(({ span }) => contains(span, offset)),
  )
}

/** Nor does the runtime. */
function runtimeFiles(snapshot: Snapshot): (file: SourceFile) => boolean {
  const { checker, project } = snapshot
  const isRuntime = (name: string): boolean =>
    name === project.casework.runtime || tsEnumsModule.test(name) || isAlgebraicModule(name)
  const modules = moduleSpecifiers(snapshot)
    .filter(({ text }) => isRuntime(text))
    .flatMap((node) => checker.getSymbolAtLocation(node) ?? [])
  const folders = new Set(
    [...new Set(modules)]
      .flatMap((module) => checker.getExportsOfModule(module))
      .flatMap((symbol) => snapshot.resolve(symbol).declarations ?? [])
      .map((node) => path.posix.dirname(node.getSourceFile().fileName)),
  )
  return ({ fileName }) => folders.has(path.posix.dirname(fileName))
}
