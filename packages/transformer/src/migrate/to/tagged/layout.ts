// Decides how each case takes its fields, and which fields are shared.
import type { PropertySignature } from 'typescript'
import { isBindable } from '../../../text/spelling.js'
import type { Changes } from '../../edits/changes.js'
import { commentsAfter, commentsBefore } from '../../edits/comments.js'
import { keyOf } from '../../edits/layout.js'
import type { Alternative } from './cases.js'

/** More arguments than this are hard to tell apart in a call. */
const mostArguments = 3

/** With fewer cases, a field that all have is as easily read in each. */
const fewestToShare = 3

export interface CaseLayout {
  readonly alternative: Alternative
  /** Its fields, if each is an argument of its own. Otherwise it takes one object. */
  readonly parameters: readonly PropertySignature[] | undefined
}

export interface VariantLayout {
  readonly cases: readonly CaseLayout[]
  readonly shared: readonly PropertySignature[]
}

export function layOut(changes: Changes, alternatives: readonly Alternative[]): VariantLayout {
  const { ts } = changes
  const spelling = ({ name, questionToken, type }: PropertySignature): string =>
    `${keyOf(ts, name)}${questionToken ? '?' : ''}: ${type!.getText()}`
  const hasComments = (field: PropertySignature): boolean =>
    commentsBefore(ts, field).length + commentsAfter(ts, field).length > 0
  const isShort = (field: PropertySignature): boolean =>
    !hasComments(field) && !field.getText().includes('\n')

  const withShared = (shared: readonly PropertySignature[]): VariantLayout => ({
    shared,
    cases: alternatives.map((alternative) => {
      const { body, type } = alternative
      const isBare =
        !type.isUnion() && type.getProperties().length === 1 && !type.getStringIndexType()
      const own =
        body?.fields.filter((field) => !shared.map(spelling).includes(spelling(field))) ??
        (isBare ? [] : undefined)
      const areArguments =
        own &&
        own.length <= mostArguments &&
        own.every((field) => isShort(field) && isBindable(keyOf(ts, field.name)!))
      return { alternative, parameters: areArguments ? own : undefined }
    }),
  })

  // Shared fields come last in a value, so only those that are last already can move.
  const lists = alternatives.map(({ body }) => body?.fields ?? [])
  const isCommon = (field: PropertySignature, fromEnd: number): boolean =>
    lists.every((list) => {
      const other = list.at(-fromEnd)
      return other && isShort(other) && spelling(other) === spelling(field)
    })
  const first = lists[0]!
  const common = first.slice(
    first.findLastIndex((field, index) => !isCommon(field, first.length - index)) + 1,
  )
  const sharing = withShared(common)
  const readsBetter =
    alternatives.flatMap(({ names }) => names).length >= fewestToShare &&
    sharing.cases.every(({ parameters }) => parameters)
  return readsBetter ? sharing : withShared([])
}
