// `makeEnum` has no value cases and no constructors of several arguments, and its statics cannot use
// the enum while they are set. A variant with any of these keeps its call sites through a class:
//
//   class ShapeMembers { static readonly point = ...; static rect(w, h) { ... }  area() { ... } }
//   const Shape = ShapeMembers
import type { CaseDeclaration } from '../../../syntax/model.js'
import { freeName, joined, memberAccess } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { constructorsOf } from '../../to/runtime/declaration.js'
import { caseTable, filled, finishClass, redirectStatics, staticName } from './class-parts.js'
import type { Declaration } from './declaration.js'

interface Names {
  readonly members: string
  /** The static that holds the result of `makeEnum`. */
  readonly make: string
  /** The static that builds a value case. */
  readonly constant: string
}

/** @param isLoose whether to give up precision, with `any`, for types that are sure to fit */
export function writeAsClass(declaration: Declaration, isLoose: boolean): void {
  const { variant, name, layout } = declaration
  const isTaken = (wanted: string): boolean =>
    variant.cases.some((each) => each.name.text === wanted) ||
    variant.members.some((each) => each.name === wanted)
  const members = declaration.helperName('Members')
  const names = {
    members,
    make: freeName('make', isTaken),
    constant: freeName('constant', isTaken),
  }
  const uses = declaration.uses()
  const isCallable = (isLoose && !variant.isPlain) || uses.has('path') || uses.has('other')
  if (variant.isPlain && isCallable)
    throw declaration.refuse('it is @plain and is handed on, or asked for a case path')
  const constants = variant.cases.filter(({ fields }) => !fields)
  // A path embeds through `makeEnum`, which must give the one value of such a case.
  const values = isCallable && constants.length > 0 ? declaration.helperName('Values') : undefined
  const paths = declaration.helperName('Paths')
  const held =
    declaration.instanceMembers.length > 0
      ? `, ${filled(declaration, 'any').replace(name, members)}`
      : ''
  const instances = uses.has('instanceof')
    ? ` & ${declaration.runtime('VariantInstances', 'type')}<${filled(declaration, 'any')}${held}>`
    : ''
  const type = `typeof ${members}${isCallable ? ` & ${paths}` : ''}${instances}`
  const value = (owner: string): string =>
    isCallable
      ? `new Proxy(${owner}, { apply: (own, _, [name]) => own.${names.make}(name) }) as ${type}`
      : owner + (instances && ` as ${type}`)

  const needsMake = !variant.isPlain && (isCallable || variant.cases.some(({ fields }) => fields))
  const maker = needsMake ? makerOf(declaration, members, values, isLoose) : undefined
  finishClass(declaration, {
    members,
    type,
    value,
    isEarly: !redirectStatics(declaration),
    isExported: isLoose,
    types: [
      ...(isCallable ? [pathsInterface(declaration, paths)] : []),
      ...(values ? [valuesClass(declaration, values, constants, isLoose)] : []),
    ],
    hkt: maker?.hkt,
    first: maker
      ? [
          [
            `${isCallable ? '' : 'private '}static readonly ${names.make}${isCallable ? maker.annotation() : ''} = ${maker.call}${layout.semicolon}`,
          ],
        ]
      : [],
    groups: [
      constants.map((each) => valueCase(declaration, names, each, isLoose)),
      ...variant.cases
        .filter(({ fields }) => fields)
        .map((each) => [constructorCase(declaration, names, each, isLoose)]),
      isCallable || uses.size > 0 ? [caseTable(declaration)] : [],
      constants.length > 0 && !variant.isPlain ? [constantBuilder(declaration, names)] : [],
    ],
  })
}

function makerOf(
  declaration: Declaration,
  members: string,
  statics: string | undefined,
  isLoose: boolean,
): ReturnType<typeof constructorsOf> {
  // Where each case has the members at several type arguments, no one class has the type that is asked for.
  const asked =
    declaration.crosses && declaration.variant.typeParameters.length > 0
      ? `${members} as never`
      : members
  const proto = declaration.instanceMembers.length > 0 ? asked : undefined
  const loose = isLoose && { typeName: filled(declaration, 'any'), typeParameters: [] }
  return constructorsOf(declaration.changes, {
    ...declaration.forMakeEnum(),
    ...loose,
    proto,
    statics,
  })
}

function valueCase(
  declaration: Declaration,
  { constant }: Names,
  { name }: CaseDeclaration,
  isLoose: boolean,
): Part[] {
  const { quote, semicolon } = declaration.layout
  const type = filled(declaration, isLoose ? 'any' : 'never')
  const value = declaration.variant.isPlain
    ? `Object.freeze({ case: ${quote(name.text)} })`
    : `this.${constant}(${quote(name.text)})`
  return [`static readonly ${staticName(declaration, name.text)}: ${type} = ${value}${semicolon}`]
}

function valuesClass(
  declaration: Declaration,
  className: string,
  constants: readonly CaseDeclaration[],
  isLoose: boolean,
): Part[] {
  const { name: owner, indent, inner, layout } = declaration
  const type = filled(declaration, isLoose ? 'any' : 'never')
  const lines = constants.map(
    ({ name }) =>
      `\n${inner}${staticName(declaration, name.text)} = (): ${type} => ${owner}${memberAccess(name.text, layout)};`,
  )
  return [`class ${className} {`, ...lines, `\n${indent}}`]
}

function constantBuilder(declaration: Declaration, { constant }: Names): Part[] {
  const { inner, layout } = declaration
  const fields = `{ case: { value: name, enumerable: true }, p: { value: ${declaration.runtime('unit')} } }`
  const lines = [
    `const fields = ${fields}`,
    'return Object.freeze(Object.create(this.prototype, fields))',
  ]
  return [
    `/** A case that is one frozen value. Its \`p\` is not enumerable, so that it can be cloned. */\n`,
    `${inner}private static ${constant}<Value>(name: string): Value {`,
    ...lines.map((line) => `\n${inner}${layout.step}${line}${layout.semicolon}`),
    `\n${inner}}`,
  ]
}

function constructorCase(
  declaration: Declaration,
  { members, make }: Names,
  declared: CaseDeclaration,
  isLoose: boolean,
): Part[] {
  const { inner, layout, typeArguments, self } = declaration
  const parameters = declaration.parameters(declared)
  const list = parameters.map(({ name }) => name).join(', ')
  const payload = parameters.length > 1 ? `[${list}]` : list
  const call = `${members}.${make}${memberAccess(declared.name.text, layout)}${isLoose ? '' : typeArguments}(${payload})`
  // `makeEnum` takes no prototype where there are no members.
  const isBare = declaration.instanceMembers.length === 0 && declaration.uses().has('instanceof')
  const made = isBare ? `Object.setPrototypeOf(${call}, ${members}.prototype)` : call
  const literal = `{ case: ${layout.quote(declared.name.text)}${payload && `, p: ${payload}`} }`
  const value = declaration.variant.isPlain ? literal : made
  return [
    `static ${staticName(declaration, declared.name.text)}`,
    ...declaration.typeParameters(['const'], 'never'),
    '(',
    ...joined(
      parameters.map((each) => each.declared),
      ', ',
    ),
    `): ${self} {\n${inner}${layout.step}return ${value}${layout.semicolon}\n${inner}}`,
  ]
}

function pathsInterface(declaration: Declaration, name: string): Part[] {
  const { indent, inner, layout, variant, self } = declaration
  const signatures = variant.cases.flatMap((each) => [
    `\n${inner}`,
    ...declaration.typeParameters(),
    `(name: ${layout.quote(each.name.text)}): ${declaration.runtime('CasePath', 'type')}<${self}, `,
    ...(declaration.payload(each) ?? [declaration.runtime('Unit', 'type')]),
    `>${layout.semicolon}`,
  ])
  return [`interface ${name} {`, ...signatures, `\n${indent}}`]
}
