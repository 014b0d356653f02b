// The parts of a subject that patterns look at, and how lowered code reaches them.
import type { Name } from '../syntax/model.js'
import { type Code, code, join } from '../text/edits.js'
import { quote } from '../text/spelling.js'
import { standFor } from './lowering.js'

export type AccessPath =
  /** A variable, or `this`: the subject of that number. */
  | { readonly kind: 'root'; readonly index: number; readonly use: () => Code }
  /** Several subjects, which are no array at run time. */
  | { readonly kind: 'list'; readonly items: readonly AccessPath[] }
  | { readonly kind: 'property'; readonly of: AccessPath; readonly key: Name | 'p' }
  /** A field of a payload; or an element of an array, which TypeScript may take to be missing. */
  | { readonly kind: 'field' | 'element'; readonly of: AccessPath; readonly index: number }

/**
 * A key of the user's is always in brackets, which `noPropertyAccessFromIndexSignature` may ask for.
 *
 * @param bracketed `x["p"]`, which unlike `x.p` is no error where `x` has type `never`
 */
export function spell(path: AccessPath, bracketed = false): Code {
  switch (path.kind) {
    case 'root':
      return path.use()
    case 'list': {
      const items = path.items.map((item) => spell(item))
      return code`([${join(items, ', ')}] as ${listType(path)})`
    }
    case 'property': {
      const [holder, { key }] = [spell(path.of, bracketed), path]
      if (key === 'p') return [holder, bracketed ? '["p"]' : '.p']
      return code`${holder}[${standFor(key, quote(key.text))}]`
    }
    case 'field':
    case 'element':
      return code`${spell(path.of, bracketed)}[${String(path.index)}]`
  }
}

/** A path that is just this code. */
export const spelt = (use: () => Code): AccessPath => ({ kind: 'root', index: -1, use })

export type ElementPath = Extract<AccessPath, { readonly index: number; readonly of: AccessPath }>

export const hasUserKey = (path: AccessPath): boolean =>
  'of' in path && ((path.kind === 'property' && path.key !== 'p') || hasUserKey(path.of))

/** Tells the paths of one switch apart. */
export function keyOf(path: AccessPath): string | undefined {
  if (path.kind === 'root') return path.index < 0 ? undefined : String(path.index)
  if (path.kind === 'list') return undefined
  const owner = keyOf(path.of)
  return (
    owner &&
    `${owner}.${path.kind !== 'property' ? path.index : path.key === 'p' ? 'p' : quote(path.key.text)}`
  )
}

const listType = (path: AccessPath): Code =>
  path.kind === 'list'
    ? code`[${join(path.items.map(listType), ', ')}]`
    : code`typeof ${spell(path)}`
