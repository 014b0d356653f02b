// Reads a `case` or `default` clause as a pattern and a guard.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { slice, type Span, spanOf } from '../text/span.js'
import type { Fragment, Label, Pattern } from './model.js'
import { bindingsOf, boundNames, partsOf } from './pattern-parts.js'
import { type Findings, readPattern } from './patterns.js'
import { bindsTighterThanAnd, type Tree, withoutParentheses } from './tree.js'

export interface ReadLabel extends Findings {
  readonly label: Label
  readonly isDefault: boolean
}

const noFindings = (): Findings => ({
  problems: [],
  nonPatterns: [],
  bareNames: [],
  hasPatternSpelling: false,
})

export function readLabel(tree: Tree, clause: TypeScript.CaseOrDefaultClause): ReadLabel {
  const { ts } = tree
  const span = tree.unmask(clause.getStart(tree.file), clause.statements.pos)
  const findings = noFindings()
  if (ts.isDefaultClause(clause)) {
    const pattern: Pattern = { kind: 'wildcard', span: spanOf(span.start, span.start + 7) }
    const label = { span, pattern, guard: undefined, isFallback: false }
    return { ...findings, label, isDefault: true }
  }

  const { written, guard } = splitGuard(tree, clause.expression, findings)
  const read = readPatternLabel(tree, span, written, guard, findings)
  if (!guard) return read
  const isGuardBare = bindsTighterThanAnd(ts, withoutParentheses(ts, clause.expression))
  return { ...read, label: { ...read.label, isGuardBare } }
}

/** Also reads the pattern of an `is` or a `const ... else`. */
export function readPatternLabel(
  tree: Tree,
  span: Span,
  written: TypeScript.Expression,
  guard?: Span,
  findings = noFindings(),
): ReadLabel {
  const { ts } = tree
  const bare = withoutParentheses(ts, written)
  const isFallback =
    ts.isSatisfiesExpression(bare) &&
    bare.type.kind === ts.SyntaxKind.NeverKeyword &&
    tree.textOf(withoutParentheses(ts, bare.expression)) === '_'
  const pattern = readPattern(tree, isFallback ? bare.expression : written, findings)
  findings.nonPatterns.push(...ownOperands(tree, pattern))
  const { problems, nonPatterns, bareNames, hasPatternSpelling } = findings
  if (problems.length + nonPatterns.length === 0)
    problems.push(...bindingProblem(pattern, pattern.span))
  const label = { span, pattern, guard, isFallback }
  return { problems, nonPatterns, bareNames, hasPatternSpelling, label, isDefault: false }
}

/** The pattern is the left operand of the leftmost `&&`, which may be an `if` under its mask. */
function splitGuard(
  tree: Tree,
  written: TypeScript.Expression,
  findings: Findings,
): { written: TypeScript.Expression; guard: Span | undefined } {
  const { ts } = tree
  const { SyntaxKind } = ts
  const whole = withoutParentheses(ts, written)
  let split: TypeScript.BinaryExpression | undefined
  let looseOperator: string | undefined
  for (let node = whole; ;) {
    if (ts.isConditionalExpression(node)) {
      looseOperator = '?:'
      node = node.condition
    } else if (!ts.isBinaryExpression(node)) {
      break
    } else if (node.operatorToken.kind === SyntaxKind.AmpersandAmpersandToken) {
      split = node
      node = node.left
    } else if (isLooserThanAnd(ts, node.operatorToken)) {
      looseOperator = tree.textOf(node.operatorToken)
      node = node.left
    } else {
      break
    }
  }
  if (!split) return { written, guard: undefined }

  const guard = tree.unmask(split.right.getStart(tree.file), whole.end)
  if (tree.textOf(split.operatorToken) === 'if') findings.hasPatternSpelling = true
  else if (looseOperator) {
    findings.problems.push({ ...problem('guardNeedsParentheses', guard, looseOperator), mutes: [] })
  }
  return { written: split.left, guard }
}

const isLooserThanAnd = ({ SyntaxKind }: typeof TypeScript, { kind }: TypeScript.Node): boolean =>
  [SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken, SyntaxKind.CommaToken].includes(kind)

/** In `[a, _ === a]` the test would see an outer `a`, since it runs before any name is bound. */
function ownOperands({ text }: Tree, pattern: Pattern): Findings['nonPatterns'] {
  const advice = 'A test cannot use a name that the same pattern binds: compare the two in a guard.'
  return testOperands(pattern).flatMap(([root]) =>
    typeof root === 'object' && boundNames(pattern).includes(slice(text, root))
      ? { span: root, advice }
      : [],
  )
}

const testOperands = (pattern: Pattern): Fragment[] =>
  pattern.kind === 'test' && 'operand' in pattern.test
    ? [pattern.test.operand, ...testOperands(pattern.pattern)]
    : partsOf(pattern).flatMap(testOperands)

/** The first name that is bound twice, or not by every alternative. */
function bindingProblem(pattern: Pattern, label: Span): Problem[] {
  const parts = partsOf(pattern)
  for (const part of parts) {
    const inner = bindingProblem(part, label)
    if (inner.length > 0) return inner
  }
  if (parts.length < 2) return []
  if (pattern.kind === 'or') return unevenBindings(parts, () => label)
  const seen = new Set<string>()
  for (const part of parts) {
    const bindings = bindingsOf(part)
    const repeated = bindings.find((binding) => seen.has(binding.name))
    if (repeated) {
      const mutes = [{ span: label }]
      return [{ ...problem('duplicateBinding', repeated.span, repeated.name), mutes }]
    }
    for (const { name } of bindings) seen.add(name)
  }
  return []
}

/** An error at the first of these alternatives that binds other names than the one before. */
export function unevenBindings(
  alternatives: readonly Pattern[],
  where: (alternative: Pattern) => Span,
): Problem[] {
  const [first = [], ...others] = alternatives.map(boundNames)
  for (const [index, names] of others.entries()) {
    const odd = [...first, ...names].find((name) => !first.includes(name) || !names.includes(name))
    if (odd) return [problem('differentBindings', where(alternatives[index + 1]!), odd)]
  }
  return []
}
