// Finds the pattern switches of a file, and reads their arms. An `is` or a `const ... else` is one too.
import type TypeScript from 'typescript'
import { type Cause, type Problem } from '../diagnostics/catalogue.js'
import { contains, slice, type Span, spanOf } from '../text/span.js'
import { readArm } from './arms.js'
import { Assignments } from './assignments.js'
import { bindingUses } from './binding-uses.js'
import {
  type FileFacts,
  firstSpeltAsPattern,
  isAllCaps,
  undeclaredNames,
  variantNamed,
} from './classify.js'
import { labelProblems, settleConstants } from './label-sets.js'
import { readLabel } from './labels.js'
import type { MaskedNodes } from './masks/spelling.js'
import { hidingBindings, misreadBindings } from './misread-bindings.js'
import type { Arm, Label, PatternSwitch, SwitchForm } from './model.js'
import { NameClashes } from './name-clashes.js'
import { boundNames, headsOf } from './pattern-parts.js'
import { findSingles, readSingle } from './singles.js'
import { readSubject } from './subjects.js'
import { readForm } from './switch-form.js'
import { occurrences, type Path } from './tree.js'
import { readTries, type Tries } from './try/read.js'

interface Found {
  readonly path: Path
  readonly node: TypeScript.SwitchStatement
  readonly form: SwitchForm
  readonly cause: Cause | undefined
  readonly decidingLabel: Span | undefined
}

export function readSwitches(
  facts: FileFacts,
  { wrappers, singles: singlePaths, tries }: MaskedNodes,
  problems: Problem[],
  warnings: Problem[],
): Tries & { switches: PatternSwitch[] } {
  const { tree, scopes } = facts
  const { ts } = tree
  const forms = new Map<TypeScript.Node, SwitchForm>()
  const found: Found[] = []
  const assignments = new Assignments(tree, scopes, wrappers)
  const labels = new Map<TypeScript.Node, Label>()
  const clashes = new NameClashes(tree, scopes, wrappers, labels, facts.isModule)
  const context = { tree, scopes, wrappers, labels, forms, assignments, clashes }
  const singles = findSingles(context, singlePaths)

  // Outer switches come first, so an inner one sees what they bind.
  for (const path of tree.pathsWithKeyword('switch', [ts.SyntaxKind.SwitchStatement])) {
    const node = path[0] as TypeScript.SwitchStatement
    const { clauses, pos } = node.caseBlock
    if (clauses.pos === pos) continue // half-typed, with no brace yet
    const read = clauses.map((clause) => readLabel(tree, clause))
    const form = readForm(tree, path, wrappers, forms, assignments)
    const variant = variantNamed(facts, path, read)
    let cause: Cause | undefined
    const decidingLabel =
      form.kind === 'statement' ? firstSpeltAsPattern(read)?.label.span : undefined
    if (form.kind === 'statement' && !decidingLabel) {
      const names = variant ? [] : undeclaredNames(facts, path, node, read)
      if (!variant && names.length === 0) continue
      cause = variant ? { variant: variant.name.text } : { undeclared: names }
    }

    problems.push(...labelProblems(read, cause, tree.span(node)))
    const settled = settleConstants(read, !!variant)
    for (const [index, clause] of clauses.entries()) {
      scopes.bind(clause, boundNames(settled[index]!.pattern))
      labels.set(clause, settled[index]!)
    }
    forms.set(node, form)
    found.push({ path, node, form, cause, decidingLabel })
  }

  const switches = found.map(({ path, node, form, cause, decidingLabel }): PatternSwitch => {
    const span = tree.span(node)
    const { clauses } = node.caseBlock
    const arms: Arm[] = []
    let first = 0
    for (const [index, clause] of clauses.entries()) {
      if (clause.statements.length === 0 && index < clauses.length - 1) continue
      const own = clauses.slice(first, index + 1)
      const arm = readArm(context, path, own, problems)
      const isRead = (name: string): boolean =>
        bindingUses(context, own).some((use) => use.name === name)
      problems.push(...misreadBindings(tree.text, arm, (name) => !!scopes.scopeOf(path, name)))
      warnings.push(
        ...hidingBindings(arm, (name) => scopes.isVariable(path, name, wrappers) && !isRead(name)),
      )
      arms.push(arm)
      first = index + 1
    }
    const mayBeCopied =
      !ts.isIdentifier(node.expression) ||
      arms.some(({ labels }) => labels.some(({ guard }) => guard))
    const subject = readSubject(tree, node.expression, (name) => ({
      isSteady: form.kind === 'expression' && form.feedsBack && assignments.leaveAlone(path, name),
      isSteadyLocal: mayBeCopied && assignments.leaveLocalAlone(path, name),
    }))
    return {
      span,
      keyword: spanOf(span.start, span.start + 'switch'.length),
      form,
      subject,
      bodyStart: tree.unmask(clauses.pos - 1, clauses.pos).end,
      closeBrace: tree.closeBrace(node, clauses.end),
      arms,
      cause,
      decidingLabel,
      classes: path.filter(ts.isClassLike).map(({ name }) => name?.text ?? ''),
      namesOfValues: namesOfValues(facts, path, arms),
    }
  })
  // In a label's pattern an `is` has its error already.
  const isInPattern = (path: Path): boolean =>
    path.some(
      (node) =>
        labels.has(node) && contains(labels.get(node)!.pattern.span, tree.span(path[0]!).start),
    )
  const all = [
    ...switches,
    ...singles
      .filter(({ path }) => !isInPattern(path))
      .map((each) => readSingle(context, each, problems, warnings)),
  ].sort((left, right) => left.span.start - right.span.start || right.span.end - left.span.end)
  const isPattern = (node: TypeScript.Node): boolean => labels.has(node)
  return { switches: all, ...readTries({ ...context, isPattern }, tries, problems) }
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
