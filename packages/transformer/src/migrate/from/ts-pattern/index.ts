// ts-pattern's `match` becomes a switch expression, and its `isMatching` becomes `is`.
import type { CallExpression } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { unusedName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { isUsers } from '../../edits/user-text.js'
import { type ExportOf, exportsOf } from '../../project/libraries.js'
import { tsPatternModule } from '../../project/module-names.js'
import type { Snapshot } from '../../project/snapshot.js'
import { Refusal } from '../../refusal.js'
import { comparison, isPath, operand, startsStatement } from '../../roles.js'
import type { Candidate } from '../../step.js'
import { printLabel } from '../../to/patterns.js'
import { rewriteChain } from './chain.js'
import { PatternReader } from './patterns.js'

/** A chain inside another is a candidate of its own, whose edits travel with the text around it. */
export function chainCandidates(snapshot: Snapshot): Candidate[] {
  const exportOf = exportsOf(snapshot, (module) => module === tsPatternModule)
  return snapshot.nodes.filter(snapshot.ts.isCallExpression).flatMap((call): Candidate[] => {
    const name = exportOf(call.expression)
    if ((name !== 'match' && name !== 'isMatching') || !isUsers(call)) return []
    const plans =
      name === 'isMatching'
        ? [(changes: Changes): void => rewriteIsMatching(changes, exportOf, call)]
        : (['all', 'handlers', 'none'] as const).flatMap((inlining) =>
            [false, true].map(
              (mayMiss) =>
                (changes: Changes): void =>
                  rewriteChain(changes, exportOf, call, inlining, mayMiss),
            ),
          )
    return [{ kind: 'switch', name: `${name}(...)`, place: snapshot.placeOf(call), plans }]
  })
}

function rewriteIsMatching(changes: Changes, exportOf: ExportOf, call: CallExpression): void {
  const { ts, snapshot } = changes
  const { checker } = snapshot
  const [pattern, subject] = call.arguments
  const type = subject
    ? checker.getTypeAtLocation(subject)
    : checker.getContextualType(call)?.getCallSignatures()[0]?.getTypeParameterAtPosition(0)
  if (!pattern || !type) throw new Refusal(call, 'the type of what it will test is not known here')
  const reader = new PatternReader(changes, exportOf)
  const whole = reader.top([pattern], type)
  const label = printLabel(whole, changes.layout(call))
  const abouts = reader.conditions.flatMap((each) =>
    'about' in each && each.on === whole ? each.about : [],
  )
  // A condition reads the subject again.
  if (
    abouts.length < reader.conditions.length ||
    (abouts.length > 0 && subject && !isPath(ts, subject))
  )
    throw new Refusal(pattern, 'its pattern needs a condition')
  if (startsStatement(ts, call)) throw new Refusal(call, 'it starts a statement')
  const withConditions = (name: string): Part[] =>
    abouts.flatMap((about) => [' && ', ...about(name)])
  if (!subject) {
    const name = unusedName(ts, call, 'value')
    return changes.replace(
      call,
      ...operand(ts, call, [`(${name}) => ${name} is ${label}`, ...withConditions(name)]),
    )
  }
  const isTight =
    isPath(ts, subject) || ts.isCallExpression(subject) || ts.isElementAccessExpression(subject)
  const tested = isTight ? [changes.excerpt(subject)] : ['(', changes.excerpt(subject), ')']
  const test = [...tested, ` is ${label}`, ...withConditions(changes.textOf(subject))]
  changes.replace(call, ...comparison(ts, call, test))
}
