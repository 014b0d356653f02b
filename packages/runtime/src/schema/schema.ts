// Makes a Standard Schema of a decoder.
import { type Decoded, decoders, failure, isPending, type Pending } from './decode.js'
import type { Issue, Result, Schema } from './standard.js'

/** In arrays and objects. Validators recurse, so deeper data could overflow the stack. */
const mostDepth = 1000

const brand = /* @__PURE__ */ Symbol.for('casework.SchemaError')

/**
 * What `parse` throws for bad data.
 *
 * @example
 * if (error instanceof SchemaError) console.log(error.issues[0]?.path)
 */
export class SchemaError extends Error {
  constructor(readonly issues: readonly Issue[]) {
    const lines = issues
      .slice(0, 10)
      .map(
        ({ message, path }) => (path.length > 0 ? `${path.map(String).join('.')}: ` : '') + message,
      )
    super([...lines, ...(issues.length > 10 ? [`and ${issues.length - 10} more`] : [])].join('\n'))
    Object.defineProperty(this, brand, { value: true })
    this.name = 'SchemaError'
  }

  /**
   * Recognizes the errors of every copy of this package; a subclass keeps the usual test.
   * @internal
   */
  static override [Symbol.hasInstance](error: unknown): boolean {
    return this === SchemaError ? brand in Object(error) : super[Symbol.hasInstance](error)
  }
}

/** A cycle is too deep as well. */
function isTooDeep(root: unknown): boolean {
  let level = new Set([root])
  for (let depth = 0; level.size > 0; depth++) {
    if (depth === mostDepth) return true
    const next = new Set()
    for (const value of level) {
      if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue
      for (const part of Object.values(value)) if (typeof part === 'object' && part) next.add(part)
    }
    level = next
  }
  return false
}

export function schemaFrom<Output>(decoder: (value: unknown) => Decoded): Schema<Output> {
  // The types of the entries have shown what the decoder gives.
  const validate = (value: unknown): Pending<Result<Output>> =>
    isTooDeep(value)
      ? failure(`Expected data that is nested at most ${mostDepth} deep`)
      : (decoder(value) as Pending<Result<Output>>)
  function valueOf(result: Result<Output>): Output {
    if (result.issues) throw new SchemaError(result.issues)
    return result.value
  }
  const schema: Schema<Output> = {
    '~standard': { version: 1, vendor: 'casework', validate },
    parse(value) {
      const result = validate(value)
      if (!isPending(result)) return valueOf(result)
      result.catch(() => {})
      throw new Error(
        "'parse' cannot wait for a validator that is async, or that threw and answers with a promise. Await 'parseAsync' instead.",
      )
    },
    parseAsync: async (value) => valueOf(await validate(value)),
  }
  decoders.set(schema, decoder)
  return schema
}
