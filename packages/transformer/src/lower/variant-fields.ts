// The values of a variant that has a `@tag` or shared fields. Each case has a constructor function of its
// own, since an engine gives all the objects of one constructor room for the most fields that any has:
//
//   function Event$paid(cents) { this.type = "paid"; this.cents = cents }
//   static paid(cents: number): Event { return new Event$paid(cents) }
import type { CaseDeclaration, Field, NamedField, VariantDeclaration } from '../syntax/model.js'
import { type Code, code, copy, from, join, mark } from '../text/edits.js'
import { isIdentifierName, quote } from '../text/spelling.js'
import {
  accessOf,
  entriesOf,
  type Entry,
  layoutOf,
  mayBeLeftOut,
  needsShared,
  objectOf,
} from './field-layout.js'
import type { Lowering } from './lowering.js'
import { parameterNames, tag } from './variant-names.js'

const isNamed = (field: Field): field is Field & NamedField => !!field.label

/** `readonly note?: string`. The name is a copy, so that an editor can rename it. */
export function declareField(lowering: Lowering, { label, type, isOptional }: NamedField): Code {
  return code`readonly ${copy(label.span)}${isOptional ? '?' : ''}: ${lowering.fragment(type)}`
}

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
  const fields = [...own, ...variant.shared].map((each) => code`; ${declareField(lowering, each)}`)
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
    const own = fields.map((field, index) => {
      const { payloads, objects } = lowering.probes
      const isObject = field === objectOf(variant, declared)
      const name = [mark((at) => isObject && objects.set(declared, at)), names[index]!]
      const type = [
        mark((at) => payloads.has(declared) || payloads.set(declared, at)),
        lowering.fragment(field.type),
      ]
      if (!field.isOptional) return code`${name}: ${type}`
      return mayBeLeftOut(variant, declared, index)
        ? code`${name}?: ${type}`
        : code`${name}: (${type}) | undefined`
    })
    if (variant.shared.length === 0) return own
    const shared = join(
      variant.shared.map((each) => declareField(lowering, each)),
      '; ',
    )
    return [...own, code`${this.sharedName}${needsShared(variant) ? '' : '?'}: { ${shared} }`]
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
    const constructed = this.variant.cases.filter(({ fields }) => fields)
    return layoutOf(
      this.variant,
      constructed.map((each) => this.functionOf(each)),
      quote,
    )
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

  private entries(declared: CaseDeclaration): Entry[] {
    const fields = this.argumentsOf(declared).slice(0, declared.fields?.length)
    const unit = (): string => this.lowering.value('unit')
    return entriesOf(this.variant, declared, { fields, shared: this.sharedName, unit, quote })
  }

  private assignments(target: string, entries: readonly Entry[]): string {
    const shared = this.variant.shared.map(({ label }) => `, ${quote(label.text)}`).join('')
    return entries
      .map(({ key, value, condition }) => {
        if (key === undefined)
          return `${this.lowering.value('copyFields')}(${target}, ${value}${shared}); `
        return `${condition ? `if (${condition}) ` : ''}${target}${accessOf(key, quote)} = ${value}; `
      })
      .join('')
  }
}
