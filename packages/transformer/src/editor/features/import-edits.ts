// TypeScript places a new import by those that it sees, among them the one that lowering adds in
// the middle of a line. Such an edit is placed again, by the user's own imports.
import type TypeScript from 'typescript'
import { lineStart, startsLine } from '../../text/lines.js'
import type { LoweredFile } from '../../lower/lower-file.js'
import type { Tree } from '../../syntax/tree.js'
import { contains } from '../../text/span.js'
import type { Editor } from './editor.js'
import { newLineOf, nextLineStart, quoteOf, usesSemicolons } from '../file-style.js'
import { toUserSpan } from '../positions.js'

type Change = TypeScript.TextChange

const insertion = (start: number, newText: string): Change => ({
  span: { start, length: 0 },
  newText,
})

const isImport = (ts: typeof TypeScript, node: TypeScript.Node): boolean =>
  ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node)

/** The edit in the user's text, if it adds an import, or a name to the generated import. */
export function placedImport(
  editor: Editor,
  fileName: string,
  lowered: LoweredFile,
  { span, newText }: Change,
): Change | undefined {
  const { ts } = editor
  if (span.length > 0) return undefined
  const { tree } = editor.scratch.masked(fileName, lowered)
  if (/^\s*import\s[^(]/.test(newText)) {
    const isKept = lowered.map.segmentAt(span.start)?.kind === 'kept'
    return newStatement(tree, newText.trim(), toUserSpan(lowered, span).start, isKept)
  }

  const generated = editor
    .file(fileName)
    .statements.filter(ts.isImportDeclaration)
    .find((each) => lowered.map.segmentAt(each.getStart())?.kind === 'generated')
  const specifiers = newText.replace(/^[\s,]+|[\s,]+$/g, '')
  if (!generated || !contains({ start: generated.getStart(), end: generated.end }, span.start)) {
    return undefined
  }
  const module = generated.moduleSpecifier.getText().slice(1, -1)
  const last = tree.file.statements
    .filter(ts.isImportDeclaration)
    .filter((each) => tree.name(each.moduleSpecifier)?.text === module)
    .flatMap(({ importClause }) =>
      importClause?.isTypeOnly ? [] : (importClause?.namedBindings ?? []),
    )
    .find(ts.isNamedImports)
    ?.elements.at(-1)
  if (last) return insertion(tree.span(last).end, `, ${specifiers}`)
  const quote = quoteOf(lowered.text)
  return newStatement(
    tree,
    `import { ${specifiers} } from ${quote}${module}${quote}`,
    Infinity,
    false,
  )
}

/** @param wanted where TypeScript would have it, which keeps the imports sorted */
function newStatement(tree: Tree, statements: string, wanted: number, isExact: boolean): Change {
  const { ts, text, file } = tree
  const newLine = newLineOf(text)
  const imports = file.statements
    .filter((each) => isImport(ts, each))
    .map((each) => tree.span(each))
  const [first] = imports
  const semicolon = (first ? text[first.end - 1] === ';' : usesSemicolons(text)) ? ';' : ''
  const added = statements.replace(/(?<=['")]);?$/gm, semicolon).replace(/\r?\n/g, newLine)

  if (!first) {
    const top = topOf(tree)
    return insertion(top, (startsLine(text, top) ? '' : newLine) + added + newLine + newLine)
  }
  if (isExact && wanted <= first.start && startsLine(text, wanted)) {
    return insertion(wanted, added + newLine)
  }
  const { end } = imports.findLast((each) => each.end <= wanted) ?? first
  const next = nextLineStart(text, end)
  const isLastOnLine = /^[ \t]*(\/\/.*)?\r?\n$/.test(text.slice(end, next))
  return isLastOnLine ? insertion(next, added + newLine) : insertion(end, newLine + added + newLine)
}

/** After directives and a header comment, and before the first statement's own doc comment. */
function topOf(tree: Tree): number {
  const { ts, text, file } = tree
  const first = file.statements.find(
    (each) => !ts.isExpressionStatement(each) || !ts.isStringLiteral(each.expression),
  )
  if (!first) return text.length
  let top = tree.span(first).start
  const comments = ts.getLeadingCommentRanges(file.text, first.pos) ?? []
  for (const { pos, end } of comments.toReversed()) {
    const comment = tree.unmask(pos, end)
    const isPragma = /^\/\/\/|@ts-nocheck|@jsx/.test(text.slice(comment.start, comment.end))
    if (isPragma || /\n\s*\n/.test(text.slice(comment.end, top))) break
    top = comment.start
  }
  return startsLine(text, top) ? lineStart(text, top) : top
}
