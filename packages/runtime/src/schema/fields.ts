// Decodes the values of a variant that has a `@tag` or shared fields.
import type { KnownLayout } from '../variant-fields.js'
import { after, decode, type Decoded, failure, isRecord, joined } from './decode.js'

export type Fields = Readonly<Record<string, unknown>>
export type Maker = (...fields: unknown[]) => unknown

/** A validator of an object must see the keys that it has, and no others. */
const pick = (value: Fields, wanted: (key: string) => boolean): Fields =>
  Object.fromEntries(Object.entries(value).filter(([key]) => wanted(key)))

/** Decodes the arguments of a case, and then the shared fields, and constructs the value. */
export function withShared(
  { shared = [] }: KnownLayout,
  entry: unknown,
  maker: Maker,
  decodeOwn: (value: Fields) => Decoded,
): (value: Fields) => Decoded {
  return (value) =>
    joined(
      [
        () => decodeOwn(value),
        () =>
          shared.length > 0
            ? decode(
                entry,
                pick(value, (key) => shared.includes(key)),
              )
            : { value: {} },
      ],
      () => [],
      ([own, others]) => maker(...(own as unknown[]), ...(shared.length > 0 ? [others] : [])),
    )
}

/**
 * Gives the arguments of a tagged variant's case.
 *
 * @param names those of its fields; null if it takes one object
 */
export function taggedArguments(
  { tag, shared = [] }: KnownLayout,
  names: readonly string[] | null,
  entry: unknown,
): (value: Fields) => Decoded {
  if (entry === undefined) return () => ({ value: [] })
  return (value) => {
    const own = pick(value, (key) => key !== tag && !shared.includes(key))
    return after(decode(entry, own), (result) => {
      if (result.issues) return result
      const fields = result.value
      if (!isRecord(fields)) return failure('Expected the entry to give an object')
      if (names)
        return {
          value: names.map((name) => (Object.hasOwn(fields, name) ? fields[name] : undefined)),
        }
      // The keys keep the order of the input, so that the JSON comes out the same.
      const inOrder = pick(own, (key) => Object.hasOwn(fields, key))
      return { value: [{ ...inOrder, ...fields }] }
    })
  }
}
