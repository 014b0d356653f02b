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

/** The cautious refusals of one type, which `--force` turns into places to check by hand. */
export class Caution {
  readonly #overridden = new Map<Node, Refusal>()

  constructor(private readonly isForced: boolean) {}

  readonly refuse = (node: Node, reason: string): void => {
    if (!this.isForced) throw new Refusal(node, reason)
    this.#overridden.set(node, new Refusal(node, reason))
  }

  readonly overridden = (): Refusal[] => [...this.#overridden.values()]
}

/** The words of an error that nothing foresaw. */
export const failureOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).split('\n')[0]!
