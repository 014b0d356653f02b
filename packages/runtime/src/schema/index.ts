// `@casework/runtime/schema`: checked decoding, with the validator that a project already has.
import type { CasePath } from '../case-path.js'
import type { CaseName } from '../case.js'
import { cases, layout, unit } from '../symbols.js'
import type { KnownLayout } from '../variant-fields.js'
import {
  after,
  decode,
  type Decoded,
  decodeItems,
  failure,
  isRecord,
  under,
  wrongLength,
} from './decode.js'
import type { Chosen, FieldEntries, SharedEntries, WithLayout } from './field-types.js'
import { type Fields, type Maker, taggedArguments, withShared } from './fields.js'
import { schemaFrom } from './schema.js'
import type { Result, Schema } from './standard.js'
import type {
  Constructors,
  Entries,
  ListsCases,
  MakersOf,
  OnlyCases,
  OutputOf,
  Refined,
  ValueOf,
  Wanted,
} from './types.js'

export { forValibot, forZod } from './nesting.js'
export { SchemaError } from './schema.js'
export type { Issue, Result, Schema, Validator } from './standard.js'
export type { Entry } from './types.js'

type Tagged = CaseName<string>

type Cases<Value> = Extract<Value, Tagged>

type EntriesOf<Value, Makers extends Constructors> = Makers extends WithLayout
  ? FieldEntries<Chosen<Value, Makers>, Makers>
  : Entries<Wanted<Cases<Value>, Makers, ValueOf<Makers>>, Makers>

/** What a variant and the result of `makeEnum` have in common at run time. */
interface Untyped extends Constructors {
  (name: string): CasePath<Tagged, unknown>
  readonly [layout]?: KnownLayout
  readonly [name: string]: Tagged | ((...fields: unknown[]) => Tagged)
}

/**
 * A schema that decodes JSON to a real value of a variant or an enum. Give a generic or a recursive
 * one its type, as in `const list: Schema<List<number>> = schemaOf(List, ...)`.
 *
 * @param entries one for each case's payload; for a tagged variant, an object with one for each field
 * @param shared one for each shared field
 * @example
 * const schema = schemaOf(Shape, { circle: z.number(), rect: z.tuple([z.number(), z.number()]) })
 * schema.parse(JSON.parse(text)).area
 * @example
 * schemaOf(Event, { paid: { cents: z.int() } }, { at: z.string() })
 */
export function schemaOf<
  Value = never,
  Makers extends Constructors = Constructors<Cases<Value>['case']> &
    ListsCases &
    MakersOf<Cases<Value>>,
  Given extends EntriesOf<Value, Makers> = EntriesOf<Value, Makers>,
>(
  constructors: Makers,
  entries: Given & OnlyCases<Given, Makers>,
  ...shared: Makers extends WithLayout ? SharedEntries<Chosen<Value, Makers>, Makers> : []
): Schema<
  Makers extends WithLayout
    ? Chosen<Value, Makers>
    : Wanted<Cases<Value>, Makers, Refined<ValueOf<Makers>, Given>>
>
export function schemaOf(
  constructors: Constructors,
  entries: object,
  shared?: object,
): Schema<unknown> {
  const makers = constructors as Untyped
  const { tag = 'case', shared: names = [] } = makers[layout] ?? {}
  if (names.length > 0 !== (shared !== undefined))
    throw new TypeError(
      shared
        ? 'schemaOf has entries for shared fields, and the variant has none.'
        : `schemaOf needs a third argument, with an entry for '${names.join("', '")}'.`,
    )
  const decoders = caseDecoders(makers, new Map(Object.entries(entries)), shared)
  const expected = [...decoders.keys()].map((name) => `'${name}'`).join(', ')
  return schemaFrom((value) => {
    if (!isRecord(value)) return failure(`Expected an object with a '${tag}'`)
    const decoder = decoders.get(value[tag])
    return decoder ? decoder(value) : failure(`Expected one of ${expected}`, tag)
  })
}

/**
 * A schema for an array, whose items may be variants, which another library's arrays cannot hold.
 *
 * @example
 * const tree: Schema<Tree> = schemaOf(Tree, { node: listOf(() => tree) })
 */
export const listOf = <const Given extends object>(entry: Given): Schema<OutputOf<Given>[]> =>
  schemaFrom((value) =>
    Array.isArray(value) ? decodeItems(value, () => entry) : failure('Expected an array'),
  )

function caseDecoders(
  makers: Untyped,
  entries: ReadonlyMap<string, unknown>,
  shared: object | undefined,
): Map<unknown, (value: Fields) => Decoded> {
  const listed = Object.keys(makers[cases])
  const names = listed.length > 0 ? listed : [...entries.keys()]
  const stray = [...entries.keys()].find((name) => !names.includes(name))
  if (stray !== undefined)
    throw new TypeError(`schemaOf has an entry for '${stray}', which is no case.`)
  const known = makers[layout]

  function decoderOf(name: string): (value: Fields) => Decoded {
    const [maker, entry] = [makers[name]!, entries.get(name)]
    const isMaker = typeof maker === 'function'
    const fields = known?.fields?.[known.constructorCases.indexOf(name)]
    // A constructor of `makeEnum` says nothing of its payload.
    const count = !isMaker
      ? 0
      : fields === null
        ? 1
        : (fields?.length ?? maker.length - Number(!!shared))
    const isEmpty = entry === unit || (listed.length > 0 && count === 0 && entry === undefined)
    if (!isEmpty && entry === undefined)
      throw new TypeError(`schemaOf has no entry for the case '${name}'.`)
    const construct: Maker = isMaker ? maker : () => maker
    if (known?.tag !== undefined)
      return withShared(
        known,
        shared,
        construct,
        taggedArguments(known, fields === undefined ? [] : fields, isEmpty ? undefined : entry),
      )

    const decodePayload = isEmpty ? noPayload(name) : payloadDecoder(entry, count)
    const toArguments = (payload: unknown): unknown[] =>
      isEmpty ? [] : count > 1 ? (payload as unknown[]) : [payload]
    if (known)
      return withShared(known, shared, construct, ({ p }) => mapped(decodePayload(p), toArguments))
    const embed = isEmpty ? () => construct() : makers(name).embed
    return ({ p }) => mapped(decodePayload(p), embed)
  }
  return new Map(names.map((name) => [name, decoderOf(name)]))
}

const mapped = (decoded: Decoded, change: (value: unknown) => unknown): Decoded =>
  after(decoded, (result) => (result.issues ? result : { value: change(result.value) }))

const noPayload =
  (name: string) =>
  (payload: unknown): Decoded =>
    payload === undefined || payload === unit
      ? { value: undefined }
      : failure(`Expected no payload for '${name}'`, 'p')

function payloadDecoder(entry: unknown, fields: number): (payload: unknown) => Decoded {
  const misfit = (payload: unknown): Result<never> | undefined =>
    fields > 1 ? wrongLength(payload, fields) : undefined
  const finish = (decoded: Result<unknown>): Result<unknown> => {
    const result = (!decoded.issues && misfit(decoded.value)) || decoded
    return result.issues ? { issues: under(['p'], result.issues) } : result
  }
  // Some validators drop the fields of a tuple that are too many.
  return (payload) =>
    after((Array.isArray(payload) && misfit(payload)) || decode(entry, payload), finish)
}
