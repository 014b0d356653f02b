import type { CallExpression, Node, ObjectLiteralExpression } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { analyse, type Reshaping } from '../../escape/analyse.js'
import { findUses, type Use } from '../../escape/uses.js'
import { Refusal } from '../../refusal.js'
import { lazy } from '../../../lazy.js'
import { exportsOf } from '../../project/libraries.js'
import { isAlgebraicModule } from '../../project/module-names.js'
import type { Snapshot } from '../../project/snapshot.js'
import type { Candidate } from '../../step.js'
import { whyNoConstructors } from '../../to/runtime/declaration.js'
import { factoryOf, rewriteDeclarations } from './declarations.js'
import { type AlgebraicEnum, findAlgebraicEnums } from './find.js'
import { AlgebraicShapes } from './shapes.js'
import {
  readLiteral,
  rewriteEmptyCall,
  rewriteFactoryCalls,
  rewriteLiteral,
} from './construction.js'
import { type Access, accessedKey, isAccess, presenceTest, rewriteRead } from './reads.js'

/** Everything in the project that depends on one enum's present form. */
interface Sites {
  readonly reads: readonly { access: Access; name: string }[]
  readonly matches: readonly CallExpression[]
  /** Each mention of the constructor of a variant that has no data. */
  readonly emptyConstructors: readonly { access: Access; name: string }[]
  readonly literals: readonly ObjectLiteralExpression[]
}

/** The enums of algebraic_enum, each with its way to the runtime API. */
export function algebraicCandidates(snapshot: Snapshot, reshaping: Reshaping): Candidate[] {
  const { ts } = snapshot
  const exportOf = exportsOf(snapshot, isAlgebraicModule)
  const enums = findAlgebraicEnums(snapshot, exportOf)
  const shapes = new AlgebraicShapes(snapshot, exportOf, enums)
  const analysis = lazy(() => analyse(snapshot, shapes, reshaping))
  const usesOf = lazy(() => findUses(snapshot, analysis()))

  function rewrite(changes: Changes, owner: AlgebraicEnum, callsConstructors: boolean): void {
    if (owner.refusal) throw owner.refusal
    const literals = [...analysis().literals].flatMap(([node, each]) =>
      each === owner ? [node] : [],
    )
    const sites = { ...sitesOf(shapes, owner, usesOf()(owner)), literals }
    const factory = factoryOf(shapes, owner)
    const hindrance =
      reshaping.needsConstructors && !factory && whyNoConstructors(snapshot, owner.alias)
    if (hindrance) throw new Refusal(owner.alias, hindrance)

    const keepsNull = nullsInUse(snapshot, sites)
    const home = rewriteDeclarations(changes, owner, factory, keepsNull)
    if (factory?.isFunction) rewriteFactoryCalls(changes, factory)
    for (const { access, name } of sites.reads) rewriteRead(changes, access, name)
    for (const call of sites.matches)
      changes.replace(call.expression, changes.runtime(call, 'match'))
    for (const { access, name } of sites.emptyConstructors) {
      const call = callOf(snapshot, access)
      if (call) rewriteEmptyCall(changes, call, keepsNull.has(name))
    }
    for (const literal of literals) {
      rewriteLiteral(
        changes,
        shapes,
        owner,
        literal,
        callsConstructors ? home : undefined,
        keepsNull,
      )
    }
    for (const node of snapshot.nodes.filter(ts.isTypeReferenceNode)) {
      const inner = exportOf(node.typeName) === 'Mut' && node.typeArguments?.[0]
      if (inner && shapes.ownerAt(inner) === owner) changes.replace(node, changes.excerpt(inner))
    }
  }

  return enums.map((owner) => ({
    kind: 'type',
    name: owner.alias.name.text,
    place: snapshot.placeOf(owner.importedAt ?? owner.alias),
    cases: owner.cases.map(({ name }) => name),
    doubts: () => analysis().overridden(owner),
    plans: [true, false].map((calls) => (changes) => rewrite(changes, owner, calls)),
  }))
}

function sitesOf(
  shapes: AlgebraicShapes,
  owner: AlgebraicEnum,
  uses: readonly Use[],
): Omit<Sites, 'literals'> {
  const { ts, checker, nodes } = shapes.snapshot
  const caseAt = (access: Access): AlgebraicEnum['cases'] =>
    owner.cases.filter(({ name }) => name === accessedKey(ts, access))
  const reads = uses.flatMap(({ node }) => {
    if (isAccess(ts, node)) return caseAt(node).map(({ name }) => ({ access: node, name }))
    const reason = ts.isObjectBindingPattern(node)
      ? 'it is destructured'
      : 'its type is taken apart'
    throw new Refusal(node, reason)
  })
  const matches = nodes.filter(ts.isCallExpression).filter((call) => {
    const [subject] = call.arguments
    return subject && shapes.functionOf(call) === 'match' && shapes.ownerAt(subject) === owner
  })
  const emptyConstructors = nodes.flatMap((access) => {
    if (!isAccess(ts, access)) return []
    return caseAt(access)
      .filter(({ data }) => !data)
      .filter(() => shapes.ownerOfFactory(checker.getTypeAtLocation(access.expression)) === owner)
      .map(({ name }) => ({ access, name }))
  })
  return { reads, matches, emptyConstructors }
}

const callOf = ({ ts }: Snapshot, callee: Node): CallExpression | undefined =>
  ts.isCallExpression(callee.parent) && callee.parent.expression === callee
    ? callee.parent
    : undefined

/** A variant with no data gets `unit` for its `null`, unless some code could tell the difference. */
function nullsInUse(snapshot: Snapshot, sites: Sites): Set<string> {
  const { ts, checker } = snapshot
  const isNull = (node: Node): boolean => node.kind === ts.SyntaxKind.NullKeyword
  const readsData = (arm: Node | undefined): boolean => {
    const value = arm && ts.isPropertyAssignment(arm) ? arm.initializer : arm
    if (!value || !ts.isArrowFunction(value)) return true
    const { name } = value.parameters[0] ?? {}
    return !!name && (!ts.isIdentifier(name) || snapshot.referencesTo(name).length > 0)
  }
  return new Set([
    ...sites.reads.filter(({ access }) => !presenceTest(snapshot, access)).map(({ name }) => name),
    ...sites.matches
      .flatMap(({ arguments: [, arms] }) =>
        arms ? checker.getTypeAtLocation(arms).getProperties() : [],
      )
      .filter(({ valueDeclaration }) => readsData(valueDeclaration))
      .map(({ name }) => name),
    ...sites.emptyConstructors
      .filter(({ access }) => !callOf(snapshot, access)?.arguments.every(isNull))
      .map(({ name }) => name),
    ...sites.literals
      .map((literal) => readLiteral(ts, literal))
      .filter(({ value }) => !isNull(value))
      .map(({ name }) => name),
  ])
}
