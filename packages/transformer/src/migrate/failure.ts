import type { Node } from 'typescript'

/** Stops the whole command. The message is for the user, and no file has been changed. */
export class Failure extends Error {}

/** Stops the migration of one type or switch, which is then reported as skipped. */
export class Refusal extends Error {
  constructor(
    readonly node: Node,
    reason: string,
  ) {
    super(reason)
  }
}
