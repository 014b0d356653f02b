// Reads `subject is pattern` and `const pattern = subject else statement`, each as a switch of one arm.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { contains, slice, type Span, spanOf } from '../text/span.js'
import type { ArmContext } from './arms.js'
import { type UseContext, usesInRegion } from './binding-uses.js'
import { isAllCaps } from './classify.js'
import { type Condition, conditionAround, missingSemicolon, takesChain } from './conditions.js'
import { lastCalls } from './control-flow.js'
import { labelProblems, settleConstants } from './label-sets.js'
import { type ReadLabel, readPatternLabel } from './labels.js'
import { constPatternParts } from './masks/const-pattern.js'
import { hidingBindings, misreadBindings } from './misread-bindings.js'
import type { Arm, BindingUse, Label, PatternSwitch, Subject } from './model.js'
import { bindingsOf, boundNames, headsOf, markInvalid } from './pattern-parts.js'
import { isReferencedIn } from './references.js'
import { comparedAfter, extraInSubject } from './single-mistakes.js'
import { readSubject } from './subjects.js'
import { variableScope } from './switch-form.js'
import { precedingTest } from './test-chains.js'
import { occurrences, type Path } from './tree.js'

type Node = TypeScript.Node

type ConstStatement = TypeScript.IfStatement | TypeScript.VariableStatement

/** The pattern and the subject, as their masks have them. */
function partsOfConst(
  ts: typeof TypeScript,
  node: ConstStatement,
): [TypeScript.Expression, TypeScript.Expression] {
  if (ts.isVariableStatement(node)) return constPatternParts(node)
  const { left, right } = node.expression as TypeScript.BinaryExpression
  return [left, right]
}

export interface Single {
  readonly path: Path
  readonly keyword: Span
  readonly subject: TypeScript.Expression
  readonly read: ReadLabel
  readonly label: Label
  readonly condition: Condition | undefined
}

/** Reads the patterns, and puts the names that they bind in scope. */
export function findSingles(
  { tree, scopes, labels }: UseContext & { readonly labels: Map<Node, Label> },
  paths: readonly Path[],
): Single[] {
  const { ts } = tree
  return paths.map((path) => {
    const node = path[0] as TypeScript.BinaryExpression | ConstStatement
    const isTest = ts.isBinaryExpression(node)
    const [written, subject] = isTest ? [node.right, node.left] : partsOfConst(ts, node)
    const { start } = tree.span(isTest ? node.operatorToken : node)
    const keyword = spanOf(start, start + (isTest ? 'is' : 'const').length)
    const end = Math.max(
      keyword.end,
      tree.span((written as TypeScript.ParenthesizedExpression).expression).end,
    )
    const read = readPatternLabel(tree, spanOf(start, end), written)
    const doubt = isTest
      ? comparedAfter(tree, written, read.label.pattern)
      : extraInSubject(tree, node, subject, read.label.pattern)
    if (doubt)
      read.problems.unshift({
        ...doubt,
        mutes: [
          { span: tree.span(path[isTest ? 0 : 1] ?? node), names: boundNames(read.label.pattern) },
          { span: tree.span(node) },
        ],
      })
    const label = doubt
      ? { ...read.label, pattern: { kind: 'invalid' as const, span: read.label.pattern.span } }
      : settleConstants([read], false)[0]!
    labels.set(written, label)
    const names = boundNames(label.pattern)
    const condition = isTest ? conditionAround(ts, path) : undefined
    if (!isTest) scopes.bindConstants(node, names)
    for (const [region] of condition?.regions ?? []) scopes.bindTest(node, region!, names)
    return { path, keyword, subject, read, label, condition }
  })
}

interface Parts extends Pick<PatternSwitch, 'span' | 'form' | 'subject' | 'bodyStart'> {
  readonly body: Span
  readonly uses: readonly BindingUse[]
  readonly isRead: (name: string) => boolean
}

export function readSingle(
  context: ArmContext,
  single: Single,
  problems: Problem[],
  warnings: Problem[],
): PatternSwitch {
  const { tree, scopes, wrappers } = context
  const { ts } = tree
  const { path, keyword, read } = single
  const isTest = ts.isBinaryExpression(path[0]!)
  const own: Problem[] = []
  const { body, uses, isRead, ...parts } = (isTest ? readTest : readConstElse)(context, single, own)
  let { label } = single
  if (label.isFallback) {
    own.push(problem('misplacedFallback', label.pattern.span))
    label = { ...label, isFallback: false, pattern: markInvalid(label.pattern) }
  }
  const arm: Arm = {
    labels: [label],
    body,
    value: undefined,
    thrown: undefined,
    uses,
    clashes: isTest
      ? boundNames(label.pattern).filter((name) => context.clashes.has(path, name))
      : [],
    endsInSemicolon: true,
    mayComplete: true,
    breaks: [],
    declared: [],
  }
  // A `const` is in the scope that it declares its names in.
  const around = isTest ? path : path.slice(2)
  const spelling = labelProblems([read], undefined, body)
  if (own.length === 0)
    own.push(...misreadBindings(tree.text, arm, (name) => !!scopes.scopeOf(around, name)))
  problems.push(...(spelling.length > 0 ? spelling : own))
  warnings.push(
    ...hidingBindings(arm, (name) => scopes.isVariable(around, name, wrappers) && !isRead(name)),
  )
  return {
    ...parts,
    keyword,
    closeBrace: spanOf(parts.span.end),
    arms: [arm],
    cause: undefined,
    classes: path.filter(ts.isClassLike).map(({ name }) => name?.text ?? ''),
    // A capital is rather a class.
    namesOfValues: headsOf(label.pattern)
      .flatMap((head) => (head.kind === 'case' && isTest ? head.name.text : []))
      .filter((name) => isAllCaps(name) || (!/^\p{Lu}/u.test(name) && scopes.scopeOf(path, name))),
  }
}

const follows = ({ tree, labels, forms }: ArmContext, path: Path): number | undefined =>
  precedingTest(
    tree,
    path,
    (node) => labels.has(node),
    (node) => forms.has(node),
  )

function readTest(context: ArmContext, single: Single, problems: Problem[]): Parts {
  const { tree, wrappers, forms, assignments } = context
  const { ts } = tree
  const { path, keyword, label, condition } = single
  const node = path[0]!
  const span = spanOf(tree.span(node).start, label.span.end)
  const names = boundNames(label.pattern)
  const [binding] = bindingsOf(label.pattern)
  if (binding && !condition?.mayBind) {
    // The code after it was surely meant to see the names.
    const block = path.find((each) => ts.isFunctionLike(each) || 'statements' in each)!
    const mutes = [{ span: spanOf(binding.span.start, tree.span(block).end), names }]
    problems.push({ ...problem('cannotBind', binding.span, binding.name), mutes })
  }

  const regions = condition?.regions.map(([region]) => tree.span(region!)) ?? []
  const all =
    condition?.regions.flatMap((region) => usesInRegion(context, region, node, names)) ?? []
  const feedsBack = assignments.feedsBack(path, single.subject)
  const body = condition?.body && tree.span(condition.body)
  const isInBody = (use: BindingUse): boolean => !!body && contains(body, use.span.start)
  // The variable keeps what a later operand has shown of its properties, and a loop needs no type
  // for it in advance. Otherwise a constant serves better.
  const suspends = !!body && /\bswitch\b[^]*\b(await|yield)\b/.test(slice(tree.text, body))
  const constants = names.filter((name) => {
    const own = all.filter((use) => use.name === name)
    const inside = own.filter(isInBody)
    const prefersVariable = !suspends && (feedsBack || inside.length < own.length)
    return (
      inside.length > 0 &&
      (!prefersVariable || inside.some((use) => use.needsConstant || use.capture))
    )
  })
  const uses = all.filter((use) => !isInBody(use) || !constants.includes(use.name))
  for (const { span, name, needsConstant, capture, isAssigned, isInFunction } of uses) {
    if (needsConstant && (isAssigned || (isInFunction && !capture)))
      problems.push({
        ...problem('bindingNeedsStatement', span, name, isAssigned),
        mutes: [{ span }, { span: label.span, names }],
      })
  }

  return {
    span,
    form: {
      kind: 'is',
      follows: follows(context, path),
      scope: variableScope(tree, path, wrappers, forms) ?? {
        kind: 'operand',
        span: tree.span(condition?.whole ?? node),
      },
      feedsBack,
      isInLoop: !!assignments.loopAround(path),
      isBare: takesChain(ts, path),
      missingSemicolon: missingSemicolon(tree, path),
      regions,
      constants: body && constants.length > 0 ? { body, names: constants } : undefined,
    },
    subject: readSubject(tree, single.subject),
    bodyStart: keyword.end,
    body: spanOf(span.end, regions.at(-1)?.end ?? span.end),
    uses,
    isRead: (name) => all.some((use) => use.name === name),
  }
}

function readConstElse(context: ArmContext, single: Single, problems: Problem[]): Parts {
  const { tree, forms } = context
  const { ts } = tree
  const { path, keyword, label } = single
  const [node, parent] = path as [ConstStatement, Node]
  const otherwise = ts.isIfStatement(node) ? node.elseStatement : undefined
  if (!('statements' in parent)) problems.push(problem('constElseOutsideBlock', keyword))
  const span = tree.span(node)
  const body = spanOf(span.end, tree.span(parent).end)
  const start = otherwise
    ? tree.unmask(otherwise.pos - 'else'.length, otherwise.pos).start
    : tree.span(single.subject).end
  const mentions = (where: Span, name: string): boolean =>
    !occurrences(slice(tree.text, where), name).next().done
  const shadows =
    (ts.isBlock(parent) || ts.isCaseOrDefaultClause(parent)) &&
    boundNames(label.pattern).some((name) =>
      isReferencedIn(tree, otherwise ? [single.subject, otherwise] : [single.subject], name),
    )
  // A name that is about to be shadowed is copied first.
  const copied = (subject: Subject): Subject =>
    subject.kind === 'list'
      ? { ...subject, items: subject.items.map(copied) }
      : subject.kind === 'name' &&
          boundNames(label.pattern).includes(slice(tree.text, subject.span))
        ? { kind: 'expression', span: subject.span, isCompoundLiteral: false, reference: undefined }
        : subject
  return {
    span,
    form: {
      kind: 'constElse',
      follows: follows(context, path),
      elseKeyword: spanOf(start, otherwise ? start + 'else'.length : span.end),
      otherwise:
        otherwise && spanOf(Math.max(start + 'else'.length, tree.span(otherwise).start), span.end),
      lastCalls: lastCalls(tree, otherwise, (each) => forms.has(each))?.map((each) =>
        tree.span(each),
      ),
      shadowsUntil: shadows ? body.end : undefined,
    },
    subject: copied(readSubject(tree, single.subject)),
    bodyStart: start,
    body,
    uses: [],
    isRead: (name) => mentions(body, name),
  }
}
