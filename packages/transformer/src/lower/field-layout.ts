// Which properties the values of a variant with a `@tag` or shared fields have, and in which order.
// The compiler and the way out both print from this.
import type { CaseDeclaration, Field, VariantDeclaration } from '../syntax/model.js'
import { isIdentifierName } from '../text/spelling.js'

type Quote = (text: string) => string

export const hasFields = ({ tag, shared }: VariantDeclaration): boolean =>
  !!tag || shared.length > 0

/** The one object of a tagged variant's case, whose own fields the value takes. */
export const objectOf = (
  variant: VariantDeclaration,
  { fields = [] }: CaseDeclaration,
): Field | undefined =>
  variant.tag && fields.length === 1 && !fields[0]!.label ? fields[0] : undefined

export const needsShared = ({ shared }: VariantDeclaration): boolean =>
  shared.some(({ isOptional }) => !isOptional)

/** Whether a call may leave this argument out. A parameter that is needed cannot follow one that is not. */
export const mayBeLeftOut = (
  variant: VariantDeclaration,
  { fields = [] }: CaseDeclaration,
  index: number,
): boolean => !needsShared(variant) && fields.slice(index).every(({ isOptional }) => isOptional)

export interface Entry {
  /** Undefined for an object whose fields are copied. */
  readonly key: string | undefined
  readonly value: string
  /** For a field that may be absent. */
  readonly condition: string | undefined
}

/** The names in a case's constructor. */
export interface ConstructorNames {
  readonly fields: readonly string[]
  readonly shared: string
  readonly unit: () => string
  readonly quote: Quote
}

/** The properties of a case's values, in order. */
export function entriesOf(
  variant: VariantDeclaration,
  declared: CaseDeclaration,
  names: ConstructorNames,
): Entry[] {
  const entry = (key: string | undefined, value: string, isOptional = false): Entry => ({
    key,
    value,
    condition: isOptional ? `${value} !== undefined` : undefined,
  })
  const own = (): Entry[] => {
    if (variant.tag)
      return (declared.fields ?? []).map(({ label, isOptional }, index) =>
        entry(label?.text, names.fields[index]!, isOptional),
      )
    if (names.fields.length > 1) return [entry('p', `[${names.fields.join(', ')}]`)]
    return names.fields.length === 0 && variant.isPlain
      ? []
      : [entry('p', names.fields[0] ?? names.unit())]
  }
  const readShared = (key: string): string => {
    const access = accessOf(key, names.quote)
    return names.shared + (needsShared(variant) ? access : access.replace(/^\.?/, '?.'))
  }
  return [
    entry(variant.tag?.text ?? 'case', names.quote(declared.name.text)),
    ...own(),
    ...variant.shared.map(({ label, isOptional }) =>
      entry(label.text, readShared(label.text), isOptional),
    ),
  ]
}

export const accessOf = (key: string, quote: Quote): string =>
  isIdentifierName(key) ? `.${key}` : `[${quote(key)}]`

/** The text of the runtime's `Layout`. */
export function layoutOf(
  variant: VariantDeclaration,
  makers: readonly string[],
  quote: Quote,
): string {
  const list = (items: readonly string[]): string => `[${items.join(', ')}]`
  const names = (fields: readonly Pick<Field, 'label'>[]): string =>
    list(fields.map(({ label }) => quote(label?.text ?? '')))
  const fields = variant.cases.flatMap((each) =>
    !each.fields ? [] : objectOf(variant, each) ? 'null' : names(each.fields),
  )
  const parts = [
    ...(variant.tag ? [`tag: ${quote(variant.tag.text)}`, `fields: ${list(fields)}`] : []),
    ...(variant.shared.length > 0 ? [`shared: ${names(variant.shared)}`] : []),
    ...(variant.isPlain ? [] : [`makers: ${list(makers)}`]),
  ]
  return `{ ${parts.join(', ')} }`
}
