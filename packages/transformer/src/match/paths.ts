// The parts of a subject that patterns look at.
import type {
  ArrayPattern,
  CasePattern,
  Name,
  ObjectPattern,
  Pattern,
  Subject,
} from '../syntax/model.js'
import { quote } from '../text/spelling.js'

/** Two paths of one match lead to the same value if they have the same `id`. */
export type AccessPath = { readonly id: string } & (
  | { readonly kind: 'subject'; readonly subject: Subject }
  /** Several subjects, which are no array at run time. */
  | { readonly kind: 'list'; readonly items: readonly AccessPath[] }
  /** An item past the end of such a list, which only a wrong pattern asks for. */
  | { readonly kind: 'missing' }
  | { readonly kind: 'payload'; readonly of: AccessPath; readonly holder: CasePattern }
  | { readonly kind: 'field'; readonly of: AccessPath; readonly index: number }
  | {
      readonly kind: 'property'
      readonly of: AccessPath
      readonly key: Name
      readonly holder: ObjectPattern
      /** The pattern that the holder has for this key. */
      readonly part: Pattern
    }
  | {
      readonly kind: 'element'
      readonly of: AccessPath
      /** A negative one counts from the end. */
      readonly index: number
      readonly holder: ArrayPattern
    }
)

export type PathOf<Kind extends AccessPath['kind']> = Extract<AccessPath, { readonly kind: Kind }>

export const subjectPath = (subject: Subject, id = 's'): AccessPath =>
  subject.kind === 'list'
    ? { kind: 'list', id, items: subject.items.map((each, at) => subjectPath(each, `${id}_${at}`)) }
    : { kind: 'subject', id, subject }

export const listPath = (items: readonly AccessPath[]): AccessPath => ({
  kind: 'list',
  id: `[${items.map(({ id }) => id).join()}]`,
  items,
})

export const payloadPath = (of: AccessPath, holder: CasePattern): AccessPath => ({
  kind: 'payload',
  id: `${of.id}.p`,
  of,
  holder,
})

export const fieldPath = (of: AccessPath, index: number): AccessPath => ({
  kind: 'field',
  id: `${of.id}.${index}`,
  of,
  index,
})

export const propertyPath = (
  of: AccessPath,
  holder: ObjectPattern,
  key: Name,
  part: Pattern,
): AccessPath => ({ kind: 'property', id: `${of.id}.${quote(key.text)}`, of, key, holder, part })

export const elementPath = (of: AccessPath, holder: ArrayPattern, index: number): AccessPath =>
  of.kind === 'list'
    ? (of.items.at(index) ?? { kind: 'missing', id: 'missing' })
    : { kind: 'element', id: `${of.id}[${index}]`, of, index, holder }

/** The keys that the user wrote along a path, the innermost first. */
export const keysAlong = (path: AccessPath): Name[] =>
  'of' in path ? [...(path.kind === 'property' ? [path.key] : []), ...keysAlong(path.of)] : []
