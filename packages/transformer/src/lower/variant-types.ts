// The types of a lowered variant. They are spelt out and dull, since clever ones slow every build.
import type { CaseDeclaration, VariantDeclaration } from '../syntax/model.js'
import { occurrences } from '../syntax/tree.js'
import { type Code, code, copy, from, join, mark } from '../text/edits.js'
import { slice } from '../text/span.js'
import { isIdentifierName, quote } from '../text/spelling.js'
import { type Lowering, standFor } from './lowering.js'
import { hasFields } from './field-layout.js'
import { declareField, taggedMember } from './variant-fields.js'
import { parameterNames, tag } from './variant-names.js'

/** A class cannot have statics of these names, or TypeScript refuses them for some targets. */
const awkwardNames = new Set(['arguments', 'caller', 'constructor', 'length', 'name', 'prototype'])

/**
 * An `err` holds no `T`, so it also has the members of a `Result<never, E>`. That lets a value which is
 * narrowed to it be a `Result<U, E>`. This gives the `<never, E>`, unless the case mentions every parameter.
 */
export function lackingArguments(
  text: string,
  variant: VariantDeclaration,
  { fields = [] }: CaseDeclaration,
): string | undefined {
  const types = [...fields, ...variant.shared].flatMap(({ type }) => type)
  const written = types
    .map((part) => (typeof part === 'string' ? part : slice(text, part)))
    .join(' ')
  const given = variant.typeParameters.map(({ name }) =>
    occurrences(written, name.text).next().done ? 'never' : name.text,
  )
  return given.includes('never') ? `<${given.join(', ')}>` : undefined
}

export class VariantTypes {
  /** The class that holds the members. */
  readonly members: string
  /** The type of the variant as a value. */
  readonly statics: string
  /** Whether the class is part of the values' type. */
  readonly hasMembers: boolean
  readonly isPlain: boolean

  constructor(
    private readonly lowering: Lowering,
    private readonly variant: VariantDeclaration,
  ) {
    this.members = lowering.fresh(variant.name.text, 'members')
    this.statics = lowering.fresh(variant.name.text, 'statics')
    this.isPlain = variant.isPlain
    this.hasMembers =
      variant.members.some((member) => !member.isStatic) ||
      variant.implemented.length > 0 ||
      variant.cases.length === 0
  }

  /** `<T, U>`, or with `fill` for each. */
  typeArguments(fill?: string): string {
    const names = this.variant.typeParameters.map((each) => fill ?? each.name.text)
    return names.length > 0 ? `<${names.join(', ')}>` : ''
  }

  /** `Maybe<T>`. */
  self(fill?: string): string {
    return this.variant.name.text + this.typeArguments(fill)
  }

  /** The type parameters, with only those modifiers that their new place allows. */
  typeParameters(modifiers: readonly string[], orElse?: string): Code {
    const list = this.variant.typeParameters.map((each): Code => {
      const fallback = each.default ? this.lowering.fragment(each.default) : orElse
      return [
        each.modifiers.filter((word) => modifiers.includes(word)).map((word) => `${word} `),
        copy(each.name.span),
        each.constraint ? code` extends ${this.lowering.fragment(each.constraint)}` : '',
        fallback ? code` = ${fallback}` : '',
      ]
    })
    return list.length > 0 ? code`<${join(list, ', ')}>` : ''
  }

  /** The union of the cases. Inline object types may be recursive, where `Case<...>` may not. */
  union(): Code {
    const { lowering, variant } = this
    const cases = variant.cases.map((each) => {
      if (variant.tag) return from(each.span, taggedMember(lowering, variant, each))
      const shared = variant.shared.map((field) => code`; ${declareField(lowering, field)}`)
      if (this.isPlain && !each.fields?.length)
        return from(each.span, code`{ readonly case: ${tag(each)}${shared} }`)
      const payload = [mark((at) => lowering.probes.payloads.set(each, at)), this.payload(each)]
      return from(each.span, code`{ readonly case: ${tag(each)}; readonly p: ${payload}${shared} }`)
    })
    const members = this.members + this.typeArguments()
    if (cases.length === 0) return `${members} & { readonly case: never }`
    if (!this.hasMembers) return join(cases, ' | ')
    const withLacking = cases.map((each, index) => {
      const given = lackingArguments(lowering.text, variant, variant.cases[index]!)
      return [given ? `${this.members}${given} & ` : '', each]
    })
    return code`${members} & (${join(withLacking, ' | ')})`
  }

  staticsType(): Code {
    const { lowering, variant } = this
    const awkward = variant.cases
      .filter((each) => awkwardNames.has(each.name.text))
      .map((each) => {
        const name = standFor(each.name, each.name.text)
        return code` & { readonly ${name}: (typeof ${this.members})[${this.staticKey(each)}] }`
      })
    const members = this.hasMembers ? `, ${this.members}${this.typeArguments('any')}` : ''
    const instances = this.isPlain
      ? lowering.type('NoInstances')
      : `${lowering.type('VariantInstances')}<${this.self('any')}${members}>`
    const either = (texts: readonly string[]): string => texts.map(quote).join(' | ') || 'never'
    const names = either(variant.cases.map((each) => each.name.text))
    if (hasFields(variant)) {
      const [key, shared] = [
        variant.tag ? [variant.tag] : [],
        variant.shared.map(({ label }) => label),
      ].map((list) => either(list.map(({ text }) => text)))
      return code`${lowering.type('FieldCases')}<${names}, ${key!}, ${shared!}${members}> & typeof ${this.members} & ${instances}${awkward}`
    }
    if (variant.typeParameters.length === 0) {
      return code`${lowering.type(this.isPlain ? 'PlainPaths' : 'VariantPaths')}<${this.self()}> & typeof ${this.members} & ${instances}${awkward}`
    }
    // One signature a case, because `Maybe<number>('some')` leaves no type argument to infer.
    const paths = variant.cases.map((each) => {
      const path = code`${lowering.type('CasePath')}<${this.self()}, ${this.payload(each)}>`
      return from(each.span, code`${this.typeParameters([])}(name: ${tag(each)}): ${path}`)
    })
    const table = `${lowering.type('VariantCases')}<${names}>`
    return code`${table} & typeof ${this.members} & { ${join(paths, '; ')} } & ${instances}${awkward}`
  }

  /** The name of a case on the class; the runtime knows the suffix. */
  staticKey({ name }: CaseDeclaration): Code {
    if (awkwardNames.has(name.text)) return standFor(name, quote(`${name.text} (case)`))
    return standFor(name, isIdentifierName(name.text) ? name.text : quote(name.text))
  }

  valueCaseType(): Code {
    const { lowering, variant } = this
    const narrowest = this.self('never')
    if (variant.typeParameters.length === 0) return narrowest
    const members = this.hasMembers
      ? ['never', 'any'].map((fill) => this.members + this.typeArguments(fill)).join(' & ')
      : 'unknown'
    const bare = (): Code => {
      const values = variant.cases
        .filter((each) => !each.fields)
        .map((each) => code`{ readonly ${quote(variant.tag!.text)}: ${quote(each.name.text)} }`)
      return code`${members} & (${join(values, ' | ')})`
    }
    // Asking TypeScript for the variance needs each member's type, which may need this very case.
    if (variant.infersMemberTypes) {
      if (!variant.hasFunctionPayload) return narrowest
      return variant.tag
        ? bare()
        : `${lowering.type('InvariantValueCase')}<${narrowest}, ${members}>`
    }
    const every = code`${this.typeParameters([])}() => ${this.self()}`
    return variant.tag
      ? code`${lowering.type('TaggedValueCase')}<${narrowest}, ${every}, ${bare()}>`
      : code`${lowering.type('ValueCase')}<${narrowest}, ${every}, ${members}>`
  }

  private payload({ fields = [] }: CaseDeclaration): Code {
    const [only] = fields
    if (!only) return this.isPlain ? 'undefined' : this.lowering.type('Unit')
    if (fields.length === 1) return this.lowering.fragment(only.type)
    const names = parameterNames(fields)
    const isLabelled = fields.some((field) => field.label)
    const elements = fields.map((field, index) => [
      isLabelled ? code`${names[index]!}: ` : '',
      this.lowering.fragment(field.type),
    ])
    return code`[${join(elements, ', ')}]`
  }
}
