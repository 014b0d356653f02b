import type { Symbol, Type } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { analyse, type Reshaping } from '../../escape/analyse.js'
import type { Shapes } from '../../escape/flow.js'
import { constituents } from '../../escape/types.js'
import { findUses } from '../../escape/uses.js'
import { Refusal } from '../../refusal.js'
import { lazy } from '../../../lazy.js'
import type { Snapshot } from '../../project/snapshot.js'
import type { Candidate } from '../../step.js'
import { addConstructors, whyNoConstructors } from '../../to/runtime/declaration.js'
import { rewriteMembers } from './declarations.js'
import { findUnions, type Union } from './find.js'
import { rewriteLiteral } from './literals.js'
import { caseName } from './tags.js'
import { rewriteUse } from './uses.js'

/** The hand-written discriminated unions, each with its way to the runtime API. */
export function unionCandidates(snapshot: Snapshot, reshaping: Reshaping): Candidate[] {
  const unions = findUnions(snapshot)
  const analysis = lazy(() => analyse(snapshot, shapesOf(snapshot, unions), reshaping))
  const usesOf = lazy(() => findUses(snapshot, analysis()))

  function rewrite(changes: Changes, union: Union, callsConstructors: boolean): void {
    if (union.refusal) throw union.refusal
    for (const use of usesOf()(union)) rewriteUse(changes, union, use)
    rewriteMembers(changes, union)
    const hindrance = whyNoConstructors(snapshot, union.alias)
    if (!hindrance) addConstructors(changes, union.alias)
    else if (reshaping.needsConstructors) throw new Refusal(union.alias, hindrance)
    for (const [literal, owner] of analysis().literals) {
      if (owner === union) rewriteLiteral(changes, union, literal, callsConstructors && !hindrance)
    }
  }

  return unions.map((union) => ({
    kind: 'type',
    name: union.alias.name.text,
    place: snapshot.placeOf(union.importedAt ?? union.alias),
    cases: union.members.map(({ name }) => name),
    doubts: () => analysis().overridden(union),
    // A constructor gives the whole union, so code that relies on a literal's narrow type needs literals.
    plans: [true, false].map((calls) => (changes) => rewrite(changes, union, calls)),
  }))
}

function shapesOf(snapshot: Snapshot, unions: readonly Union[]): Shapes<Union> {
  const { ts, checker } = snapshot
  const owners = new Map<Symbol | undefined, Union>()
  for (const union of unions.filter(({ refusal }) => !refusal)) {
    for (const { symbol } of union.members) owners.set(symbol, union)
  }
  const isFilter = (type: Type): boolean =>
    (type.getSymbol()?.declarations ?? []).some(
      (node) =>
        ts.isTypeLiteralNode(node) &&
        ts.isTypeReferenceNode(node.parent) &&
        node.parent.typeName.getText() === 'Extract' &&
        node.parent.typeArguments?.[1] === node,
    )
  function ownerOf(type: Type): Union | undefined {
    if (!type.isIntersection()) return owners.get(type.getSymbol())
    // Narrowing a type parameter gives `T & Circle`, and `Extract<Shape, { kind: K }>` a `{ kind: K } & Circle`.
    const [only, ...others] = type.types.filter(
      (part) => !(part.flags & ts.TypeFlags.Instantiable) && !isFilter(part),
    )
    return only && others.length === 0 ? ownerOf(only) : undefined
  }
  return {
    ownerOf,
    resembles(type, { tag, members }) {
      const property = type.getProperty(tag)
      if (!property) return false
      return constituents(checker.getTypeOfSymbol(property)).every((value) =>
        members.some(({ name }) => name === caseName(snapshot, tag, value)),
      )
    },
    handles: () => false,
  }
}
