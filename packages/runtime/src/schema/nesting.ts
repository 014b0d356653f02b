// A library's objects hold only its own schemas. These make one of ours a step in a schema of theirs.
import { after, isPending } from './decode.js'
import type { Schema } from './standard.js'

interface ZodContext {
  addIssue(issue: { code: 'custom'; message: string; path: PropertyKey[] }): void
}

/**
 * A schema as a transform of Zod's. Its issues become Zod's, each with its whole path.
 *
 * @example
 * z.object({ payment: z.unknown().transform(forZod(paymentSchema)) })
 */
export const forZod =
  <Output>(schema: Schema<Output>) =>
  (input: unknown, context: ZodContext): Output =>
    // Zod waits for a promise in `parseAsync`, and passes over the result if there are issues.
    after(schema['~standard'].validate(input), (result) => {
      if (!result.issues) return result.value
      for (const { message, path } of result.issues)
        context.addIssue({ code: 'custom', message, path: [...path] })
      return undefined
    }) as Output

interface ValibotStep {
  type: 'unknown'
  origin: 'value'
  input: unknown
  key: unknown
  value: unknown
}

interface ValibotContext {
  readonly dataset: { readonly value: unknown }
  readonly addIssue: (issue: { message: string; path?: [ValibotStep, ...ValibotStep[]] }) => void
  readonly NEVER: never
}

/**
 * A schema with no async validator, as a transform of Valibot's.
 *
 * @example
 * v.object({ payment: v.pipe(v.unknown(), v.rawTransform(forValibot(paymentSchema))) })
 */
export const forValibot =
  <Output>(schema: Schema<Output>) =>
  ({ dataset, addIssue, NEVER }: ValibotContext): Output => {
    const result = schema['~standard'].validate(dataset.value)
    if (isPending(result)) {
      result.catch(() => {})
      throw new Error(
        "'forValibot' cannot wait for a validator that is async. Call 'parseAsync' in a 'v.transformAsync'.",
      )
    }
    if (!result.issues) return result.value
    for (const { message, path } of result.issues) {
      let value = dataset.value
      const [first, ...others] = path.map((key): ValibotStep => {
        const input = value
        value = Object(input)[key]
        return { type: 'unknown', origin: 'value', input, key, value }
      })
      addIssue(first ? { message, path: [first, ...others] } : { message })
    }
    return NEVER
  }
