// Runs an entry on a value. All of it is synchronous until some validator gives a promise.
import type { ForeignResult, Issue, Result, Validator } from './standard.js'

export type Pending<Value> = Value | Promise<Value>
export type Decoded = Pending<Result<unknown>>

/** A promise may be of another realm. */
export const isPending = <Value>(value: Pending<Value>): value is Promise<Value> =>
  typeof (value as { then?: unknown }).then === 'function'

export const after = <From, To>(value: Pending<From>, next: (value: From) => To): Pending<To> =>
  isPending(value) ? value.then(next) : next(value)

export const failure = (message: string, ...path: PropertyKey[]): Result<never> => ({
  issues: [{ message, path }],
})

export const under = (keys: readonly PropertyKey[], issues: readonly Issue[]): Issue[] =>
  issues.map(({ message, path }) => ({ message, path: [...keys, ...path] }))

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const wrongLength = (value: unknown, length: number): Result<never> | undefined =>
  Array.isArray(value) && value.length === length
    ? undefined
    : failure(`Expected an array of ${length}`)

/** The decoders of this package's own schemas, which need not measure the depth again. */
export const decoders = /* @__PURE__ */ new WeakMap<object, (value: unknown) => Decoded>()

/** An ArkType schema is a function too. */
const isValidator = (entry: object): entry is Validator => '~standard' in entry

export function decode(entry: unknown, value: unknown): Decoded {
  if (typeof entry !== 'function' && (typeof entry !== 'object' || entry === null)) {
    throw new TypeError(
      `An entry of a schema is ${String(entry)}. For a schema that is declared later, write () => schema.`,
    )
  }
  const own = decoders.get(entry)
  if (own) return own(value)
  if (isValidator(entry)) return after(entry['~standard'].validate(value), normalized)
  if (typeof entry === 'function') return decode(entry(), value)
  if (Array.isArray(entry))
    return wrongLength(value, entry.length) ?? decodeItems(value as unknown[], (at) => entry[at])
  if (!isRecord(value)) return failure('Expected an object')
  const fields = Object.entries(entry)
  const has = (key: string): boolean => Object.hasOwn(value, key)
  return joined(
    fields.map(
      ([key, part]) =>
        () =>
          decode(part, has(key) ? value[key] : undefined),
    ),
    (at) => [fields[at]![0]],
    (values) =>
      Object.fromEntries(
        fields.flatMap(([key], at) =>
          has(key) || values[at] !== undefined ? [[key, values[at]]] : [],
        ),
      ),
  )
}

export function decodeItems(items: readonly unknown[], entryAt: (at: number) => unknown): Decoded {
  return joined(
    Array.from(items, (item, at) => () => decode(entryAt(at), item)),
    (at) => [at],
    (values) => values,
  )
}

/** @param pathAt leads from the whole to each part */
export function joined(
  steps: readonly (() => Decoded)[],
  pathAt: (at: number) => readonly PropertyKey[],
  build: (values: unknown[]) => unknown,
): Decoded {
  const parts: Decoded[] = []
  try {
    for (const step of steps) parts.push(step())
  } catch (error) {
    // Nothing will wait for the parts that have begun, and their rejection would end the process.
    for (const part of parts) if (isPending(part)) part.then(undefined, () => {})
    throw error
  }
  const all = parts.some(isPending) ? Promise.all(parts) : (parts as Result<unknown>[])
  return after(all, (results) =>
    results.some(({ issues }) => issues)
      ? { issues: results.flatMap(({ issues }, at) => under(pathAt(at), issues ?? [])) }
      : { value: build(results.map((result) => !result.issues && result.value)) },
  )
}

/** Valibot's steps are objects, and ArkType's lists are of its own classes. */
const normalized = (result: ForeignResult<unknown>): Result<unknown> =>
  result.issues
    ? {
        issues: Array.from(result.issues, ({ message, path = [] }) => ({
          message,
          path: Array.from(path, (step) => (typeof step === 'object' && step ? step.key : step)),
        })),
      }
    : { value: result.value }
