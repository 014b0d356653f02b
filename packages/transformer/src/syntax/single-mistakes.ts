// The likely slips in writing an `is` or a `const ... else`, each with what to write instead.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { slice, spanOf } from '../text/span.js'
import { elseAfter } from './masks/const-else.js'
import { followsOperand } from './masks/is-test.js'
import { patternExtent } from './masks/pattern-extent.js'
import type { Tokens } from './masks/tokens.js'
import type { Pattern } from './model.js'
import { boundNames, matchesAnything } from './pattern-parts.js'
import { isReferencedIn } from './references.js'
import { occurrences, type Tree } from './tree.js'

/** Whether TypeScript has a syntax error between two offsets, both inclusive. */
export type HasError = (start: number, end: number) => boolean

const inside = (node: TypeScript.Node): TypeScript.Expression =>
  (node as TypeScript.ParenthesizedExpression).expression

/** `v is [] === flag` would test `v` against `flag`, and not the boolean. */
export function comparedAfter(
  tree: Tree,
  masked: TypeScript.Node,
  pattern: Pattern,
): Problem | undefined {
  const written = inside(masked)
  const isDoubtful =
    tree.ts.isBinaryExpression(written) &&
    pattern.kind === 'test' &&
    pattern.test.kind === 'equals' &&
    !matchesAnything(pattern.pattern)
  const advice =
    "This '===' needs parentheses: write '(subject is pattern) === name', or 'subject is (pattern === name)'."
  return isDoubtful
    ? problem('singleSpelling', tree.span(written.operatorToken), advice)
    : undefined
}

/** A second declaration, or a guard, which would be taken into the subject. */
export function extraInSubject(
  tree: Tree,
  statement: TypeScript.Node,
  masked: TypeScript.Expression,
  pattern: Pattern,
): Problem | undefined {
  const { ts } = tree
  const hasElse = ts.isIfStatement(statement)
  const subject = hasElse ? inside(masked) : masked
  const operator = ts.isBinaryExpression(subject) ? subject.operatorToken : undefined
  const second = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[1]
    : undefined
  if (second || operator?.kind === ts.SyntaxKind.CommaToken)
    return problem(
      'singleSpelling',
      second ? tree.unmask(second.pos - 1, second.pos) : tree.span(operator!),
      `${hasElse ? "'const ... else'" : "Such a 'const'"} has one pattern. Give each a statement of its own.`,
    )
  if (!ts.isBinaryExpression(subject)) return undefined
  const [{ kind }, at] = [subject.operatorToken, tree.span(subject.operatorToken)]
  const isGuard =
    kind === ts.SyntaxKind.AmpersandAmpersandToken &&
    pattern.kind === 'case' &&
    boundNames(pattern).some((name) => isReferencedIn(tree, [subject.right], name))
  return isGuard
    ? problem(
        'singleSpelling',
        at,
        "'const ... else' takes no guard. Test the bindings in an 'if' after it.",
      )
    : undefined
}

/** Those that leave a syntax error. */
export function brokenSingles(tokens: Tokens, hasError: HasError): Problem[] {
  return [
    ...[...occurrences(tokens.text, 'is')].flatMap(
      (at) => (followsOperand(tokens.text, at) && brokenIs(tokens, at, hasError)) || [],
    ),
    ...[...occurrences(tokens.text, 'const')].flatMap(
      (at) => brokenConst(tokens, at, hasError) ?? [],
    ),
  ]
}

function brokenIs(tokens: Tokens, offset: number, hasError: HasError): Problem | undefined {
  const { text } = tokens
  const first = tokens.after(offset + 'is'.length)
  const next = tokens.after(patternExtent(tokens, first.start).end)
  const word = slice(text, next)
  if (!hasError(offset, next.start)) return undefined
  if (
    slice(text, first) === 'not' &&
    !next.onNewLine &&
    (tokens.isWord(next) || /^['{]/.test(word))
  )
    return problem('singleSpelling', first, "There is no 'is not'. Write '!(subject is pattern)'.")
  if (/^(where|if)$/.test(word) && !next.onNewLine)
    return problem(
      'singleSpelling',
      next,
      "After 'is' a further condition follows '&&': write 'm is some(n) && n > 0'.",
    )
  return next.onNewLine && /^[([`]/.test(word) && hasError(offset, offset)
    ? problem(
        'singleSpelling',
        spanOf(next.start, next.start + 1),
        "This line would continue the 'is' before it. Put a ';' between them.",
      )
    : undefined
}

function brokenConst(tokens: Tokens, offset: number, hasError: HasError): Problem | undefined {
  const { text } = tokens
  const keyword = spanOf(offset, offset + 'const'.length)
  const { end } = patternExtent(tokens, keyword.end)
  const next = tokens.after(end)
  const otherwise = /^[:=]$/.test(slice(text, next)) && elseAfter(tokens, next.end)
  if (otherwise && slice(text, next) === ':' && hasError(otherwise.start, otherwise.start))
    return problem(
      'singleSpelling',
      next,
      "'const ... else' takes no type annotation. Put 'satisfies' or 'as' on the subject.",
    )
  const isCase = /^\s*[\w$.]+\(/.test(text.slice(keyword.end, end))
  return !otherwise && isCase && hasError(offset, end)
    ? problem(
        'singleSpelling',
        keyword,
        "A 'const' with a pattern is a statement of its own: 'const pattern = subject', with no type, no 'export' and no loop.",
      )
    : undefined
}
