// A switch with nested patterns or guards becomes a chain of `if`s.
import { alternativesIn } from '../../../lower/steps.js'
import type { Arm, Subject } from '../../../syntax/model.js'
import { type Span, spanOf } from '../../../text/span.js'
import type { Changes } from '../../edits/changes.js'
import { continuesLine, joined, unusedName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { type Conditions, conditionsOf, either, type AccessPath } from './conditions.js'
import { blockContent, type SwitchText, valueOf } from './switch-text.js'

interface Branch extends Conditions {
  readonly arm: Arm
  readonly guard: Span | undefined
}

/** A statement, for a line with this indentation. */
type Statement = (indent: string) => Part[]

const longestCondition = 80

export function writeIfChain(changes: Changes, text: SwitchText): void {
  const { source, statement, path } = text
  const { form, arms } = statement
  const { step, semicolon } = source.written.layout
  // No function can be put round an `await` or a `yield`, so the arms assign their value.
  const suspends = form.kind === 'expression' && (form.awaits || form.yields)
  const target = suspends ? text.initialized() : undefined

  const block = (statements: readonly Statement[], indent: string): Part[] => [
    '{',
    ...statements.flatMap((each) => [`\n${indent}${step}`, ...each(indent + step)]),
    `\n${indent}}`,
  ]
  const constants: Statement[] = []
  const place = placeOf(text, statement.subject, constants)
  const branches = arms.flatMap((arm) => branchesOf(text, arm, place))
  const isCertain = ({ tests, guard }: Branch): boolean => tests.length === 0 && !guard
  if (branches.slice(0, -1).some(isCertain)) throw text.refuse()

  // A guard that needs bindings fails inside its `if`, from where no `else` leads on.
  const isChained = branches.every(({ guard, bindings }) => !guard || bindings.length === 0)
  const mustLeave = (branch: Branch): boolean =>
    !isChained && (target ? !branch.arm.thrown : branch.arm.mayComplete) && !isCertain(branch)
  const breaks = arms.flatMap((arm) => arm.breaks)
  const label = unusedName(changes.ts, source.file, 'matching')
  for (const keyword of breaks) changes.edit(source.file, keyword, `break ${label}`)

  const insideOf = (branch: Branch): Statement[] => {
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
  const links = branches.map((branch): Statement => (indent) => {
    const needsScope =
      (isChained && branches.length > 1) ||
      branch.bindings.length + branch.arm.declared.length > 0 ||
      text.isBlock(branch.arm)
    const inside = insideOf(branch)
    if (isCertain(branch) && !needsScope && inside.length > 0) {
      return joined(
        inside.map((each) => each(indent)),
        `\n${indent}`,
      )
    }
    const condition = conditionOf(text, branch, indent)
    const head = condition.length > 0 ? ['if (', ...condition, ') '] : []
    return [...head, ...block(inside, indent)]
  })
  if (!branches.some(isCertain)) {
    const error = `throw new ${changes.runtime(source.file, 'MatchError')}(${spell(place)})${semicolon}`
    links.push((indent) => (isChained ? block([() => [error]], indent) : [error]))
  }

  const chain: Statement = (indent) =>
    joined(
      links.map((link) => link(indent)),
      ' else ',
    )
  const closing: Statement = (indent) => text.closingComments(indent).slice(1)
  const statements = [...constants, ...(isChained ? [chain] : links)]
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

/** Adds a constant for each subject that cannot be read again. */
function placeOf(text: SwitchText, subject: Subject, constants: Statement[]): AccessPath {
  const { source, statement } = text
  if (subject.kind === 'list') {
    return { items: subject.items.map((item) => placeOf(text, item, constants)) }
  }
  const types = text.typesOf(subject)
  const written = source.textOf(subject.span)
  const runsCode =
    statement.subject.kind === 'list' ||
    statement.arms.some(({ labels }) => labels.some(({ guard }) => guard))
  const isStable =
    subject.kind === 'name' && !text.shadows(written) && !(runsCode && text.mayChange(written))
  if (subject.kind === 'this' || isStable) return { code: written, types }

  const stems = statement.subject.kind === 'list' ? ['first', 'second', 'third'] : ['subject']
  const code = text.temporary(stems[constants.length] ?? `item${constants.length + 1}of`)
  const { semicolon } = source.written.layout
  constants.push((indent) => [`const ${code} = `, source.moved(subject.span, indent), semicolon])
  return { code, types }
}

const spell = (place: AccessPath): string =>
  'items' in place ? `[${place.items.map(spell).join(', ')}]` : place.code

/** One branch for an arm if it can be; else one for each alternative, which repeats a short body. */
function branchesOf(text: SwitchText, arm: Arm, place: AccessPath): Branch[] {
  const branches = arm.labels.flatMap(({ pattern, guard }) => {
    const each = alternativesIn(text.stepsOf(pattern)).map((one) => conditionsOf(text, one, place))
    const united = either(each)
    return (united ? [united] : each).map((conditions) => ({ ...conditions, arm, guard }))
  })
  const united = branches.every(({ guard }) => !guard) && either(branches)
  if (united) return [{ ...united, arm, guard: undefined }]
  const isShort = !/\n|\b(switch|break)\b/.test(text.source.textOf(arm.body))
  if (branches.length > 1 && !isShort) throw text.refuse()
  return branches
}

function conditionOf({ source }: SwitchText, branch: Branch, indent: string): Part[] {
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
  const lead = arm.thrown ? '' : giving
  return [
    ...source.commentsIn(text.bodyOf(arm, arm.body.start)).map(moved),
    (indent) =>
      arm.last
        ? [...blockContent(source, arm, giving, indent), trailing]
        : [lead, source.moved(valueOf(source, arm), indent), semicolon, trailing],
  ]
}
