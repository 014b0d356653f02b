// The bindings of a switch that is lowered to `?:`, which the compiler knows as variables.
import type { LoweredFile } from '../lower/lower-file.js'
import type { BindingPattern } from '../syntax/model.js'
import { bindingsOf } from '../syntax/pattern-parts.js'
import { touches } from './positions.js'

/** The variable of each binding that is in scope at a cursor, by the binding's name. */
export function variablesAt(
  { variables, parsed }: LoweredFile,
  cursor: number,
): Map<string, string> {
  const visible = new Map<string, string>()
  // Outer switches come first, so an inner binding hides an outer one.
  for (const { arms, form, closeBrace } of parsed.switches) {
    const arm = arms.findLast(({ labels }) => labels[0]!.span.start <= cursor)
    const isInScope =
      form.kind === 'is'
        ? form.regions.some((each) => touches(each, cursor))
        : cursor <= closeBrace.start
    if (!arm || !isInScope) continue
    for (const { name } of arm.labels.flatMap(({ pattern }) => bindingsOf(pattern)))
      visible.delete(name)
    for (const [name, variable] of variables.get(arm) ?? []) {
      const constants = form.kind === 'is' && form.constants
      if (!constants || !constants.names.includes(name) || !touches(constants.body, cursor))
        visible.set(name, variable)
    }
  }
  return visible
}

/** Whether a cursor is at a mention of such a binding, in a guard or an arm. */
export const isAtUse = ({ variables }: LoweredFile, cursor: number): boolean =>
  [...variables.keys()].some(({ uses }) => uses.some(({ span }) => touches(span, cursor)))

/** Each such binding, where its pattern has it. */
export const variableBindings = ({ variables }: LoweredFile): BindingPattern[] =>
  [...variables.keys()].flatMap(({ labels }) =>
    labels.flatMap(({ pattern }) => bindingsOf(pattern)),
  )
