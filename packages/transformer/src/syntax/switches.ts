// Finds the pattern switches of a file, and reads their arms.
import type TypeScript from 'typescript'
import { type Cause, type Problem, problem } from '../diagnostics/catalogue.js'
import { spanOf } from '../text/span.js'
import { type FileFacts, hasPatternSpelling, undeclaredNames, variantNamed } from './classify.js'
import { mayComplete, ownBreaks } from './control-flow.js'
import { type ReadLabel, readLabel, unevenBindings } from './labels.js'
import { misreadBindings } from './misread-bindings.js'
import type { Arm, Label, Pattern, PatternSwitch, SwitchForm } from './model.js'
import {
  boundNames,
  headsOf,
  mapPattern,
  neighboursOf,
  partsOf,
  markInvalid,
} from './pattern-parts.js'
import { readForm, readSubject } from './switch-form.js'
import { type Path, withoutParentheses } from './tree.js'

interface Found {
  readonly path: Path
  readonly node: TypeScript.SwitchStatement
  readonly form: SwitchForm
  readonly labels: readonly Label[]
  readonly cause: Cause | undefined
}

export function readSwitches(
  facts: FileFacts,
  wrappers: ReadonlySet<TypeScript.Node>,
  problems: Problem[],
): PatternSwitch[] {
  const { tree, scopes } = facts
  const { ts } = tree
  const forms = new Map<TypeScript.Node, SwitchForm>()
  const found: Found[] = []

  // Outer switches come first, so an inner one sees what they bind.
  for (const path of tree.pathsWithKeyword('switch', [ts.SyntaxKind.SwitchStatement])) {
    const node = path[0] as TypeScript.SwitchStatement
    const { clauses, pos } = node.caseBlock
    if (clauses.pos === pos) continue // half-typed, with no brace yet
    const read = clauses.map((clause) => readLabel(tree, clause))
    const form = readForm(tree, path, wrappers, forms)
    const variant = variantNamed(facts, path, read)
    let cause: Cause | undefined
    if (form.kind === 'statement' && !hasPatternSpelling(read)) {
      const names = variant ? [] : undeclaredNames(facts, path, node, read)
      if (!variant && names.length === 0) continue
      cause = variant ? { variant: variant.name.text } : { undeclared: names }
    }

    problems.push(...labelProblems(read, cause))
    if (form.kind === 'expression' && form.yields) {
      problems.push(...form.superValues.map((span) => problem('superBesideYield', span)))
    }
    const labels = settleConstants(read, !!variant)
    clauses.forEach((clause, index) => scopes.bind(clause, boundNames(labels[index]!.pattern)))
    forms.set(node, form)
    found.push({ path, node, form, labels, cause })
  }

  return found.map(({ path, node, form, labels, cause }): PatternSwitch => {
    const span = tree.span(node)
    const { clauses } = node.caseBlock
    const arms: Arm[] = []
    let first = 0
    for (const [index, clause] of clauses.entries()) {
      if (clause.statements.length === 0 && index < clauses.length - 1) continue
      arms.push(readArm(facts, clause, labels.slice(first, index + 1), form, forms, problems))
      first = index + 1
    }
    const isDeclared = (name: string): boolean => !!scopes.scopeOf(path, name)
    for (const arm of arms) problems.push(...misreadBindings(tree.text, arm, isDeclared))
    return {
      span,
      keyword: spanOf(span.start, span.start + 'switch'.length),
      form,
      subject: readSubject(tree, node.expression),
      bodyStart: tree.unmask(clauses.pos - 1, clauses.pos).end,
      closeBrace: tree.closeBrace(node, clauses.end),
      arms,
      cause,
    }
  })
}

function labelProblems(labels: readonly ReadLabel[], cause: Cause | undefined): Problem[] {
  const firstDefault = labels.find((each) => each.isDefault)
  return labels.flatMap((each) => {
    const { label, nonPatterns, problems } = each
    const [nonPattern] = nonPatterns
    if (nonPattern) return [problem('notAPattern', nonPattern.span, nonPattern.advice, cause)]
    if (each.isDefault && each !== firstDefault) return [problem('duplicateDefault', label.span)]
    if (label.isFallback && (label.guard || each !== labels.at(-1))) {
      return [problem('misplacedFallback', label.pattern.span)]
    }
    return problems
  })
}

const hasConstant = (pattern: Pattern): boolean =>
  pattern.kind === 'constant' || partsOf(pattern).some(hasConstant)

/** `Color.Red` is the case `Red` where a neighbour is a case, or the whole switch names a variant. */
function settleConstants(read: readonly ReadLabel[], ofOneVariant: boolean): Label[] {
  const patterns = read.map(({ label }) => label.pattern)
  if (!patterns.some(hasConstant) && read.every(({ nonPatterns }) => nonPatterns.length === 0))
    return read.map(({ label }) => label)
  const neighbours = neighboursOf(patterns)
  const holdsCase = new Map<readonly Pattern[] | undefined, boolean>()
  for (const group of new Set(neighbours.values())) {
    holdsCase.set(
      group,
      group.some((each) => each.kind === 'case'),
    )
  }
  const tops = new Set(ofOneVariant ? patterns.flatMap(headsOf) : [])
  const settle = (part: Pattern): Pattern =>
    part.kind === 'constant' && (tops.has(part) || holdsCase.get(neighbours.get(part)))
      ? { ...part, kind: 'case', fields: undefined }
      : part
  return read.map(({ label, nonPatterns }) => ({
    ...label,
    pattern:
      nonPatterns.length > 0 ? markInvalid(label.pattern) : mapPattern(label.pattern, settle),
  }))
}

function readArm(
  { tree, scopes }: FileFacts,
  clause: TypeScript.CaseOrDefaultClause,
  labels: readonly Label[],
  form: SwitchForm,
  forms: ReadonlyMap<TypeScript.Node, SwitchForm>,
  problems: Problem[],
): Arm {
  const { ts } = tree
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

  const arm: Arm = {
    labels,
    body,
    value: undefined,
    endsInSemicolon: !first || tree.text[body.end - 1] === ';',
    mayComplete: mayComplete(tree, statements, (node) => forms.has(node)),
    breaks: ownBreaks(tree, clause).map((node) => {
      const { start } = tree.span(node)
      return spanOf(start, start + 'break'.length)
    }),
    declared: scopes.declaredBy(statements),
  }
  if (form.kind === 'statement') return arm

  const only = statements.length === 1 ? first : undefined
  if (only && ts.isThrowStatement(only)) return arm
  if (!only || !ts.isExpressionStatement(only)) {
    problems.push(problem('armIsNotExpression', first ? body : lastLabel.span))
    return arm
  }
  const inner = withoutParentheses(ts, only.expression)
  const returnsItself =
    ts.isFunctionExpression(inner) && forms.get(inner.body.statements[0]!)?.kind === 'return'
  return {
    ...arm,
    value: returnsItself ? undefined : tree.span(only.expression),
    mayComplete: false,
  }
}
