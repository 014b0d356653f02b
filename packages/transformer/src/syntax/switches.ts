// Finds the pattern switches of a file, and reads their arms.
import type TypeScript from 'typescript'
import { type Cause, type Problem, problem } from '../diagnostics/catalogue.js'
import { slice, type Span, spanOf } from '../text/span.js'
import { readArm } from './arms.js'
import { Assignments } from './assignments.js'
import { bindingUses } from './binding-uses.js'
import {
  type FileFacts,
  hasPatternSpelling,
  isAllCaps,
  undeclaredNames,
  variantNamed,
} from './classify.js'
import { type ReadLabel, readLabel } from './labels.js'
import { hidingBindings, misreadBindings } from './misread-bindings.js'
import type { Arm, Label, Pattern, PatternSwitch, SwitchForm } from './model.js'
import { boundNames, headsOf, mapPattern, partsOf, markInvalid } from './pattern-parts.js'
import { positionsOf } from './positions.js'
import { readSubject } from './subjects.js'
import { readForm } from './switch-form.js'
import { occurrences, type Path } from './tree.js'

interface Found {
  readonly path: Path
  readonly node: TypeScript.SwitchStatement
  readonly form: SwitchForm
  readonly cause: Cause | undefined
}

export function readSwitches(
  facts: FileFacts,
  wrappers: ReadonlySet<TypeScript.Node>,
  problems: Problem[],
  warnings: Problem[],
): PatternSwitch[] {
  const { tree, scopes } = facts
  const { ts } = tree
  const forms = new Map<TypeScript.Node, SwitchForm>()
  const found: Found[] = []
  const context = { tree, scopes, wrappers, labels: new Map<TypeScript.Node, Label>() }
  const assignments = new Assignments(tree, scopes, wrappers)

  // Outer switches come first, so an inner one sees what they bind.
  for (const path of tree.pathsWithKeyword('switch', [ts.SyntaxKind.SwitchStatement])) {
    const node = path[0] as TypeScript.SwitchStatement
    const { clauses, pos } = node.caseBlock
    if (clauses.pos === pos) continue // half-typed, with no brace yet
    const read = clauses.map((clause) => readLabel(tree, clause))
    const form = readForm(tree, path, wrappers, forms, assignments)
    const variant = variantNamed(facts, path, read)
    let cause: Cause | undefined
    if (form.kind === 'statement' && !hasPatternSpelling(read)) {
      const names = variant ? [] : undeclaredNames(facts, path, node, read)
      if (!variant && names.length === 0) continue
      cause = variant ? { variant: variant.name.text } : { undeclared: names }
    }

    problems.push(...labelProblems(read, cause, tree.span(node)))
    const labels = settleConstants(read, !!variant)
    for (const [index, clause] of clauses.entries()) {
      scopes.bind(clause, boundNames(labels[index]!.pattern))
      context.labels.set(clause, labels[index]!)
    }
    forms.set(node, form)
    found.push({ path, node, form, cause })
  }

  return found.map(({ path, node, form, cause }): PatternSwitch => {
    const span = tree.span(node)
    const { clauses } = node.caseBlock
    const arms: Arm[] = []
    let first = 0
    for (const [index, clause] of clauses.entries()) {
      if (clause.statements.length === 0 && index < clauses.length - 1) continue
      const own = clauses.slice(first, index + 1)
      const arm = readArm(context, own, form, forms, problems)
      const isRead = (name: string): boolean =>
        bindingUses(context, own).some((use) => use.name === name)
      problems.push(...misreadBindings(tree.text, arm, (name) => !!scopes.scopeOf(path, name)))
      warnings.push(
        ...hidingBindings(arm, (name) => scopes.isVariable(path, name, wrappers) && !isRead(name)),
      )
      arms.push(arm)
      first = index + 1
    }
    const isSteady = (name: string): boolean =>
      form.kind === 'expression' && form.feedsBack && assignments.leaveAlone(path, name)
    return {
      span,
      keyword: spanOf(span.start, span.start + 'switch'.length),
      form,
      subject: readSubject(tree, node.expression, isSteady),
      bodyStart: tree.unmask(clauses.pos - 1, clauses.pos).end,
      closeBrace: tree.closeBrace(node, clauses.end),
      arms,
      cause,
      classes: path.filter(ts.isClassLike).map(({ name }) => name?.text ?? ''),
      namesOfValues: namesOfValues(facts, path, arms),
    }
  })
}

/** The subject's own name, or one that the guard reads, was rather meant to bind. */
function namesOfValues({ tree, scopes }: FileFacts, path: Path, arms: readonly Arm[]): string[] {
  const subject = tree.textOf((path[0] as TypeScript.SwitchStatement).expression)
  return arms
    .flatMap((arm) => arm.labels)
    .flatMap(({ pattern, guard }) =>
      headsOf(pattern)
        .flatMap((head) => (head.kind === 'case' && !head.fields ? head.name.text : []))
        .filter((name) => name !== subject && (isAllCaps(name) || scopes.scopeOf(path, name)))
        .filter((name) => !guard || occurrences(slice(tree.text, guard), name).next().done),
    )
}

function labelProblems(
  labels: readonly ReadLabel[],
  cause: Cause | undefined,
  whole: Span,
): Problem[] {
  const firstDefault = labels.find((each) => each.isDefault)
  return labels.flatMap((each) => {
    const { label, nonPatterns, problems } = each
    const [nonPattern] = nonPatterns
    if (nonPattern) {
      // What it binds has the wrong type, which is no second mistake.
      const mutes = [
        { span: nonPattern.span },
        { span: spanOf(label.span.end, whole.end), names: boundNames(label.pattern) },
      ]
      return [{ ...problem('notAPattern', nonPattern.span, nonPattern.advice, cause), mutes }]
    }
    if (each.isDefault && each !== firstDefault) return [problem('duplicateDefault', label.span)]
    if (label.isFallback && (label.guard || each !== labels.at(-1))) {
      return [problem('misplacedFallback', label.pattern.span)]
    }
    return problems
  })
}

const hasConstant = (pattern: Pattern): boolean =>
  pattern.kind === 'constant' || partsOf(pattern).some(hasConstant)

/** `Color.Red` is the case `Red` where a sibling is a case, or the whole switch names a variant. */
function settleConstants(read: readonly ReadLabel[], ofOneVariant: boolean): Label[] {
  const patterns = read.map(({ label }) => label.pattern)
  if (!patterns.some(hasConstant) && read.every(({ nonPatterns }) => nonPatterns.length === 0))
    return read.map(({ label }) => label)
  const positions = positionsOf(patterns)
  const withCase = new Set(
    [...new Set(positions.values())].filter((each) =>
      each.patterns.some(({ kind }) => kind === 'case'),
    ),
  )
  const tops = new Set(ofOneVariant ? patterns.flatMap(headsOf) : [])
  const settle = (part: Pattern): Pattern =>
    part.kind === 'constant' && (tops.has(part) || withCase.has(positions.get(part)!))
      ? { ...part, kind: 'case', fields: undefined }
      : part
  return read.map(({ label, nonPatterns }) => ({
    ...label,
    pattern:
      nonPatterns.length > 0 ? markInvalid(label.pattern) : mapPattern(label.pattern, settle),
  }))
}
