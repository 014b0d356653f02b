// The parts of a subject that patterns look at, and how lowered code reaches them.
import type { Name } from '../syntax/model.js'
import { type Code, code, join } from '../text/edits.js'
import { isIdentifierName, quote } from '../text/spelling.js'
import { standFor } from './lowering.js'

export type AccessPath =
  /** A variable, or `this`: the subject of that number. */
  | { readonly kind: 'root'; readonly index: number; readonly use: () => Code }
  /** Several subjects, which are no array at run time. */
  | { readonly kind: 'list'; readonly items: readonly AccessPath[] }
  | { readonly kind: 'property'; readonly of: AccessPath; readonly key: Name | 'p' }
  /** A field of a payload; or an element of an array, which TypeScript may take to be missing. */
  | { readonly kind: 'field' | 'element'; readonly of: AccessPath; readonly index: number }

/** @param bracketed `x["p"]`, which unlike `x.p` is no error where `x` has type `never` */
export function spell(path: AccessPath, bracketed = false): Code {
  switch (path.kind) {
    case 'root':
      return path.use()
    case 'list': {
      const items = path.items.map((item) => spell(item))
      return code`([${join(items, ', ')}] as ${listType(path)})`
    }
    case 'property': {
      const { key } = path
      const text = key === 'p' ? key : key.text
      const isDotted = !bracketed && isIdentifierName(text)
      const written = isDotted ? text : quote(text)
      const name = key === 'p' ? written : standFor(key, written)
      return [spell(path.of, bracketed), isDotted ? code`.${name}` : code`[${name}]`]
    }
    default:
      return code`${spell(path.of, bracketed)}[${String(path.index)}]`
  }
}

/** Tells the paths of one switch apart; undefined for one that is reached by a name of the user's. */
export function keyOf(path: AccessPath): string | undefined {
  if (path.kind === 'root') return String(path.index)
  if (path.kind === 'list' || (path.kind === 'property' && path.key !== 'p')) return undefined
  const owner = keyOf(path.of)
  return owner && `${owner}.${path.kind === 'property' ? 'p' : path.index}`
}

const listType = (path: AccessPath): Code =>
  path.kind === 'list'
    ? code`[${join(path.items.map(listType), ', ')}]`
    : code`typeof ${spell(path)}`
