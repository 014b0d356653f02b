import type { ImportDeclaration, ImportSpecifier, Node, SourceFile } from 'typescript'
import { lazy } from '../../lazy.js'
import type { Span } from '../../text/span.js'
import { isAlgebraicModule, tsPatternModule } from '../project/module-names.js'
import { descendants } from '../project/snapshot.js'
import type { Changes, Import } from './changes.js'
import { joined } from './layout.js'
import type { Part } from './render.js'
import { isUsers, toUser, userText } from './user-text.js'

const mostNamesOnALine = 6

/** Adds the imports that a file's edits need, and removes those whose last use the edits remove. */
export function editImports(
  changes: Changes,
  file: SourceFile,
  wanted: readonly Import[],
  isKept: (span: Span) => boolean,
): void {
  const { ts } = changes
  const declarations = file.statements
    .filter(ts.isImportDeclaration)
    .filter((node) => isUsers(node.moduleSpecifier))
  const needs = [...new Map(wanted.map((one) => [one.local, one])).values()].map((one) => ({
    ...one,
    isType: wanted.every(({ local, isType }) => local !== one.local || isType),
  }))
  const identifiers = lazy(() =>
    descendants(file, (node) => !ts.isImportDeclaration(node))
      .filter(ts.isIdentifier)
      .filter((node) => !ts.isPropertyAccessExpression(node.parent) || node.parent.name !== node),
  )

  const isLocal = (name: Node): boolean => {
    const declaration = changes.snapshot.symbolOf(name)?.valueDeclaration
    const isVariable =
      declaration && (ts.isParameter(declaration) || ts.isVariableDeclaration(declaration))
    return !!isVariable && declaration.getSourceFile() === file
  }
  const isObsolete = (name: string): boolean => {
    const uses = identifiers()
      .filter(({ text }) => text === name)
      .filter((node) => isUsers(node) && !isLocal(node))
      .flatMap((node) => toUser(file, node.getStart(), 'start') ?? [])
    return uses.length > 0 && !uses.some((start) => isKept({ start, end: start + 1 }))
  }

  const removed = new Set<ImportSpecifier>()
  const missing = new Set(needs)
  for (const specifier of declarations.flatMap((node) => specifiersOf(changes, node))) {
    const need = needs.find(({ local }) => local === specifier.name.text)
    const isType = ts.isTypeOnlyImportDeclaration(specifier)
    if (need && (need.isType || !isType)) missing.delete(need)
    else if (need || isObsolete(specifier.name.text)) removed.add(specifier)
  }

  const additions = new Map<string, Import[]>()
  for (const need of missing) {
    additions.set(need.module, [...(additions.get(need.module) ?? []), need])
  }
  const emptied = declarations.filter(
    (declaration) => !editDeclaration(changes, declaration, removed, additions),
  )
  const { quote, semicolon, step } = changes.layout(file)
  const lines = [...additions].map(([module, names]) => {
    const onlyTypes = names.every(({ isType }) => isType)
    const all = listed(names, onlyTypes)
    const broken = `\n${all.map((name) => `${step}${name},\n`).join('')}`
    const list = all.length > mostNamesOnALine ? broken : ` ${all.join(', ')} `
    return `import ${onlyTypes ? 'type ' : ''}{${list}} from ${quote(module)}${semicolon}`
  })

  const reused = lines.length > 0 ? emptied.shift() : undefined
  for (const declaration of emptied) changes.remove(declaration)
  if (reused) changes.replace(reused, lines.join('\n'))
  else if (lines.length > 0) insertLines(changes, file, declarations, lines.join('\n'))
}

const listed = (names: Import[], onlyTypes: boolean): string[] =>
  names
    .toSorted((a, b) => Number(a.isType) - Number(b.isType) || (a.name < b.name ? -1 : 1))
    .map(({ name, local, isType }) => {
      return `${isType && !onlyTypes ? 'type ' : ''}${name === local ? name : `${name} as ${local}`}`
    })

function specifiersOf({ ts }: Changes, node: ImportDeclaration): readonly ImportSpecifier[] {
  const bindings = node.importClause?.namedBindings
  return bindings && ts.isNamedImports(bindings) ? bindings.elements : []
}

/** Takes from `additions` what the declaration can hold. Gives false if it should go altogether. */
function editDeclaration(
  changes: Changes,
  declaration: ImportDeclaration,
  removed: ReadonlySet<ImportSpecifier>,
  additions: Map<string, Import[]>,
): boolean {
  const { ts } = changes
  const clause = declaration.importClause
  const bindings = clause?.namedBindings
  if (!clause || !bindings || !ts.isNamedImports(bindings)) return true
  const module = declaration.moduleSpecifier.getText().slice(1, -1)
  const added = additions.get(module) ?? []
  additions.delete(module)
  const kept = bindings.elements.filter((specifier) => !removed.has(specifier))
  if (added.length === 0 && kept.length === bindings.elements.length) return true

  const isLibrary =
    module === changes.snapshot.project.casework.runtime ||
    module === tsPatternModule ||
    isAlgebraicModule(module)
  if (added.length + kept.length === 0 && !clause.name) {
    const { verbatimModuleSyntax } = changes.snapshot.project.options
    const wasLoaded = verbatimModuleSyntax || bindings.elements.some((each) => isRun(changes, each))
    if (isLibrary || clause.isTypeOnly || !wasLoaded) return false
    // One of the user's modules may be loaded for its effects as well.
    changes.replaceSpan(declaration, clause.getStart(), declaration.moduleSpecifier.getStart())
    return true
  }

  const hasOnlyTypes =
    added.every(({ isType }) => isType) && kept.every(ts.isTypeOnlyImportDeclaration)
  const isTypeOnly = hasOnlyTypes && (clause.isTypeOnly || (isLibrary && !clause.name))
  if (isTypeOnly !== clause.isTypeOnly) {
    changes.replaceSpan(clause, clause.getStart(), bindings.getStart(), isTypeOnly ? 'type ' : '')
  }
  const entries: Part[][] = [
    ...kept.map((specifier) => [
      !isTypeOnly && ts.isTypeOnlyImportDeclaration(specifier) ? 'type ' : '',
      changes.excerpt(specifier, (specifier.propertyName ?? specifier.name).getStart()),
    ]),
    ...listed(added, isTypeOnly).map((entry) => [entry]),
  ]
  const first = bindings.elements[0]
  const isBroken = first && bindings.getText().includes('\n')
  if (isBroken || entries.length > mostNamesOnALine) {
    const gap = `\n${isBroken ? changes.indentOf(first) : changes.layout(clause).step}`
    const comma = !isBroken || bindings.elements.hasTrailingComma ? ',' : ''
    changes.replace(bindings, `{${gap}`, ...joined(entries, `,${gap}`), `${comma}\n}`)
  } else {
    const space = /^\{\S/.test(bindings.getText()) ? '' : ' '
    changes.replace(bindings, `{${space}`, ...joined(entries, ', '), `${space}}`)
  }
  return true
}

/** Whether an import is used by code that runs, and so is not dropped from the output. */
const isRun = ({ ts, snapshot }: Changes, { name }: ImportSpecifier): boolean =>
  snapshot
    .referencesTo(name)
    .filter((node) => node.getSourceFile() === name.getSourceFile())
    .some((node) => !ts.findAncestor(node, ts.isPartOfTypeNode))

function insertLines(
  changes: Changes,
  file: SourceFile,
  declarations: readonly ImportDeclaration[],
  lines: string,
): void {
  const { ts } = changes
  // In CommonJS output an import runs where it stands, so it must come before all other code.
  let anchor
  for (const statement of file.statements) {
    const isDirective =
      ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression)
    if (isDirective || declarations.some((node) => node === statement)) anchor = statement
    else if (!ts.isImportDeclaration(statement)) break
  }
  if (anchor)
    return changes.insertAfter(anchor, ts.isImportDeclaration(anchor) ? '\n' : '\n\n', lines)

  const start = afterHeader(changes, file)
  changes.edit(file, { start, end: start }, lines, '\n\n')
}

/** Past the shebang, pragmas and licence, but before the comment that is about the first statement. */
function afterHeader({ ts }: Changes, file: SourceFile): number {
  const { text } = userText(ts, file)
  const comments = ts.getLeadingCommentRanges(text, 0) ?? []
  const headerEnd = comments.at(-1)?.end ?? ts.getShebang(text)?.length ?? 0
  let start = text.length - text.slice(headerEnd).trimStart().length
  for (const { pos, end } of comments.toReversed()) {
    const isHeader = /^\/\/\/|@ts-(no)?check|@jsx|eslint-disable\s|copyright|@license|SPDX-/i.test(
      text.slice(pos, end),
    )
    if (isHeader || /\n\s*\n/.test(text.slice(end, start))) break
    start = pos
  }
  return start
}
