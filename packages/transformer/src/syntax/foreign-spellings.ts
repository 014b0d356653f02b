// The spellings that people bring from Swift and Rust. Each gives TypeScript a heap of syntax errors,
// and gets one of ours in their place.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { slice, type Span, spanOf } from '../text/span.js'
import { parseErrorsOf } from '../typescript-internals.js'
import { elseAfter } from './masks/const-else.js'
import type { MaskedTree } from './masks/masked-tree.js'
import { patternExtent } from './masks/pattern-extent.js'
import { isRange } from './masks/range.js'
import { type NestedToken, Tokens } from './masks/tokens.js'
import { brokenSingles, type HasError } from './single-mistakes.js'
import { occurrences } from './tree.js'

const advice = {
  binding:
    "A bare name inside a pattern binds: write 'some(x)', or '_ as x' for the whole subject.",
  guard: "A guard begins with 'if': write 'case some(n) if n > 0:'.",
  arrow: "An arm is 'case pattern: value', with a colon.",
  rest: "Write '..._' for the rest of an array or of a case's fields. An object pattern needs no rest.",
  range: "The ends of a range are literals, as in '1..=5'. Compare with anything else in a guard.",
  whole: "The name comes last: write 'some(_) as whole'.",
  path: "Write a dot, as in 'Shape.circle(r)'.",
  label: "Fields go by position, with no labels: write 'rect(w, h)'.",
  leave: "Write 'const pattern = subject else return'.",
  exported: "Bind without 'export', and then write 'export { name }'.",
}

export function foreignSpellings({ tree, singles }: MaskedTree): Problem[] {
  const { ts, text } = tree
  const errors = parseErrorsOf(tree.file).map(({ start }) => tree.unmask(start, start).start)
  // In a label the parser takes the `let` of `let .some(x)` for a name.
  const labels = /\bcase\s+let\s+\./.test(text)
    ? tree.pathsWithKeyword('case', [ts.SyntaxKind.CaseClause])
    : []
  for (const [clause] of labels) {
    const { start, end } = tree.span((clause as TypeScript.CaseClause).expression)
    if (/^let\s+\./.test(text.slice(start, end))) errors.push(start)
  }
  if (errors.length === 0) return []
  const tokens = new Tokens(ts, text)
  const hasError = (start: number, end: number): boolean =>
    errors.some((at) => start <= at && at <= end)
  const startsOf = (word: string, kind: TypeScript.SyntaxKind): number[] =>
    [...tree.pathsWithKeyword(word, [kind])].map(([node]) => tree.span(node!).start + word.length)

  const patterns = [
    ...startsOf('case', ts.SyntaxKind.CaseClause),
    ...startsOf('default', ts.SyntaxKind.DefaultClause),
    ...[...tree.pathsWithKeyword('switch', [ts.SyntaxKind.SwitchStatement])].flatMap(([node]) => {
      // Rust's arms have no `case`.
      const { start } = tree.unmask(
        (node as TypeScript.SwitchStatement).caseBlock.clauses.pos,
        node!.end,
      )
      return /^(case|default)$/.test(slice(text, tokens.after(start))) ? [] : start
    }),
    ...singles.map(([node]) =>
      ts.isBinaryExpression(node!)
        ? tree.span(node.operatorToken).start + 2
        : tree.span(node!).start + 5,
    ),
  ]
  const statements = ['if', 'while', 'guard', 'let', 'export'].flatMap((word) =>
    [...occurrences(text, word)].map((at) => spanOf(at, at + word.length)),
  )
  const found = [
    ...brokenSingles(tokens, hasError),
    ...statements.flatMap((keyword) => inStatement(tokens, keyword, hasError) ?? []),
    ...patterns.flatMap((start) => inPattern(tokens, start, hasError) ?? []),
  ].sort((left, right) => left.span.start - right.span.start)
  // The rest of a line goes with its first mistake.
  return found.filter(
    ({ span }, index) =>
      !index || /[\n\r]/.test(text.slice(found[index - 1]!.span.start, span.start)),
  )
}

/** `if let`, `while let`, `if case`, `guard let`, and `let ... else`. */
function inStatement(tokens: Tokens, keyword: Span, hasError: HasError): Problem | undefined {
  const { text } = tokens
  const word = slice(text, keyword)
  let next = tokens.after(keyword.end)
  if (word === 'let' || word === 'export') {
    if (word === 'export' && slice(text, next) !== 'const') return undefined
    const equals = tokens.after(patternExtent(tokens, word === 'let' ? keyword.end : next.end).end)
    const otherwise = slice(text, equals) === '=' && elseAfter(tokens, equals.end)
    if (
      !otherwise ||
      !(hasError(keyword.start, keyword.end) || hasError(otherwise.start, otherwise.end))
    )
      return undefined
    return word === 'let'
      ? problem('foreignSpelling', keyword, 'let ... else', advice.leave)
      : problem('foreignSpelling', keyword, 'export const ... else', advice.exported)
  }
  if (slice(text, next) === '(') next = tokens.after(next.end)
  const second = slice(text, next)
  if (!/^(let|case)$/.test(second) || !hasError(keyword.start, tokens.after(next.end).end))
    return undefined
  const instead =
    word === 'guard'
      ? advice.leave
      : `Write '${word} (subject is pattern)', as in '${word} (m is some(x))'.`
  return problem('foreignSpelling', spanOf(keyword.start, next.end), `${word} ${second}`, instead)
}

/** The first foreign spelling in the pattern that starts at an offset. */
function inPattern(tokens: Tokens, start: number, hasError: HasError): Problem | undefined {
  const { text } = tokens
  const seen: NestedToken[] = []
  let isInGuard = false
  const back = (count: number): string => (seen.at(-count) ? slice(text, seen.at(-count)!) : '')
  for (const token of tokens.from(start)) {
    const word = slice(text, token)
    const next = tokens.after(token.end)
    const report = (span: Span, instead: string): Problem | undefined =>
      hasError(start, next.end)
        ? problem('foreignSpelling', span, slice(text, span), instead)
        : undefined
    if (word === ':' && text[token.end] === ':')
      return report(spanOf(token.start, token.end + 1), advice.path)
    if (word === '=>' && token.depth === 0) return report(token, advice.arrow)
    if (token.depth === 0 && back(1) !== '.') {
      if (/^([:;?=]|case|&&|\|\|)$/.test(word)) return undefined
      isInGuard ||= word === 'if'
    }
    if (isInGuard) continue

    const [dots] =
      /^(?:[\d.]*\d)?\.\.(?:[=<]|(?!\.))/.exec(text.slice(token.start, token.start + 40)) ?? []
    if (isRange(token) ? token.afterOperand : dots) {
      const isRest = dots === '..' && !token.afterOperand
      const end = isRange(token) ? token.operator.end : token.start + dots!.length
      return report(spanOf(token.start, end), isRest ? advice.rest : advice.range)
    }
    if (/^(let|var)$/.test(word) && back(1) !== '.' && /^[\w$.([]/.test(slice(text, next)))
      return report(token, advice.binding)
    if (word === 'where' && token.afterOperand) return report(token, advice.guard)
    if (word === '@') return report(token, advice.whole)
    const opener = word === ':' && seen.findLast(({ depth }) => depth < token.depth)
    if (opener && slice(text, opener) === '(')
      return report(spanOf(seen.at(-1)!.start, token.end), advice.label)
    // TypeScript reads what follows `as` as a union type, which a case with fields cannot be part of.
    if (word === '|' && back(2) === 'as' && hasError(start, patternExtent(tokens, token.end).end))
      return problem('asNeedsParentheses', spanOf(seen.at(-2)!.start, token.end))
    seen.push(token)
  }
  return undefined
}
