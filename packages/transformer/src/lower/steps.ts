// Operands of `&&` and of `,`, some of which only the checker needs.
import { type Code, code, forChecker, join } from '../text/edits.js'

export interface Step {
  readonly code: Code
  readonly isForChecker?: boolean
}

export const checkerStep = (piece: Code): Step => ({ code: piece, isForChecker: true })

export const someRun = (steps: readonly Step[]): boolean => steps.some((each) => !each.isForChecker)

/** Each step with `separator` after it. */
export const leading = (steps: readonly Step[], separator: string): Code =>
  steps.map((step) =>
    step.isForChecker ? forChecker([step.code, separator]) : [step.code, separator],
  )

/** With no step, a condition that TypeScript does not know to be true, so that what follows is live. */
export function allOf(steps: readonly Step[]): Code {
  const last = steps.findLastIndex((each) => !each.isForChecker)
  if (last < 0) return [leading(steps, ' && '), '(true as boolean)']
  const after = steps.slice(last + 1).map((each) => forChecker([' && ', each.code]))
  return [leading(steps.slice(0, last), ' && '), steps[last]!.code, after]
}

/** TypeScript recurses once for each `||` of a chain, so a long one is grouped. */
export function anyOf(operands: readonly Code[]): Code {
  const half = operands.length >> 1
  const parts = half > 32 ? [operands.slice(0, half), operands.slice(half)].map(anyOf) : operands
  return code`(${join(parts, ' || ')})`
}

/** A condition that always holds, and takes these steps on the way: `(x = s.p, true)`. */
export const asCondition = (steps: readonly Step[]): Step[] =>
  steps.length === 0
    ? []
    : [{ code: code`(${leading(steps, ', ')}true)`, isForChecker: !someRun(steps) }]

/** What stands around such steps where TypeScript must see that the condition cannot be false. */
export const surelyTrue: readonly [Code, Code] = [
  [forChecker('('), '('],
  ['true)', forChecker(' || true)')],
]
