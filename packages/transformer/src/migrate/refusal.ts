import type { Node } from 'typescript'

/** Stops the migration of one type or switch, which is then reported as skipped. */
export class Refusal extends Error {
  constructor(
    readonly node: Node,
    reason: string,
  ) {
    super(reason)
  }
}

/** The words of an error that nothing foresaw. */
export const failureOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).split('\n')[0]!
