// A variant with a `@tag` or shared fields becomes the union that one would write, and a class that builds it:
//
//   class EventMembers { static paid(cents: number): Event { return { type: 'paid', cents } } }
//   const Event = EventMembers
//
// Where its values need a prototype, or `schemaOf` may ask for its layout, the runtime defines the constant.
import { entriesOf, layoutOf, mayBeLeftOut, needsShared } from '../../../lower/field-layout.js'
import type { CaseDeclaration } from '../../../syntax/model.js'
import { freeName, joined, memberName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { caseTable, filled, finishClass, redirectStatics, staticName } from './class-parts.js'
import type { Declaration } from './declaration.js'

/** @param isLoose whether to give up precision, with `any`, for types that are sure to fit */
export function writeWithFields(declaration: Declaration, isLoose: boolean): void {
  const { changes, source, variant, name, layout } = declaration
  const members = declaration.helperName('Members')
  const uses = declaration.uses()
  // `equals` knows by the prototype that a `p` of `unit` is no payload.
  const needsPrototype =
    declaration.instanceMembers.length > 0 || (!variant.tag && !variant.isPlain)
  const isDefined =
    needsPrototype || uses.has('instanceof') || uses.has('path') || uses.has('other')
  const isEarly = isDefined ? declaration.eagerNodes().length > 0 : !redirectStatics(declaration)
  if (isDefined) {
    const fields = declaration.staticMembers.filter(({ kind }) => kind === 'field')
    for (const span of fields.flatMap(({ thisValues }) => thisValues))
      changes.edit(source.file, span, name)
  }
  const type = isDefined ? definedType(declaration, members) : `typeof ${members}`
  const prototype = isDefined && !variant.isPlain ? `${members}.prototype` : undefined
  const tagKey = memberName(variant.tag?.text ?? 'case', layout)
  const valueCase = ({ name: { text } }: CaseDeclaration): Part[] => {
    const head = `static readonly ${staticName(declaration, text)}: ${filled(declaration, isLoose ? 'any' : 'never')}`
    return [
      (isDefined
        ? `declare ${head}`
        : `${head} = Object.freeze({ ${tagKey}: ${layout.quote(text)} })`) + layout.semicolon,
    ]
  }
  // `implements` looks for the fields in the class.
  const own = [
    [`readonly ${tagKey}: string`],
    ...variant.shared.map((each) => declaration.property(each)),
  ]
  finishClass(declaration, {
    members,
    type,
    isEarly,
    isExported: isLoose,
    value: (owner) => (isDefined ? definition(declaration, owner, type) : owner),
    first:
      variant.implemented.length > 0
        ? own.map((each) => ['declare ', ...each, layout.semicolon])
        : [],
    groups: [
      variant.cases.filter(({ fields }) => !fields).map(valueCase),
      ...variant.cases
        .filter(({ fields }) => fields)
        .map((each) => [constructorCase(declaration, each, prototype, isLoose)]),
      !isDefined && uses.size > 0 ? [caseTable(declaration)] : [],
    ],
  })
}

function definedType(declaration: Declaration, members: string): string {
  const { variant, layout } = declaration
  const either = (names: readonly { text: string }[]): string =>
    names.map(({ text }) => layout.quote(text)).join(' | ') || 'never'
  const held = declaration.hasProto
    ? `, ${filled(declaration, 'any').replace(declaration.name, members)}`
    : ''
  const names = [
    variant.cases.map(({ name }) => name),
    variant.tag ? [variant.tag] : [],
    variant.shared.map(({ label }) => label),
  ]
  const table = `${declaration.runtime('FieldCases', 'type')}<${names.map(either).join(', ')}${held}>`
  const instances = variant.isPlain
    ? ''
    : ` & ${declaration.runtime('VariantInstances', 'type')}<${filled(declaration, 'any')}${held}>`
  return `${table} & typeof ${members}${instances}`
}

function definition(declaration: Declaration, owner: string, type: string): string {
  const { variant, layout, name } = declaration
  const lists = [false, true].map((isConstructed) => {
    const cases = variant.cases.filter(({ fields }) => !!fields === isConstructed)
    return `[${cases.map((each) => layout.quote(each.name.text)).join(', ')}]`
  })
  const given = [owner, layout.quote(name), ...lists, layoutOf(variant, [], layout.quote)]
  const indent = owner === 'this' ? declaration.inner + layout.step : declaration.indent
  const lines = given.map((each) => `\n${indent}${layout.step}${each},`).join('')
  return `${declaration.runtime('defineFieldVariant')}${owner === 'this' ? '' : `<${type}>`}(${lines}\n${indent})`
}

function constructorCase(
  declaration: Declaration,
  declared: CaseDeclaration,
  prototype: string | undefined,
  isLoose: boolean,
): Part[] {
  const { variant, inner, layout, self } = declaration
  const own = declaration.parameters(declared)
  const unlikeOwn = (wanted: string): string =>
    freeName(wanted, (each) => own.some(({ name }) => name === each))
  const shared = unlikeOwn('shared')
  const parameters = own.map(({ name, type }, index): Part[] => {
    if (!declared.fields![index]!.isOptional) return [`${name}: `, type]
    if (mayBeLeftOut(variant, declared, index)) return [`${name}?: `, type]
    return /=>|\?/.test(declaration.source.textOf(type))
      ? [`${name}: (`, type, ') | undefined']
      : [`${name}: `, type, ' | undefined']
  })
  if (variant.shared.length > 0) {
    const fields = joined(
      variant.shared.map((each) => declaration.property(each)),
      '; ',
    )
    parameters.push([`${shared}${needsShared(variant) ? '' : '?'}: { `, ...fields, ' }'])
  }

  const names = {
    fields: own.map(({ name }) => name),
    shared,
    unit: () => declaration.runtime('unit'),
    quote: layout.quote,
  }
  const entries = entriesOf(variant, declared, names)
  const literal = (list: typeof entries): string => {
    const properties = list.map(({ key, value, condition }) => {
      const property = key === value ? value : `${memberName(key!, layout)}: ${value}`
      return condition ? `...(${condition} && { ${property} })` : property
    })
    return `{ ${properties.join(', ')} }`
  }
  const made = (list: typeof entries): string =>
    prototype ? `Object.setPrototypeOf(${literal(list)}, ${prototype})` : literal(list)
  const [tag, object, ...rest] = entries
  const value = unlikeOwn('made')
  const kept = variant.shared.map(({ label }) => `, ${layout.quote(label.text)}`).join('')
  const lines =
    object && object.key === undefined
      ? [
          `const ${value} = ${made([tag!])}`,
          `${declaration.runtime('copyFields')}(${value}, ${object.value}${kept})`,
          `return ${rest.length > 0 ? `Object.assign(${value}, ${literal(rest)})` : value}${prototype ? '' : ` as ${isLoose ? 'never' : self}`}`,
        ]
      : [`return ${made(entries)}${isLoose && !prototype ? ' as never' : ''}`]
  return [
    `static ${staticName(declaration, declared.name.text)}`,
    ...declaration.typeParameters(['const'], 'never'),
    '(',
    ...joined(parameters, ', '),
    `): ${self} {`,
    ...lines.map((line) => `\n${inner}${layout.step}${line}${layout.semicolon}`),
    `\n${inner}}`,
  ]
}
