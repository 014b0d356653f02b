// Reads a body of a pattern switch, with the labels that share it.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { spanOf } from '../text/span.js'
import type { Assignments } from './assignments.js'
import { bindingUses, type UseContext } from './binding-uses.js'
import {
  allowsReturn,
  blockStatements,
  endsInJoinedLine,
  escapes,
  stuckReturns,
} from './block-arms.js'
import { mayComplete, ownBreaks } from './control-flow.js'
import { unevenBindings } from './labels.js'
import type { Arm, Pattern, SwitchForm } from './model.js'
import type { NameClashes } from './name-clashes.js'
import { boundNames, hasAlternatives } from './pattern-parts.js'
import { bindsTighterThanAnd, type Path, withoutParentheses } from './tree.js'

/** What is known of a file's switches once their labels are read. */
export interface ArmContext extends UseContext {
  readonly forms: ReadonlyMap<TypeScript.Node, SwitchForm>
  readonly assignments: Assignments
  readonly clashes: NameClashes
}

/**
 * @param path from the switch outwards
 * @param clauses those that share the body of the last
 */
export function readArm(
  context: ArmContext,
  path: Path,
  clauses: readonly TypeScript.CaseOrDefaultClause[],
  problems: Problem[],
): Arm {
  const { tree, scopes, forms, assignments } = context
  const form = forms.get(path[0]!)!
  const { ts } = tree
  const clause = clauses.at(-1)!
  const labels = clauses.map((each) => context.labels.get(each)!)
  const { statements } = clause
  const [first] = statements
  const lastLabel = labels.at(-1)!
  const body = first
    ? tree.unmask(first.getStart(tree.file), clause.end)
    : spanOf(lastLabel.span.end)

  const patterns = labels.map((label) => label.pattern)
  const isSound = (pattern: Pattern): boolean =>
    !problems.some(({ span }) => span.start >= pattern.span.start && span.start < pattern.span.end)
  if (patterns.length > 1 && patterns.every(isSound)) {
    problems.push(...unevenBindings(patterns, (pattern) => pattern.span))
  }

  const clashes = (name: string): boolean =>
    (form.kind === 'expression' && context.clashes.has(path, name)) ||
    (patterns.some((each) => patterns.length > 1 || hasAlternatives(each)) &&
      clauses.some((each) => assignments.assigns(each, name)))

  let arm: Arm = {
    labels,
    body,
    value: undefined,
    thrown: undefined,
    uses: form.kind === 'expression' ? bindingUses(context, clauses) : [],
    clashes: boundNames(lastLabel.pattern).filter(clashes),
    endsInSemicolon: !first || tree.text[body.end - 1] === ';',
    mayComplete: mayComplete(tree, statements, (node) => forms.has(node)),
    breaks: ownBreaks(tree, clause).map((node) => {
      const { start } = tree.span(node)
      return spanOf(start, start + 'break'.length)
    }),
    declared: scopes.declaredBy(statements),
  }
  if (form.kind === 'statement') return arm

  const hasSemicolon = statements.length === 2 && ts.isEmptyStatement(statements[1]!)
  const block =
    first && (statements.length === 1 || hasSemicolon) ? blockStatements(ts, first) : undefined
  const alone = statements.length === 1 ? first : undefined
  const only = block?.at(-1) ?? alone
  const isReturn = !!only && ts.isReturnStatement(only)
  if (form.kind === 'expression' && form.returns && !allowsReturn(form))
    problems.push(...stuckReturns(tree, clause, forms, context.wrappers))
  if (block) {
    const leaving = escapes(tree, first!, form)
    const last = tree.span(only!)
    const hasValue = ts.isExpressionStatement(only!) || ts.isThrowStatement(only!) || isReturn
    if (!hasValue && !leaving.some(({ span }) => span.start === last.start))
      problems.push(problem('blockHasNoValue', last, endsInJoinedLine(tree, only!)))
    problems.push(...leaving)
    arm = { ...arm, last, breaks: [], declared: scopes.declaredBy(block) }
  }
  if (isReturn) return { ...arm, returns: true }
  if (only && ts.isThrowStatement(only)) return { ...arm, thrown: tree.span(only.expression) }
  if (!only || !ts.isExpressionStatement(only)) {
    const lone = alone && ts.isBlock(alone) ? alone.statements[0] : undefined
    const isJoined = !!lone && endsInJoinedLine(tree, lone)
    if (!block)
      problems.push(problem('armIsNotExpression', first ? body : lastLabel.span, isJoined))
    return arm
  }
  const inner = withoutParentheses(ts, only.expression)
  const returnsItself =
    ts.isFunctionExpression(inner) && forms.get(inner.body.statements[0]!)?.kind === 'return'
  return {
    ...arm,
    value: returnsItself ? undefined : tree.span(only.expression),
    isValueBare: bindsTighterThanAnd(ts, only.expression),
    mayComplete: false,
  }
}
