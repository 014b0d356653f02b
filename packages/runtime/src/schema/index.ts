// `@casework/runtime/schema`: checked decoding, with the validator that a project already has.
import type { CasePath } from '../case-path.js'
import type { CaseName } from '../case.js'
import { cases, unit } from '../symbols.js'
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

export { SchemaError } from './schema.js'
export type { Issue, Result, Schema, Validator } from './standard.js'
export type { Entry } from './types.js'

type Tagged = CaseName<string>

/** What a variant and the result of `makeEnum` have in common at run time. */
interface Untyped extends Constructors {
  (name: string): CasePath<Tagged, unknown>
  readonly [name: string]: Tagged | ((...fields: unknown[]) => Tagged)
}

/**
 * A schema that decodes `{ case, p }` to a real value of a variant or an enum. Give a generic or a
 * recursive one its type, as in `const list: Schema<List<number>> = schemaOf(List, ...)`.
 *
 * @example
 * const schema = schemaOf(Shape, { circle: z.number(), rect: z.tuple([z.number(), z.number()]) })
 * schema.parse(JSON.parse(text)).area
 */
export function schemaOf<
  Value extends Tagged = never,
  Makers extends Constructors = Constructors<Value['case']> & ListsCases & MakersOf<Value>,
  Given extends Entries<Wanted<Value, Makers, ValueOf<Makers>>, Makers> = Entries<
    Wanted<Value, Makers, ValueOf<Makers>>,
    Makers
  >,
>(
  constructors: Makers,
  entries: Given & OnlyCases<Given, Makers>,
): Schema<Wanted<Value, Makers, Refined<ValueOf<Makers>, Given>>>
export function schemaOf(constructors: Constructors, entries: object): Schema<Tagged> {
  const makers = constructors as Untyped
  const decoders = caseDecoders(makers, new Map(Object.entries(entries)))
  const names = [...decoders.keys()].map((name) => `'${name}'`).join(', ')
  return schemaFrom((value) => {
    if (!isRecord(value)) return failure("Expected an object with a 'case'")
    const decoder = decoders.get(value['case'])
    return decoder ? decoder(value['p']) : failure(`Expected one of ${names}`, 'case')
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
): Map<unknown, (payload: unknown) => Decoded> {
  const listed = Object.keys(makers[cases])
  const names = listed.length > 0 ? listed : [...entries.keys()]
  const stray = [...entries.keys()].find((name) => !names.includes(name))
  if (stray !== undefined)
    throw new TypeError(`schemaOf has an entry for '${stray}', which is no case.`)
  return new Map(
    names.map((name) => {
      const [maker, entry] = [makers[name]!, entries.get(name)]
      // A constructor of `makeEnum` says nothing of its payload.
      const fields = typeof maker === 'function' ? maker.length : 0
      if (entry === unit || (listed.length > 0 && fields === 0 && entry === undefined))
        return [name, emptyDecoder(name, maker)]
      if (entry === undefined) throw new TypeError(`schemaOf has no entry for the case '${name}'.`)
      return [name, payloadDecoder(makers(name), entry, fields)]
    }),
  )
}

const emptyDecoder =
  (name: string, maker: Untyped[string]) =>
  (payload: unknown): Decoded =>
    payload === undefined || payload === unit
      ? { value: typeof maker === 'function' ? maker() : maker }
      : failure(`Expected no payload for '${name}'`, 'p')

function payloadDecoder(
  path: CasePath<Tagged, unknown>,
  entry: unknown,
  fields: number,
): (payload: unknown) => Decoded {
  const misfit = (payload: unknown): Result<never> | undefined =>
    fields > 1 ? wrongLength(payload, fields) : undefined
  const finish = (decoded: Result<unknown>): Result<unknown> => {
    const result = (!decoded.issues && misfit(decoded.value)) || decoded
    return result.issues
      ? { issues: under('p', result.issues) }
      : { value: path.embed(result.value) }
  }
  // Some validators drop the fields of a tuple that are too many.
  return (payload) =>
    after((Array.isArray(payload) && misfit(payload)) || decode(entry, payload), finish)
}
