// The patterns that a migration builds, and their text.
import { isIdentifierName } from '../../text/spelling.js'
import { type Layout, memberName } from '../edits/layout.js'

export type Shape =
  | { readonly kind: 'any' }
  | { readonly kind: 'value'; readonly text: string }
  /** The ends as they are written; one that is left out is empty. */
  | {
      readonly kind: 'range'
      readonly low: string
      readonly high: string
      readonly includesHigh: boolean
    }
  | { readonly kind: 'object'; readonly fields: Map<string, Draft> }
  | { readonly kind: 'array'; readonly items: readonly Draft[] }
  | { readonly kind: 'either'; readonly options: readonly Draft[] }

/** A pattern under way, to which fields and names are added as their uses are found. */
export interface Draft {
  shape: Shape
  /** As ` satisfies string`, or `!`. */
  readonly test?: string | undefined
  /** What the whole value is bound to. */
  readonly names: string[]
  /** Whether it is the rest of an array. */
  isRest?: boolean
}

export const draft = (shape: Shape = { kind: 'any' }, test?: string): Draft => ({
  shape,
  test,
  names: [],
})

export const valueDraft = (text: string): Draft => draft({ kind: 'value', text })

export const eitherDraft = (options: readonly Draft[]): Draft =>
  options.length === 1 ? options[0]! : draft({ kind: 'either', options })

/** The pattern of a constant: a literal and a dotted name are one, and a bare name would bind. */
export const constantDraft = (text: string): Draft =>
  isIdentifierName(text) && !/^(true|false|null|undefined)$/.test(text)
    ? draft(undefined, ` === ${text}`)
    : valueDraft(text)

/** The pattern of a field of `owner`, which becomes an object pattern if it was `_`. None if it is anything else. */
export function fieldOf(owner: Draft, key: string): Draft | undefined {
  if (owner.shape.kind === 'any') owner.shape = { kind: 'object', fields: new Map() }
  if (owner.shape.kind !== 'object') return undefined
  const { fields } = owner.shape
  if (!fields.has(key)) fields.set(key, draft())
  return fields.get(key)
}

/** A pattern as it stands after `case` or `is`, where a bare name would be a case. */
export function printLabel(pattern: Draft, layout: Layout): string {
  const text = print(pattern, layout)
  return text === pattern.names[0] ? `_ as ${text}` : text
}

function print({ shape, test = '', names }: Draft, layout: Layout): string {
  const aliases = [...names]
  const own = shape.kind === 'any' ? (aliases.shift() ?? '_') : printShape(shape, layout)
  const isLoose =
    (shape.kind === 'either' || shape.kind === 'range') && (test !== '' || aliases.length > 0)
  return aliases.reduce(
    (text, name, index) => `${index > 0 || test ? `(${text})` : text} as ${name}`,
    (isLoose ? `(${own})` : own) + test,
  )
}

function printShape(shape: Exclude<Shape, { kind: 'any' }>, layout: Layout): string {
  switch (shape.kind) {
    case 'value':
      return shape.text
    case 'range':
      return `${shape.low}..${shape.high && (shape.includesHigh ? '=' : '<')}${shape.high}`
    case 'array':
      return `[${shape.items.map((item) => (item.isRest ? '...' : '') + print(item, layout)).join(', ')}]`
    case 'either':
      return shape.options
        .map((option) => {
          const text = print(option, layout)
          return option.names.length > 0 || option.test?.startsWith(' ') ? `(${text})` : text
        })
        .join(' | ')
    case 'object': {
      const fields = [...shape.fields].map(([key, field]) => {
        const text = print(field, layout)
        const isShort = field.names[0] === key && (text === key || text === `${key}!`)
        return isShort ? text : `${memberName(key, layout)}: ${text}`
      })
      return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}'
    }
  }
}
