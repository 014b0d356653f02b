// What the forms of a variant that keep its call sites through a class have in common.
import type { Node } from 'typescript'
import { joined, memberName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import type { Declaration } from './declaration.js'

interface ClassForm {
  readonly members: string
  /** The type of the variant's constant. */
  readonly type: string
  /** The constant's value, given the class. */
  readonly value: (owner: string) => string
  /** Whether the class must set the constant before its static fields. */
  readonly isEarly: boolean
  /** Whether the class is exported too, if the variant is. */
  readonly isExported: boolean
  /** Declarations that stand before the class. */
  readonly types?: readonly Part[][]
  readonly hkt?: string | undefined
  /** Members that come before the constant is set. */
  readonly first: Part[][]
  /** The other members, with a blank line between two groups. */
  readonly groups: readonly Part[][][]
}

/** Replaces the declaration with its type, the class, and the constant. */
export function finishClass(declaration: Declaration, form: ClassForm): void {
  const { changes, source, variant, name, indent, inner, layout, exportWord } = declaration
  const { members, type, value, isEarly } = form
  const { semicolon } = layout
  const setEarly = isEarly
    ? [[`static {\n${inner}${layout.step}${name} = ${value('this')}${semicolon}\n${inner}}`]]
    : []
  const body = [form.first, setEarly, ...form.groups]
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => [
      `${index > 0 ? '\n' : ''}\n${inner}`,
      ...joined(lines, `\n${inner}`),
    ])
  for (const span of variant.members.flatMap(({ privateOwners }) => privateOwners)) {
    changes.edit(source.file, span, members)
  }
  const theClass = [
    `${form.hkt ?? ''}${form.isExported && variant.exported !== 'no' ? 'export ' : ''}class ${members}`,
    ...declaration.classTail(),
    ' {',
    ...body,
    variant.members.length > 0 ? '\n' : '',
    ...declaration.memberLines(variant.members),
    `\n${indent}}`,
  ]
  const annotation = changes.snapshot.project.options.isolatedDeclarations ? `: ${type}` : ''
  const early = `// Set by the class, before its static fields use it.\n${indent}${exportWord}let ${name}!: ${type}${semicolon}`
  declaration.finish([
    declaration.typeAlias(members),
    ...(form.types ?? []),
    ...(isEarly
      ? [[early], theClass]
      : [theClass, [`${exportWord}const ${name}${annotation} = ${value(members)}${semicolon}`]]),
  ])
}

export const filled = ({ name, variant: { typeParameters } }: Declaration, fill: string): string =>
  typeParameters.length > 0 ? `${name}<${typeParameters.map(() => fill).join(', ')}>` : name

/** Makes `static square = Shape.rect(1, 1)` say `this`, unless more than that needs the variant early. */
export function redirectStatics(declaration: Declaration): boolean {
  const { changes, source, variant, name } = declaration
  const { ts } = changes
  const nodes = declaration.eagerNodes()
  const isName = (node: Node): boolean => ts.isIdentifier(node) && node.text === name
  const cases = nodes
    .filter(ts.isPropertyAccessExpression)
    .filter(
      (node) =>
        isName(node.expression) && variant.cases.some((each) => each.name.text === node.name.text),
    )
  const isCase = (node: Node): boolean =>
    cases.some((each) => each === node || each.expression === node)
  const needsVariant = nodes.some((node) =>
    ts.isCallExpression(node)
      ? !isCase(node.expression)
      : (isName(node) || ts.isCallLikeExpression(node) || ts.isPropertyAccessExpression(node)) &&
        !isCase(node),
  )
  if (needsVariant) return false
  for (const { expression } of cases)
    changes.edit(source.file, source.written.tree.span(expression), 'this')
  return true
}

/** A class cannot have a member spelled `constructor`, nor, for older targets, one spelled `name`. */
export const staticName = ({ layout }: Declaration, name: string): string =>
  /^(constructor|name|length|caller|arguments)$/.test(name)
    ? `[${layout.quote(name)}]`
    : memberName(name, layout)

export function caseTable(declaration: Declaration): Part[] {
  const { inner, layout, variant } = declaration
  const entries = variant.cases.map(
    ({ name }) =>
      `\n${inner}${layout.step}${memberName(name.text, layout)}: ${layout.quote(name.text)},`,
  )
  return [
    `static readonly [${declaration.runtime('cases')}] = {`,
    ...entries,
    `\n${inner}} as const${layout.semicolon}`,
  ]
}
