// A variant becomes a union type, a class that keeps the user's members in place, and a constant:
//
//   type Shape = Shape$members & ({ case: "point"; p: Unit } | { case: "circle"; p: number })
//   class Shape$members { static circle(p: number): Shape { ... }  area(this: Shape) { ... } }
//   const Shape: Shape$statics = defineVariant(Shape$members, "Shape", ["point"], ["circle"])
//
// The class of a `@plain` one holds only statics, and its constructors return object literals.
import type { CaseDeclaration, Member, VariantDeclaration } from '../syntax/model.js'
import { type Code, code, copy, forChecker, from, join } from '../text/edits.js'
import { slice } from '../text/span.js'
import { isIdentifierName, quote } from '../text/spelling.js'
import type { Lowering } from './lowering.js'
import { hasFields } from './field-layout.js'
import { declareField, FieldConstructors } from './variant-fields.js'
import { parameterNames, tag } from './variant-names.js'
import { VariantTypes } from './variant-types.js'

/** @param imports the file's import, when it is to go with this declaration */
export function lowerVariant(lowering: Lowering, variant: VariantDeclaration, imports: Code): void {
  const types = new VariantTypes(lowering, variant)
  const fields = hasFields(variant) ? new FieldConstructors(lowering, variant) : undefined
  const name = copy(variant.name.span)
  const isExported = variant.exported !== 'no'
  const exportOwn = variant.exported === 'named' ? 'export ' : ''
  const statics = variant.members.filter((member) => member.isStatic)
  // Every function has its own `name` and `length`, which would hide the user's.
  const hidden = ['name', 'length'].filter((key) => statics.some((each) => each.name === key))
  const isEager = hidden.length > 0 || statics.some((member) => member.kind === 'field')

  const namesOf = (cases: readonly CaseDeclaration[]): string =>
    `[${cases.map((each) => quote(each.name.text)).join(', ')}]`
  const definition = [
    quote(hidden.includes('name') ? '' : variant.name.text),
    namesOf(variant.cases.filter((each) => !each.fields)),
    namesOf(variant.cases.filter((each) => each.fields)),
    ...(fields ? [fields.layout()] : []),
  ].join(', ')
  const kind = fields ? 'FieldVariant' : variant.isPlain ? 'PlainVariant' : 'Variant'
  const define = lowering.value(`define${kind}`)
  const constant = code`${exportOwn}const ${name}: ${types.statics} =`

  // A shared field stands in the class too, with its doc comment.
  const isGeneric = types.hasMembers || variant.shared.length > 0
  const implemented = variant.implemented.map((each) => lowering.fragment(each))
  const header: Code = [
    code`${exportOwn}type ${name}${types.typeParameters([])} = ${types.union()}; `,
    imports,
    code`${isExported ? 'export ' : ''}type ${types.statics} = ${types.staticsType()}; `,
    variant.decorator ? forChecker(code`void ${lowering.fragment(variant.decorator)}; `) : '',
    isEager ? code`${constant} ${lowering.value(`declare${kind}`)}(); ` : '',
    code`${isExported && variant.inNamespace ? 'export ' : ''}class ${types.members}`,
    isGeneric ? types.typeParameters(['in', 'out']) : '',
    implemented.length > 0 ? code` implements ${join(implemented, ', ')}` : '',
    ' { ',
    classHead(lowering, variant, isGeneric ? types.typeArguments().slice(1, -1) : ''),
    isEager
      ? initializer(lowering, [
          `${define}(this, ${definition}, ${variant.name.text})`,
          ...hidden.map((key) => `delete (${variant.name.text} as { ${key}?: unknown }).${key}`),
        ])
      : '',
  ]
  // Svelte moves comments, and a bundler then warns of this one.
  const pure = lowering.hints.sharesScopeWith === undefined ? '/* @__PURE__ */ ' : ''
  const footer: Code = [
    '}',
    fields?.functions() ?? '',
    isEager ? '' : code` ${constant} ${pure}${define}(${types.members}, ${definition});`,
    // Types that other files infer may mention the class.
    isExported && !variant.inNamespace ? ` export type { ${types.members} };` : '',
    variant.exported === 'default' ? code` export default ${name};` : '',
  ]

  const { edits } = lowering
  edits.replace(variant.header, from(variant.name.span, header))
  for (const each of variant.cases)
    edits.replace(each.span, lowerCase(lowering, types, each, fields))
  for (const field of variant.shared)
    edits.replace(
      field.span,
      lowering.hints.onlyRuns ? '' : code`declare ${declareField(lowering, field)};`,
    )
  for (const member of variant.members) lowerMember(lowering, variant, types, member)
  for (const span of variant.dropped) edits.replace(span, '')
  edits.replace(variant.closeBrace, from(variant.name.span, footer))
}

/** The fields that every value has, and the class's constructor. */
function classHead({ hints }: Lowering, variant: VariantDeclaration, typeParameters: string): Code {
  // Mentioning the parameters keeps `noUnusedParameters` quiet when no member does.
  const used = typeParameters ? ` | [${typeParameters}]` : ''
  // `noUnusedLocals` does not see a use of a private member through the union.
  const privateUses = variant.members
    .filter((each) => each.isUsedPrivately && !each.isStatic && isIdentifierName(each.name ?? ''))
    .map((each) => ` | typeof this.${each.name}`)
    .join('')
  const own = variant.tag
    ? `declare readonly ${quote(variant.tag.text)}: string; `
    : 'declare readonly case: string; declare readonly p: unknown; '
  const declared = hints.onlyRuns || variant.isPlain ? '' : own
  if (!variant.isPlain && !hasFields(variant))
    return `${declared}private constructor(name: string, p: unknown${used}) { this.case = name; this.p = p${privateUses && ` as unknown${privateUses}`} }`
  // Nothing calls it.
  const body = privateUses && forChecker(` void (0 as unknown${privateUses}); `)
  return code`${declared}private constructor(${used && `_?: never${used}`}) {${body}}`
}

/** Runs before the user's static fields. React Native's preset takes no static block. */
const initializer = (lowering: Lowering, steps: readonly string[]): string =>
  lowering.hints.onlyRuns
    ? ` static #${lowering.fresh('defined')} = (${steps.join(', ')});`
    : ` static { ${steps.join('; ')}; }`

/** Each case has a constructor of its own, so that engines see one shape in each. */
function lowerCase(
  lowering: Lowering,
  types: VariantTypes,
  declared: CaseDeclaration,
  constructors: FieldConstructors | undefined,
): Code {
  const key = types.staticKey(declared)
  const { fields } = declared
  if (!fields && lowering.hints.onlyRuns) return ''
  if (!fields) return code`declare static readonly ${key}: ${types.valueCaseType()};`
  const names = parameterNames(fields)
  const parameters =
    constructors?.parameters(declared) ??
    fields.map((field, index) => code`${names[index]!}: ${lowering.fragment(field.type)}`)
  const payload = names.length > 1 ? code`[${join(names, ', ')}]` : names[0]
  const signature = code`${types.typeParameters(['const'], 'never')}(${join(parameters, ', ')})`
  if (lowering.hints.isLinted) return code`declare static ${key}: ${signature} => ${types.self()};`
  if (constructors)
    return code`static ${key}${signature}: ${types.self()} { ${constructors.body(declared)} }`
  const value = types.isPlain
    ? code`{ case: ${tag(declared)}${payload ? code`, p: ${payload}` : ''} } as never`
    : code`new ${types.members}(${tag(declared)}, ${payload ?? lowering.value('unit')}) as never`
  return code`static ${key}${signature}: ${types.self()} { return ${value} }`
}

function lowerMember(
  lowering: Lowering,
  variant: VariantDeclaration,
  types: VariantTypes,
  member: Member,
): void {
  const { edits } = lowering
  // #private statics live on the class, and are not inherited.
  for (const span of member.privateOwners) lowering.rename(span, types.members)
  if (member.isStatic) {
    if (member.kind !== 'field') return
    for (const span of member.thisValues) lowering.rename(span, variant.name.text)
    return
  }
  for (const span of member.thisTypes) lowering.rename(span, types.self())
  for (const span of member.thisInDefaults)
    lowering.respell(span, code`(${copy(span)} as unknown as ${types.self()})`)
  if (member.thisParameter) {
    const { offset, isAlone } = member.thisParameter
    edits.insert(offset, `this: ${types.self()}${isAlone ? '' : ', '}`)
  }
  // Nothing extends a variant, and TypeScript lets no union reach a protected member.
  if (member.protectedKeyword) edits.replace(member.protectedKeyword, 'private')
  if (member.bodyStart !== undefined && member.thisValues.length > 0) {
    const self = lowering.fresh('this')
    // A switch that yields may become a generator, which takes that name for a parameter.
    const runsAsThis =
      lowering.mayRename &&
      self.startsWith('this') &&
      !slice(lowering.text, member.span).includes('yield')
    const declaration = ` const ${self} = this as unknown as ${types.self()};`
    edits.insert(member.bodyStart, runsAsThis ? forChecker(declaration) : declaration)
    for (const span of member.thisValues) {
      if (!runsAsThis) lowering.rename(span, self)
      else
        lowering.respell(span, [
          { name: 'this', of: span },
          forChecker({ name: self.slice('this'.length), of: span }),
        ])
    }
  }
}
