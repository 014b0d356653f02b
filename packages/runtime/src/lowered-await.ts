// A switch expression that awaits becomes
//   unbox(startArms(async (box) => { ... return box(value) }) ?? await pendingArms())
// The box keeps an arm's promise from being awaited, and an arm that never suspends gives its
// value at once, as it would in a conditional expression.

/** For compiled code: an arm's value, safe from being taken for a promise. */
export interface Box<Value> {
  readonly value: Value
}

let pending: unknown

/** For compiled code: runs the arms, and gives their box unless they suspended or threw. */
export function startArms<Result>(
  arms: (box: <Value>(value: Value) => Box<Value>) => Promise<Result>,
): Result | undefined {
  let finished: unknown
  const running = arms((value) => (finished = { value }))
  if (finished === undefined) pending = running
  // The arms return nothing but what `box` gave them.
  return finished as Result | undefined
}

/** For compiled code: the arms that `startArms` has just left suspended. */
export function pendingArms(): Promise<never> {
  // `startArms` already contributes the result's type to the `??` expression.
  const running = pending as Promise<never>
  pending = undefined
  return running
}

/** For compiled code. The first signature passes the contextual type on; the second unites. */
export function unbox<Value>(box: Box<Value>): Value
export function unbox<Boxes extends Box<unknown>>(box: Boxes): Boxes['value']
export function unbox(box: Box<unknown>): unknown {
  return box.value
}
