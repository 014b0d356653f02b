/**
 * Marks a class as a variant. The compiler removes it, so it runs only in a build without Casework.
 *
 * @example
 * ```ts
 * @variant
 * class Reply {
 *   empty
 *   text(content: string)
 * }
 * ```
 */
export function variant(target: { readonly name: string }, context?: unknown): void {
  void context
  throw new Error(
    `The @variant class ${target.name} was not compiled by Casework. Build it with ` +
      "@casework/transformer, and import `variant` straight from '@casework/runtime'.",
  )
}
