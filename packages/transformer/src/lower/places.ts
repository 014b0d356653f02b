// The parts of a subject that patterns look at, and how lowered code reaches them.
import type { Name } from '../syntax/model.js'
import { type Code, code, join } from '../text/edits.js'
import { isIdentifierName, quote } from '../text/spelling.js'
import { standFor } from './lowering.js'

export type Place =
  /** A variable, or `this`: the subject of that number. */
  | { readonly kind: 'root'; readonly index: number; readonly use: () => Code }
  /** Several subjects, which are no array at run time. */
  | { readonly kind: 'list'; readonly items: readonly Place[] }
  | { readonly kind: 'property'; readonly of: Place; readonly key: Name | 'p' }
  /** A field of a payload; or an element of an array, which TypeScript may take to be missing. */
  | { readonly kind: 'field' | 'element'; readonly of: Place; readonly index: number }

/** @param bracketed `x["p"]`, which unlike `x.p` is no error where `x` has type `never` */
export function spell(place: Place, bracketed = false): Code {
  switch (place.kind) {
    case 'root':
      return place.use()
    case 'list': {
      const items = place.items.map((item) => spell(item))
      return code`([${join(items, ', ')}] as ${listType(place)})`
    }
    case 'property': {
      const { key } = place
      const text = key === 'p' ? key : key.text
      const isDotted = !bracketed && isIdentifierName(text)
      const written = isDotted ? text : quote(text)
      const name = key === 'p' ? written : standFor(key, written)
      return [spell(place.of, bracketed), isDotted ? code`.${name}` : code`[${name}]`]
    }
    default:
      return code`${spell(place.of, bracketed)}[${String(place.index)}]`
  }
}

/** Tells the places of one switch apart; undefined for one that is reached by a name of the user's. */
export function keyOf(place: Place): string | undefined {
  if (place.kind === 'root') return String(place.index)
  if (place.kind === 'list' || (place.kind === 'property' && place.key !== 'p')) return undefined
  const owner = keyOf(place.of)
  return owner && `${owner}.${place.kind === 'property' ? 'p' : place.index}`
}

const listType = (place: Place): Code =>
  place.kind === 'list'
    ? code`[${join(place.items.map(listType), ', ')}]`
    : code`typeof ${spell(place)}`
