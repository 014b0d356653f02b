import type { Node, SourceFile } from 'typescript'
import { isBindable, isIdentifierName } from '../../text/spelling.js'
import type { Compiler } from '../project/project.js'
import { descendants } from '../project/snapshot.js'

/** The habits of a file, which new text follows. */
export interface Layout {
  /** One level of indentation. */
  readonly step: string
  readonly semicolon: '' | ';'
  readonly quote: (text: string) => string
}

export function layoutOf(ts: Compiler, file: SourceFile, nodes: readonly Node[]): Layout {
  const mostly = (sample: Node[], test: (node: Node) => boolean): boolean =>
    sample.filter(test).length * 2 > sample.length
  const statements = nodes.filter(
    (node) =>
      ts.isExpressionStatement(node) ||
      ts.isVariableStatement(node) ||
      ts.isReturnStatement(node) ||
      ts.isImportDeclaration(node) ||
      ts.isTypeAliasDeclaration(node),
  )
  const attributes = new Set(nodes.filter(ts.isJsxAttribute).map((node) => node.initializer))
  const strings = nodes.filter(ts.isStringLiteral).filter((node) => !attributes.has(node))
  const double = mostly(strings, ({ end }) => file.text[end - 1] === '"')
  return {
    step: /^(\t| {2,4})(?=[^\s*])/m.exec(file.text)?.[1] ?? '  ',
    semicolon: mostly(statements, ({ end }) => file.text[end - 1] === ';') ? ';' : '',
    quote(text) {
      const quoted = JSON.stringify(text)
      return double || /['"]/.test(text) ? quoted : `'${quoted.slice(1, -1)}'`
    },
  }
}

/** Whether a statement that starts so would be read as part of one before it that has no `;`. */
export const continuesLine = (statement: string): boolean => /^[([`+\-/<]/.test(statement)

/** `.circle`, or `['not-found']`. */
export const memberAccess = (name: string, layout: Layout): string =>
  isIdentifierName(name) ? `.${name}` : `[${layout.quote(name)}]`

/** `circle`, or `'not-found'`. */
export const memberName = (name: string, layout: Layout): string =>
  isIdentifierName(name) ? name : layout.quote(name)

/** `wanted`, or failing that `wanted2` and so on: the first that can be declared and is not taken. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted
  for (let suffix = 2; isTaken(name) || !isBindable(name); suffix++) name = `${wanted}${suffix}`
  return name
}

/** A name that no identifier in `scope` has. */
export function unusedName(ts: Compiler, scope: Node, wanted: string): string {
  const identifiers = descendants(scope).filter(ts.isIdentifier)
  const taken = new Set(identifiers.map(({ text }) => text))
  return freeName(wanted, (name) => taken.has(name))
}

/** The parts of `items`, with a separator between each two. */
export const joined = <Item>(items: Item[][], separator: string): (Item | string)[] =>
  items.flatMap((item, index) => (index === 0 ? item : [separator, ...item]))

/** The key that a property's name or an index spells, unless it is computed. */
export const keyOf = (ts: Compiler, name: Node | undefined): string | undefined =>
  name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name))
    ? name.text
    : undefined
