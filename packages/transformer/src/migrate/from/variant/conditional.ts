// A switch expression whose types a function would change keeps the chain of `?:` that the compiler
// gives it, each arm on its line.
import { canBeConditional, lowerConditional } from '../../../lower/conditional.js'
import { declare } from '../../../lower/switches.js'
import type { Segment } from '../../../text/span-map.js'
import type { Changes } from '../../edits/changes.js'
import { writeInPlace } from './in-place.js'
import { PlainLowering, withoutQualifiers } from './plain-lowering.js'
import type { SwitchText } from './switch-text.js'

/** @param artefacts generated text in which TypeScript finds errors that are none */
export function writeConditional(
  changes: Changes,
  text: SwitchText,
  artefacts: readonly Segment[],
): void {
  const { source } = text
  const statement = { ...text.statement, arms: text.statement.arms.map(withoutQualifiers) }
  const { form } = statement
  if (
    form.kind !== 'expression' ||
    !canBeConditional(statement, source.snapshot.project.is('noImplicitAny'))
  )
    throw text.refuse()
  const lowering = new PlainLowering(changes, source)
  const variables = lowerConditional(lowering, statement)
  if (form.scope && variables.length > 0) declare(lowering, form.scope, variables)
  writeInPlace(changes, source, lowering, artefacts)
}
