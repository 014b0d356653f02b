const brand = /* @__PURE__ */ Symbol.for('casework.MatchError')

// Any value but null and undefined can be asked for a property, which is all that casts to this do.
type Probed = { case?: unknown; [brand]?: true } | null | undefined

const describe = (subject: unknown): string => {
  const name = (subject as Probed)?.case
  if (typeof name === 'string') return `case '${name}'`
  return subject == null ? `${subject}` : `a value of type ${typeof subject}`
}

/**
 * Thrown when nothing matches, which takes data that the types rule out. The message names the
 * case and never the payload, so it is safe to log.
 *
 * @example
 * if (error instanceof MatchError) report(error.message, error.value)
 */
export class MatchError extends Error {
  /** The subject that nothing matched. Not enumerable, so that logging the error omits it. */
  declare readonly value: unknown

  /** The message describes `shown`, for a subject that keeps its case somewhere other than `case`. */
  constructor(value: unknown, shown: unknown = value) {
    // A short array is several subjects; a long one is data, and would flood the message.
    super(
      `No pattern matches ${
        Array.isArray(shown) && shown.length < 9
          ? `[${shown.map(describe).join(', ')}]`
          : describe(shown)
      }`,
    )
    Object.defineProperties(this, { value: { value }, [brand]: { value: true } })
    this.name = 'MatchError'
  }

  /**
   * Recognizes the errors of every copy of this package; a subclass keeps the usual test.
   * @internal
   */
  static override [Symbol.hasInstance](error: unknown): boolean {
    return this === MatchError ? !!(error as Probed)?.[brand] : super[Symbol.hasInstance](error)
  }
}
