// Changing the shape of a type's values is safe only if every piece of code that sees the shape can be
// found and rewritten. This analysis looks for the places where that fails, and for the object
// literals that become values of the type. It errs towards finding a leak.
import path from 'node:path'
import type { Node, ObjectLiteralExpression, SourceFile, Type } from 'typescript'
import { loweredOf } from '../../program/lower-program.js'
import { contains } from '../../text/span.js'
import { isUsers } from '../edits/user-text.js'
import { failureOf, type Refusal } from '../refusal.js'
import { moduleSpecifiers } from '../project/libraries.js'
import { isAlgebraicModule, tsEnumsModule } from '../project/module-names.js'
import { outsideUses, publishedExports } from '../project/outsiders.js'
import { descendants, type Snapshot } from '../project/snapshot.js'
import { followCall } from './calls.js'
import { followDeclaration } from './declarations.js'
import { Flow, type Shapes } from './flow.js'
import { followInspection } from './inspections.js'
import { type Passage, passagesAt } from './passages.js'
import { argumentsOf, isForeign, objectTypes, targetOf } from './types.js'

export interface Analysis<Owner> {
  /** For each type whose shape is visible outside: where and how. */
  readonly leaks: ReadonlyMap<Owner, Refusal>
  /** Where a type is forced: every place that would have stopped it. */
  overridden(owner: Owner): Refusal[]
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
  /** Whether a type is to change even where its shape may be seen. */
  readonly isForced?: boolean
}

/**
 * @example
 * const { leaks } = analyse(snapshot, shapes, reshaping)
 * leaks.get(shape)?.message // 'it is serialized'
 */
export function analyse<Owner>(
  snapshot: Snapshot,
  shapes: Shapes<Owner>,
  { progress, changesExports, isForced }: Reshaping,
): Analysis<Owner> {
  const literals = new Map<ObjectLiteralExpression, Owner>()
  const isTrusted = runtimeFiles(snapshot)
  const { files, ts } = snapshot
  const nodes = snapshot.nodes.filter((node) => !isVariantPlumbing(node))
  const passages = new Map<Node, Passage[]>()
  function follow(flow: Flow<Owner>, node: Node): void {
    if (!passages.has(node)) passages.set(node, passagesAt(snapshot, shapes, node))
    for (const { source, target, site } of passages.get(node) ?? []) flow.pass(source, target, site)
    if (ts.isCallLikeExpression(node) && !ts.isBinaryExpression(node) && !shapes.handles(node)) {
      followCall(flow, node, isTrusted)
    }
    followDeclaration(flow, node)
    followInspection(flow, node)
    followInstance(flow, node)
    shapes.follow?.(flow, node)
  }
  // A literal's earlier uses are seen in a new light once it is known to be a case.
  for (;;) {
    const known = literals.size
    const flow = new Flow(snapshot, shapes, literals)
    for (const node of nodes) {
      if (ts.isSourceFile(node)) {
        progress(`Following values: file ${files.indexOf(node) + 1} of ${files.length}`)
      }
      try {
        follow(flow, node)
      } catch (error) {
        // Any value that the node mentions may be seen there.
        for (const value of descendants(node).filter(ts.isIdentifier)) {
          const reason = `used where the analysis fails (${failureOf(error)})`
          flow.exposure.leak(snapshot.checker.getTypeAtLocation(value), 'all', node, reason)
        }
      }
    }
    if (literals.size > known) continue
    const outside = [
      ...outsideUses(snapshot),
      ...(changesExports ? [] : publishedExports(snapshot)),
    ]
    for (const { type, node, reason } of outside) flow.exposure.leak(type, 'all', node, reason)
    return {
      leaks: isForced ? new Map() : flow.exposure.refusals(),
      overridden: (owner) => (isForced ? flow.exposure.leaksOf(owner) : []),
      literals,
      ownersOf: (type) => [...new Set(objectTypes(snapshot, type).map((one) => flow.ownerOf(one)))],
    }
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
