// A switch with nested patterns or guards becomes a chain of `if`s.
import { forChain } from '../../../match/chains.js'
import { type Branch, type Outcome, takesAll, type Test } from '../../../match/tree.js'
import type { Arm, Subject } from '../../../syntax/model.js'
import { type Span, spanOf } from '../../../text/span.js'
import type { Changes } from '../../edits/changes.js'
import { continuesLine, joined, unusedName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import {
  alternativesIn,
  type Conditions,
  conditionsOf,
  either,
  type Reader,
  type Value,
} from './conditions.js'
import { blockContent, type SwitchText, valueOf } from './switch-text.js'

/** One `if` that leads to an arm. */
interface Link extends Conditions {
  readonly arm: Arm
  readonly guard: Span | undefined
}

/** One `if` around several. */
interface Group extends Conditions {
  readonly links: readonly (Link | Group)[]
  readonly guard?: undefined
  /** Whether a value may get past them all. */
  readonly mayFail: boolean
}

/** A statement, for a line with this indentation. */
type Statement = (indent: string) => Part[]

const longestCondition = 80

export function writeIfChain(changes: Changes, text: SwitchText): void {
  const { source, statement, path } = text
  const { form, arms } = statement
  const { step, semicolon } = source.written.layout
  // No function can be put round an `await`, a `yield` or a `return`, so the arms assign their value.
  const suspends = form.kind === 'expression' && (form.awaits || form.yields || form.returns)
  const target = suspends ? text.initialized() : undefined

  const block = (statements: readonly Statement[], indent: string): Part[] => [
    '{',
    ...statements.flatMap((each) => [`\n${indent}${step}`, ...each(indent + step)]),
    `\n${indent}}`,
  ]
  const constants: Statement[] = []
  const subjects = new Map<Subject, Value>()
  const whole = keepSubject(text, statement.subject, constants, subjects)
  const reader = { text, subjects }
  const nested = linksOf(reader, text.match.branches, new Set())
  // A guard that needs bindings fails inside its `if`, from where no `else` leads on.
  const isChained = flattened(nested).every(
    ({ guard, bindings }) => !guard || bindings.length === 0,
  )
  const top = isChained ? linksOf(reader, forChain(text.match.branches), new Set()) : nested
  const branches = flattened(top)
  const mustLeave = (branch: Link): boolean =>
    !isChained &&
    (target ? !branch.arm.thrown && !branch.arm.returns : branch.arm.mayComplete) &&
    !(branch === top.at(-1) && isCertain(branch))
  const breaks = arms.flatMap((arm) => arm.breaks)
  const label = unusedName(changes.ts, source.file, 'matching')
  for (const keyword of breaks) changes.edit(source.file, keyword, `break ${label}`)

  const insideOf = (branch: Link): Statement[] => {
    const { arm, guard, bindings } = branch
    const body = [
      ...statementsOf(text, arm, target ? `${target.name} = ` : 'return '),
      ...(mustLeave(branch) ? [() => [`break ${label}${semicolon}`]] : []),
    ]
    const isFirst = branches.find((each) => each.arm === arm) === branch
    const end =
      guard || (form.kind !== 'statement' && !arm.last) ? semicolon : text.semicolonBefore(arm)
    return [
      ...(isFirst ? commentsOf(text, arm) : []),
      ...bindings.map((binding) => () => [`const ${binding}${end}`]),
      ...(guard && bindings.length > 0
        ? [(indent: string) => ['if (', source.moved(guard, indent), ') ', ...block(body, indent)]]
        : body),
    ]
  }
  const error: Statement = () => [
    `throw new ${changes.runtime(source.file, 'MatchError')}(${whole})${semicolon}`,
  ]
  const print = (list: readonly (Link | Group)[], mustFail: boolean): Statement[] => {
    const links = list.map((link): Statement => (indent) => {
      const inside = 'links' in link ? print(link.links, isChained && link.mayFail) : insideOf(link)
      const needsScope =
        (isChained && list.length > 1) ||
        ('arm' in link &&
          (link.bindings.length + link.arm.declared.length > 0 || text.isBlock(link.arm)))
      const condition = conditionOf(text, link, indent)
      if (condition.length === 0 && !link.guard && !needsScope && inside.length > 0)
        return joined(
          inside.map((each) => each(indent)),
          `\n${indent}`,
        )
      return [
        ...(condition.length > 0 ? ['if (', ...condition, ') '] : []),
        ...block(inside, indent),
      ]
    })
    if (mustFail) links.push((indent) => (isChained ? block([error], indent) : error(indent)))
    return isChained
      ? [
          (indent) =>
            joined(
              links.map((link) => link(indent)),
              ' else ',
            ),
        ]
      : links
  }
  const closing: Statement = (indent) => text.closingComments(indent).slice(1)
  const statements = [...constants, ...print(top, !isCertain(top.at(-1)))]
  if (closing('').length > 0) statements.push(closing)

  const { indent } = text
  const span = 'span' in form ? form.span : statement.span
  const replace = (parts: Part[], start = span.start): void =>
    changes.edit(source.file, spanOf(start, span.end), ...parts)
  if (target) {
    const outer = source.indentOf(target.span)
    const [only, second] = statements
    const head = branches.some(mustLeave) ? `${label}: ` : ''
    const rest = only && !second ? only(outer) : [head, ...block(statements, outer)]
    const declaration = ['let ', target.head, `${semicolon}\n${outer}`]
    return changes.edit(source.file, target.span, ...declaration, ...rest)
  }
  if (form.kind === 'expression') return replace(['(() => ', ...block(statements, indent), ')()'])
  if (form.kind === 'arrow') {
    const arrow = /=>\s*$/.exec(source.text.slice(0, span.start))
    if (!arrow) return replace(block(statements, indent))
    const outer = source.indentOf(spanOf(arrow.index))
    return replace(['=> ', ...block(statements, outer)], arrow.index)
  }
  if (breaks.length > 0 || branches.some(mustLeave)) {
    return replace([`${label}: `, ...block(statements, indent)])
  }
  const home = form.kind === 'return' ? path.findIndex(changes.ts.isReturnStatement) : 0
  const isInList = home >= 0 && 'statements' in (path[home + 1] ?? {})
  // What follows must not be taken into a closing comment, nor continue a line that has no `;`.
  const rest = source.text.slice(span.end)
  const next = rest.slice(changes.ts.getLeadingCommentRanges(rest, 0)?.at(-1)?.end).trimStart()
  const endsLine = /^[ \t]*(\r?\n|$)/.test(rest) && !continuesLine(next)
  const lines = statements.map((each) => each(indent))
  replace(isInList && endsLine ? joined(lines, `\n${indent}`) : block(statements, indent))
}

/** Adds a constant for each subject that cannot be read again, and gives the code of the whole. */
function keepSubject(
  text: SwitchText,
  subject: Subject,
  constants: Statement[],
  values: Map<Subject, Value>,
): string {
  const { source, statement } = text
  if (subject.kind === 'list')
    return `[${subject.items.map((item) => keepSubject(text, item, constants, values)).join(', ')}]`
  const types = text.typesOf(subject)
  const written = source.textOf(subject.span)
  const runsCode =
    statement.subject.kind === 'list' ||
    statement.arms.some(({ labels }) => labels.some(({ guard }) => guard))
  const isStable =
    subject.kind === 'name' && !text.shadows(written) && !(runsCode && text.mayChange(written))
  if (subject.kind === 'this' || isStable)
    return (values.set(subject, { code: written, types }), written)

  const stems = statement.subject.kind === 'list' ? ['first', 'second', 'third'] : ['subject']
  const code = text.temporary(stems[constants.length] ?? `item${constants.length + 1}of`)
  const { semicolon } = source.written.layout
  constants.push((indent) => [`const ${code} = `, source.moved(subject.span, indent), semicolon])
  values.set(subject, { code, types })
  return code
}

/** Whether it takes every value that gets to it. */
const isCertain = (link: Link | Group | undefined): boolean =>
  link?.tests.length === 0 && ('links' in link ? !link.mayFail : !link.guard)

const flattened = (links: readonly (Link | Group)[]): Link[] =>
  links.flatMap((each) => ('links' in each ? flattened(each.links) : each))

function linksOf(
  reader: Reader,
  branches: readonly Branch[],
  outer: ReadonlySet<string>,
): (Link | Group)[] {
  const links = branches.flatMap((branch): (Link | Group)[] => {
    if (branch.leaf) return linksToArm(reader, branch.tests, branch.leaf, outer)
    const present = new Set(outer)
    const conditions = conditionsOf(reader, { tests: branch.tests, bindings: [] }, present)
    const links = linksOf(reader, branch.branches, present)
    if (conditions.tests.length === 0) return links
    return [
      { ...conditions, links, mayFail: !takesAll(branch.branches) && !isCertain(links.at(-1)) },
    ]
  })
  if (links.slice(0, -1).some(isCertain)) throw reader.text.refuse()
  return links
}

/** One for an arm if it can be; else one for each alternative, which repeats a short body. */
function linksToArm(
  reader: Reader,
  own: readonly Test[],
  { arm, ways }: Outcome,
  present: ReadonlySet<string>,
): Link[] {
  const { text } = reader
  const branches = ways.flatMap(({ label: { guard }, tests, bindings }) => {
    const row = { tests: [...own, ...tests], bindings }
    const each = alternativesIn(row).map((one) => conditionsOf(reader, one, new Set(present)))
    return (either(each) ? [conditionsOf(reader, row, new Set(present))] : each).map(
      (conditions) => ({ ...conditions, arm, guard }),
    )
  })
  const united = branches.every(({ guard }) => !guard) && either(branches)
  if (united) return [{ ...united, arm, guard: undefined }]
  const isShort = !/\n|\b(switch|break)\b/.test(text.source.textOf(arm.body))
  if (branches.length > 1 && !isShort) throw text.refuse()
  return branches
}

function conditionOf({ source }: SwitchText, branch: Link | Group, indent: string): Part[] {
  const { tests, bindings } = branch
  const guard = bindings.length === 0 ? branch.guard : undefined
  const [only] = tests
  if (only && tests.length === 1 && !guard) return [only.replace(/^\((.*)\)$/, '$1')]
  const operands: Part[][] = tests.map((test) => [test])
  const inner = indent + source.written.layout.step
  if (guard) {
    const bindsLoosely = only && /[|?,]|[^=!<>]=(?!=)|[<>]{2}=|\byield\b/.test(source.textOf(guard))
    const moved = source.moved(guard, inner)
    operands.push(bindsLoosely ? ['(', moved, ')'] : [moved])
  }
  return tests.join(' && ').length > longestCondition
    ? [`\n${inner}`, ...joined(operands, ` &&\n${inner}`), `\n${indent}`]
    : joined(operands, ' && ')
}

const commentsOf = (text: SwitchText, { labels }: Arm): Statement[] =>
  labels
    .filter((label) => text.commentsAbove(label, '').length > 0)
    .map((label) => (indent) => text.commentsAbove(label, indent).slice(0, -1))

function statementsOf(text: SwitchText, arm: Arm, giving: string): Statement[] {
  const { source, statement } = text
  const trailing = spanOf(arm.body.end, source.afterComments(arm.body.end))
  const moved =
    (span: Span): Statement =>
    (indent) => [source.moved(span, indent)]
  if (statement.form.kind === 'statement') {
    const after = text.isBlock(arm) ? source.commentsIn(trailing) : []
    return [...text.contentOf(arm), ...after].map(moved)
  }
  const { semicolon } = source.written.layout
  const lead = arm.thrown || arm.returns ? '' : giving
  return [
    ...source.commentsIn(text.bodyOf(arm, arm.body.start)).map(moved),
    (indent) =>
      arm.last
        ? [...blockContent(source, arm, giving, indent), trailing]
        : [lead, source.moved(valueOf(source, arm), indent), semicolon, trailing],
  ]
}
