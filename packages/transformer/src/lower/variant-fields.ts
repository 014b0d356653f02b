// The values of a variant that has a `@tag` or shared fields. Each case has a constructor function of its
// own, since an engine gives all the objects of one constructor room for the most fields that any has:
//
//   function Event$paid(cents) { this.type = "paid"; this.cents = cents }
//   static paid(cents: number): Event { return new Event$paid(cents) }
import type { CaseDeclaration, Field, NamedField, VariantDeclaration } from '../syntax/model.js'
import { type Code, code, copy, from, join, mark } from '../text/edits.js'
import { isIdentifierName, quote } from '../text/spelling.js'
import type { Lowering } from './lowering.js'
import { parameterNames, tag } from './variant-names.js'

export const hasFields = ({ tag, shared }: VariantDeclaration): boolean =>
  !!tag || shared.length > 0

/** The one object of a tagged variant's case, whose own fields the value takes. */
export const objectOf = (
  variant: VariantDeclaration,
  { fields = [] }: CaseDeclaration,
): Field | undefined =>
  variant.tag && fields.length === 1 && !fields[0]!.label ? fields[0] : undefined

const isNamed = (field: Field): field is Field & NamedField => !!field.label

/** `readonly note?: string`. The name is a copy, so that an editor can rename it. */
export function declareField(lowering: Lowering, { label, type, isOptional }: NamedField): Code {
  return code`readonly ${copy(label.span)}${isOptional ? '?' : ''}: ${lowering.fragment(type)}`
}

/** As `declareField`, with its doc comment on the same line. */
export const documentedField = (lowering: Lowering, field: NamedField): Code => [
  field.doc ? `${field.doc.replace(/\s*[\n\r\u2028\u2029]\s*(\*(?!\/) ?)?/g, ' ')} ` : '',
  declareField(lowering, field),
]

/** The key of the tag, as a type has it. */
const tagKey = ({ tag }: VariantDeclaration): Code =>
  !tag ? 'case' : tag.isKey ? copy(tag.span) : quote(tag.text)

/** The member of the union for a case of a tagged variant. */
export function taggedMember(
  lowering: Lowering,
  variant: VariantDeclaration,
  declared: CaseDeclaration,
): Code {
  const object = objectOf(variant, declared)
  const own = object ? (object.properties ?? []) : (declared.fields ?? []).filter(isNamed)
  const fields = [...own, ...variant.shared].map(
    (each) => code`; ${documentedField(lowering, each)}`,
  )
  const literal = code`{ readonly ${tagKey(variant)}: ${tag(declared)}${fields} }`
  if (!object?.mayBeObject || object.properties) return literal
  return code`${literal} & ${lowering.global('Readonly')}<${lowering.fragment(object.type)}>`
}

export class FieldConstructors {
  private readonly sharedName: string

  constructor(
    private readonly lowering: Lowering,
    private readonly variant: VariantDeclaration,
  ) {
    const labels = variant.cases.flatMap(({ fields = [] }) =>
      fields.map(({ label }) => label?.text),
    )
    this.sharedName = labels.includes('shared') ? lowering.fresh('shared') : 'shared'
  }

  parameters(declared: CaseDeclaration): Code[] {
    const { lowering, variant } = this
    const { fields = [] } = declared
    const names = parameterNames(fields)
    const needsShared = variant.shared.some(({ isOptional }) => !isOptional)
    const lastNeeded = needsShared
      ? Infinity
      : fields.findLastIndex(({ isOptional }) => !isOptional)
    const own = fields.map((field, index) => {
      const { payloads, objects } = lowering.probes
      const isObject = field === objectOf(variant, declared)
      const name = [mark((at) => isObject && objects.set(declared, at)), names[index]!]
      const type = [
        mark((at) => payloads.has(declared) || payloads.set(declared, at)),
        lowering.fragment(field.type),
      ]
      if (!field.isOptional) return code`${name}: ${type}`
      return index > lastNeeded ? code`${name}?: ${type}` : code`${name}: (${type}) | undefined`
    })
    if (variant.shared.length === 0) return own
    const shared = join(
      variant.shared.map((each) => declareField(lowering, each)),
      '; ',
    )
    return [...own, code`${this.sharedName}${needsShared ? '' : '?'}: { ${shared} }`]
  }

  /** The body of a case's static method. */
  body(declared: CaseDeclaration): Code {
    const { lowering, variant } = this
    const names = this.argumentsOf(declared)
    if (!variant.isPlain)
      return code`return new (${this.functionOf(declared)} as any)(${join(names, ', ')})`
    const entries = this.entries(declared)
    const count = entries.findIndex(({ key, condition }) => key === undefined || condition)
    const literal = join(
      entries
        .slice(0, count < 0 ? undefined : count)
        .map(({ key, value }) => code`${isIdentifierName(key!) ? key! : quote(key!)}: ${value}`),
      ', ',
    )
    if (count < 0) return code`return { ${literal} } as never`
    const value = lowering.fresh('value')
    return code`const ${value}: any = { ${literal} }; ${this.assignments(value, entries.slice(count))}return ${value}`
  }

  /** The constructor functions, none of which a `@plain` variant needs. */
  functions(): Code {
    const { variant } = this
    return variant.cases.map((declared) => {
      if (variant.isPlain || !declared.fields) return ''
      const parameters = this.argumentsOf(declared).map((name) => code`, ${name}: any`)
      const assignments = this.assignments('this', this.entries(declared))
      return from(
        declared.span,
        code` function ${this.functionOf(declared)}(this: any${parameters}) { ${assignments}}`,
      )
    })
  }

  /** What the runtime needs to know of the values. */
  layout(): string {
    const { variant } = this
    const list = (items: readonly string[]): string => `[${items.join(', ')}]`
    const names = (fields: readonly Field[] | readonly NamedField[]): string =>
      list(fields.map(({ label }) => quote(label?.text ?? '')))
    const constructed = variant.cases.filter(({ fields }) => fields)
    const parts = [
      ...(variant.tag
        ? [
            `tag: ${quote(variant.tag.text)}`,
            `fields: ${list(constructed.map((each) => (objectOf(variant, each) ? 'null' : names(each.fields!))))}`,
          ]
        : []),
      ...(variant.shared.length > 0 ? [`shared: ${names(variant.shared)}`] : []),
      ...(variant.isPlain
        ? []
        : [`makers: ${list(constructed.map((each) => this.functionOf(each)))}`]),
    ]
    return `{ ${parts.join(', ')} }`
  }

  private functionOf(declared: CaseDeclaration): string {
    const { name, cases } = this.variant
    const word =
      /^[a-z]\w*$/i.test(declared.name.text) && !/^(members|statics)/.test(declared.name.text)
    return this.lowering.fresh(
      name.text,
      word ? declared.name.text : String(cases.indexOf(declared)),
    )
  }

  /** Plain names, since only the parameters of the static method stand for the user's labels. */
  private argumentsOf({ fields = [] }: CaseDeclaration): string[] {
    const own = parameterNames(fields).map((each) => (typeof each === 'string' ? each : each.name))
    return this.variant.shared.length > 0 ? [...own, this.sharedName] : own
  }

  /** The properties of a value, in order. One with no key is an object whose fields are copied. */
  private entries(declared: CaseDeclaration): Entry[] {
    const { lowering, variant, sharedName } = this
    const { fields = [] } = declared
    const names = this.argumentsOf(declared).slice(0, fields.length)
    const entry = (key: string | undefined, value: string, isOptional = false): Entry => ({
      key,
      value,
      condition: isOptional ? `${value} !== undefined` : undefined,
    })
    const payload = (): Entry[] =>
      names.length === 0 && variant.isPlain
        ? []
        : [
            entry(
              'p',
              names.length > 1 ? `[${names.join(', ')}]` : (names[0] ?? lowering.value('unit')),
            ),
          ]
    const mayBeAbsent = variant.shared.every(({ isOptional }) => isOptional)
    return [
      entry(variant.tag?.text ?? 'case', quote(declared.name.text)),
      ...(variant.tag
        ? fields.map(({ label, isOptional }, index) =>
            entry(label?.text, names[index]!, isOptional),
          )
        : payload()),
      ...variant.shared.map(({ label, isOptional }) =>
        entry(
          label.text,
          sharedName +
            (mayBeAbsent ? '?.' : '') +
            accessOf(label.text).slice(mayBeAbsent && isIdentifierName(label.text) ? 1 : 0),
          isOptional,
        ),
      ),
    ]
  }

  private assignments(target: string, entries: readonly Entry[]): string {
    const shared = this.variant.shared.map(({ label }) => `, ${quote(label.text)}`).join('')
    return entries
      .map(({ key, value, condition }) => {
        if (key === undefined)
          return `${this.lowering.value('copyFields')}(${target}, ${value}${shared}); `
        return `${condition ? `if (${condition}) ` : ''}${target}${accessOf(key)} = ${value}; `
      })
      .join('')
  }
}

interface Entry {
  readonly key: string | undefined
  readonly value: string
  /** For a field that may be absent. */
  readonly condition: string | undefined
}

const accessOf = (key: string): string => (isIdentifierName(key) ? `.${key}` : `[${quote(key)}]`)
