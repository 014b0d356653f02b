// A discriminated union becomes a tagged variant. No value changes, so nothing asks where the values go.
import type { PropertyAccessExpression, Type } from 'typescript'
import { lazy } from '../../../lazy.js'
import type { Changes } from '../../edits/changes.js'
import { constituents } from '../../escape/types.js'
import { findUnions, type Union } from '../../from/unions/find.js'
import type { Snapshot } from '../../project/snapshot.js'
import { Refusal } from '../../refusal.js'
import { isWritten } from '../../roles.js'
import type { Candidate } from '../../step.js'
import { loadingExports, whyNoConstant } from '../runtime/declaration.js'
import { alternativesOf } from './cases.js'
import { writeVariant } from './declaration.js'
import { layOut } from './layout.js'
import { rewriteLiterals } from './literals.js'

export function taggedCandidates(snapshot: Snapshot): Candidate[] {
  const writes = lazy(() => writtenFields(snapshot))
  return findUnions(snapshot).map((union) => ({
    kind: 'type',
    name: union.alias.name.text,
    place: snapshot.placeOf(union.importedAt ?? union.alias),
    cases: namesOf(snapshot, union),
    // A constructor gives the whole union, so code that relies on a literal's narrow type needs literals.
    plans: [true, false].flatMap((movesNamed) =>
      [true, false].map(
        (calls) => (changes: Changes) => rewrite(changes, union, writes(), movesNamed, calls),
      ),
    ),
  }))
}

/** The type check finds the other ways to write a field, though it words them less well. */
const writtenFields = ({ ts, nodes }: Snapshot): PropertyAccessExpression[] =>
  nodes.filter(ts.isPropertyAccessExpression).filter((node) => isWritten(ts, node))

/** None, if its tag rules out this route. */
function namesOf(snapshot: Snapshot, union: Union): string[] {
  try {
    return union.importedAt
      ? []
      : alternativesOf(snapshot, union, false).flatMap(({ names }) => names)
  } catch (error) {
    if (error instanceof Refusal) return []
    throw error
  }
}

function rewrite(
  changes: Changes,
  union: Union,
  writes: readonly PropertyAccessExpression[],
  movesNamed: boolean,
  callsConstructors: boolean,
): void {
  const { snapshot } = changes
  const { alias } = union
  if (union.importedAt) throw union.refusal!
  const hindrance = alias.getSourceFile().isDeclarationFile
    ? 'it is declared in a .d.ts file, which has no values'
    : whyNoConstant(snapshot, alias)
  if (hindrance) throw new Refusal(alias, hindrance)
  const layout = layOut(changes, alternativesOf(snapshot, union, movesNamed))
  const members = alternativesOf(snapshot, union, true).flatMap(
    ({ body, type }) => (body && type.getSymbol()) ?? [],
  )
  const isMember = (type: Type): boolean => members.some((each) => each === type.getSymbol())
  const write = writes.find(({ expression }) =>
    constituents(snapshot.typeAt(expression)).some(isMember),
  )
  if (write)
    throw new Refusal(
      write,
      `its '${write.name.text}' is written, and the fields of a variant are read-only`,
    )
  writeVariant(changes, union, layout)
  for (const specifier of loadingExports(snapshot, alias))
    changes.replace(specifier, 'type ', changes.excerpt(specifier))
  if (callsConstructors) rewriteLiterals(changes, union, layout)
}
