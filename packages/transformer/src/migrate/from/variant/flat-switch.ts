// A switch that only tells cases apart is written as one would by hand: a statement as
// `switch (x.case)`, and an expression as a call of `match`.
import type { Type } from 'typescript'
import { functionUses } from '../../../syntax/control-flow.js'
import type { Arm, CasePattern, Label, Pattern, PatternSwitch } from '../../../syntax/model.js'
import { boundNames } from '../../../syntax/pattern-parts.js'
import type { Path } from '../../../syntax/tree.js'
import { type Span, spanOf } from '../../../text/span.js'
import type { Changes } from '../../edits/changes.js'
import { memberName, startsLine, unusedName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { constituents } from '../../escape/types.js'
import { Refusal } from '../../failure.js'
import { descendants } from '../../project/snapshot.js'
import { casesOf } from '../../to/variant/case-types.js'
import type { Source } from './source.js'

interface FlatArm {
  readonly arm: Arm
  /** The cases of each label; none for a catch-all. */
  readonly cases: readonly (readonly string[])[]
  /** What the payload is bound to: a name, or a destructuring. */
  readonly binding: string | undefined
}

interface Flat {
  readonly changes: Changes
  readonly source: Source
  readonly statement: PatternSwitch
  readonly arms: readonly FlatArm[]
  /** The switch in the tree of the user's text, and what is around it. */
  readonly path: Path
  readonly isNullable: boolean
}

export function writeFlatSwitch(changes: Changes, source: Source, statement: PatternSwitch): void {
  const { ts, snapshot } = changes
  const { tree } = source.written
  const type = subjectType(source, statement)
  const cases = type && casesOf(snapshot, type)
  const path = [...tree.pathsWithKeyword('switch', [ts.SyntaxKind.SwitchStatement])].find(
    ([node]) => node && tree.span(node).start === statement.span.start,
  )
  const notFlat = new Refusal(source.file, 'it does more than tell cases apart')
  if (!cases || !path) throw notFlat

  const seen = new Set<string>()
  const arms = statement.arms.map((arm): FlatArm => {
    const isLast = arm === statement.arms.at(-1)
    const heads = arm.labels.map((label): readonly CasePattern[] => {
      const { guard, pattern } = label
      if (!guard && pattern.kind === 'wildcard' && isLast && label === arm.labels.at(-1)) return []
      const all = pattern.kind === 'or' ? pattern.alternatives : [pattern]
      if (guard || !all.every((each) => each.kind === 'case')) throw notFlat
      return all
    })
    const bindings = heads.flat().map((head) => {
      const payload = cases.find(({ name }) => name === head.name.text)?.payload
      if (seen.has(head.name.text) || !alwaysMatches(source, head, payload)) throw notFlat
      seen.add(head.name.text)
      return payloadBinding(source, head)
    })
    if (new Set(bindings).size > 1) throw notFlat
    const names = heads.map((each) => each.map(({ name }) => name.text))
    return { arm, cases: names, binding: bindings[0] }
  })

  const isNullable = snapshot.checker.getNonNullableType(type) !== type
  const flat = { changes, source, statement, arms, path, isNullable }
  const parts = statement.form.kind === 'statement' ? asSwitch(flat) : asMatch(flat)
  if (!parts) throw notFlat
  changes.edit(source.file, statement.span, ...parts)
}

function subjectType(
  { snapshot, file, lowered }: Source,
  { subject }: PatternSwitch,
): Type | undefined {
  const offset = lowered.probes.subjects.get(subject)
  if (offset === undefined) return undefined
  const node = descendants(file, ({ pos, end }) => pos <= offset && offset < end).findLast(
    (each) => each.pos <= offset && offset < each.end,
  )
  return node && snapshot.checker.getTypeAtLocation(node)
}

/** Whether a case's payload pattern takes every payload, as destructuring would. */
function alwaysMatches(
  { snapshot }: Source,
  { fields = [] }: CasePattern,
  payload: Type | undefined,
): boolean {
  const { ts, checker } = snapshot
  const isName = ({ kind }: Pattern): boolean => kind === 'binding' || kind === 'wildcard'
  const [only] = fields
  if (fields.every(isName)) return true
  if (!only || fields.length > 1 || !payload) return false
  if (only.kind === 'array') {
    const length = checker.isTupleType(payload) && payload.getProperty('length')
    return (
      !!length && checker.getTypeOfSymbol(length).isNumberLiteral() && only.elements.every(isName)
    )
  }
  const { Object, Intersection } = ts.TypeFlags
  const isObject = constituents(payload).every(({ flags }) => flags & (Object | Intersection))
  return (
    only.kind === 'object' && isObject && only.properties.every(({ pattern }) => isName(pattern))
  )
}

function payloadBinding(source: Source, head: CasePattern): string | undefined {
  if (boundNames(head).length === 0) return undefined
  const list = (patterns: readonly (Pattern | undefined)[], rest = ''): string =>
    `[${[...patterns.map((each) => (each?.kind === 'binding' ? each.name : '')), rest].join(', ').replace(/[, ]+$/, '')}]`
  const { fields = [] } = head
  const only = fields.length === 1 ? fields[0] : undefined
  if (only?.kind === 'binding') return only.name
  if (only?.kind === 'array')
    return list(only.elements, only.rest?.kind === 'binding' ? `...${only.rest.name}` : '')
  if (only?.kind !== 'object') return list(fields)
  const entries = only.properties.flatMap(({ key, pattern }) => {
    if (pattern.kind !== 'binding') return only.rest ? [`${source.textOf(key.span)}: _`] : []
    return [
      pattern.name === key.text ? pattern.name : `${source.textOf(key.span)}: ${pattern.name}`,
    ]
  })
  return `{ ${[...entries, ...(only.rest ? [`...${only.rest.name}`] : [])].join(', ')} }`
}

/** Starts a label's line, after the blank line and comments that came before it. */
function lineFor({ source, statement }: Flat, label: Label, indent: string): Part[] {
  const ends = statement.arms.flatMap(({ labels, body }) => [
    ...labels.map(({ span }) => span.end),
    source.afterComments(body.end),
  ])
  const from = Math.max(statement.bodyStart, ...ends.filter((end) => end <= label.span.start))
  return [
    source.breakBetween(from, label.span.start, indent),
    ...source.commentsBetween(from, label.span.start, indent),
  ]
}

/** A body with the comments that follow its label, and those that end its last line. */
function bodyOf(source: Source, { labels, body }: Arm, end = source.afterComments(body.end)): Span {
  const after = labels.at(-1)?.span.end ?? body.start
  return spanOf(end - source.text.slice(after, end).trimStart().length, end)
}

function asSwitch(flat: Flat): Part[] | undefined {
  const { changes, source, statement, arms, path, isNullable } = flat
  const { ts } = changes
  const { step, semicolon, quote } = source.written.layout
  const { subject } = statement
  const indent = source.indentOf(statement.span)
  const [labelIndent, bodyIndent] = [indent + step, indent + step + step]
  const hasCatchAll = arms.at(-1)?.cases.at(-1)?.length === 0
  const isFallback = arms.at(-1)?.arm.labels.some((label) => label.isFallback)

  const isDirect =
    subject.kind !== 'expression' ||
    (hasCatchAll && !isFallback && arms.every(({ binding }) => !binding))
  // Each switch of a file has a name of its own, since they may stand in one scope.
  const number = source.lowered.parsed.switches
    .filter((each) => each.subject.kind === 'expression')
    .indexOf(statement)
  const name = isDirect
    ? source.textOf(subject.span)
    : unusedName(ts, source.file, `subject${number > 0 ? number + 1 : ''}`)
  const isInList = path[1] && 'statements' in path[1]
  const isShadowed = arms.some(({ arm }) =>
    [...arm.declared, ...arm.labels.flatMap(({ pattern }) => boundNames(pattern))].includes(name),
  )
  if (isShadowed || subject.kind === 'list' || !(isDirect || isInList)) return undefined

  const isOperand = subject.kind !== 'expression' || /^[\w$.]+(\([^()]*\))?$/.test(name)
  const value: Part[] = !isDirect ? [name] : isOperand ? [subject.span] : ['(', subject.span, ')']
  const clauses = arms.flatMap(({ arm, cases, binding }, index): Part[] => {
    const labels = arm.labels.flatMap((label, at) => {
      const written = (cases[at] ?? []).map((each) => `case ${quote(each)}:`)
      return [...lineFor(flat, label, labelIndent), written.join(`\n${labelIndent}`) || 'default:']
    })
    const text = source.textOf(arm.body)
    const isBlock =
      path[0] &&
      descendants(path[0]).some(
        (node) => ts.isBlock(node) && sameSpan(source.written.tree.span(node), arm.body),
      )
    const inside = text.slice(1, -1)
    const lines: Span[] = isBlock
      ? [
          bodyOf(source, arm, arm.body.start),
          spanOf(
            arm.body.end - 1 - inside.trimStart().length,
            arm.body.start + 1 + inside.trimEnd().length,
          ),
        ]
      : [bodyOf(source, arm)]
    const content = lines
      .map(({ start, end }) =>
        spanOf(start, start + source.text.slice(start, end).trimEnd().length),
      )
      .filter(({ start, end }) => start < end)
    const startsWithBracket = /^[([`]/.test(source.text.charAt(content.at(-1)?.start ?? -1))
    const statements: Part[] = [
      ...(binding ? [`const ${binding} = ${name}.p${startsWithBracket ? ';' : semicolon}`] : []),
      ...(isFallback && index === arms.length - 1
        ? [`${name} satisfies never${startsWithBracket ? ';' : semicolon}`]
        : []),
      ...content.map((span) => source.moved(span, bodyIndent)),
      ...(arm.mayComplete && !(hasCatchAll && index === arms.length - 1)
        ? [`break${semicolon}`]
        : []),
    ]
    const needsBraces = isBlock || binding !== undefined || arm.declared.length > 0
    const staysOnLine =
      !needsBraces &&
      statements.length === 1 &&
      !text.includes('\n') &&
      !startsLine(source.text, arm.body.start)
    return [
      ...labels,
      needsBraces ? ' {' : '',
      ...statements.flatMap((each) => [staysOnLine ? ' ' : `\n${bodyIndent}`, each]),
      needsBraces ? `\n${labelIndent}}` : '',
      isBlock ? spanOf(arm.body.end, source.afterComments(arm.body.end)) : '',
    ]
  })
  const noMatch = (): string =>
    `\n${labelIndent}default:\n${bodyIndent}throw new ${changes.runtime(source.file, 'MatchError')}(${name} satisfies never)${semicolon}`
  return [
    ...(isDirect ? [] : [`const ${name} = `, subject.span, `${semicolon}\n${indent}`]),
    'switch (',
    ...value,
    `${isNullable || isFallback ? '?.' : '.'}case) {`,
    ...clauses,
    ...closingComments(flat, labelIndent),
    hasCatchAll ? '' : noMatch(),
    `\n${indent}}`,
  ]
}

const sameSpan = (left: Span, right: Span): boolean =>
  left.start === right.start && left.end === right.end

function closingComments({ source, statement }: Flat, indent: string): Part[] {
  const from = source.afterComments(statement.arms.at(-1)?.body.end ?? statement.bodyStart)
  const comments = source.commentsBetween(from, statement.closeBrace.start, indent)
  return comments.length > 0 ? [`\n${indent}`, ...comments.slice(0, -1)] : []
}

function asMatch(flat: Flat): Part[] | undefined {
  const { changes, source, statement, arms, path, isNullable } = flat
  const { layout, tree } = source.written
  const { awaits, yields } = functionUses(
    tree,
    path[0] ?? tree.file,
    new Set(
      descendants(tree.file).filter(
        (node) => changes.ts.isFunctionExpression(node) && tree.textOf(node).startsWith('switch'),
      ),
    ),
  )
  const isOneEach = arms.every(
    ({ arm, cases }) =>
      arm.labels.length === 1 && !arm.labels[0]?.isFallback && cases.flat().length < 2,
  )
  if (
    awaits ||
    yields ||
    isNullable ||
    !isOneEach ||
    arms.some(({ cases }) => cases.flat().includes('__proto__'))
  )
    return undefined

  const indent = source.indentOf(statement.span)
  const inner = indent + layout.step
  const isOneLine = !source.textOf(statement.span).includes('\n')
  const entries = arms.flatMap(({ arm, cases, binding }, index): Part[] => {
    const [name] = cases.flat()
    const text = source.textOf(arm.body)
    const end = arm.body.start + text.replace(/\s*;$/, '').length
    const body = source.moved(bodyOf(source, arm, end), inner)
    const startsOwnLine = startsLine(source.text, body.start)
    const value: Part[] = /^throw\b/.test(text)
      ? [
          ` {\n${inner}${layout.step}`,
          source.moved(body, inner + layout.step),
          `${layout.semicolon}\n${inner}}`,
        ]
      : startsOwnLine
        ? [`\n${inner}${layout.step}`, source.moved(body, inner + layout.step)]
        : [' ', body]
    return [
      ...(isOneLine ? [' '] : lineFor(flat, arm.labels[0]!, inner)),
      `${name === undefined ? '_' : memberName(name, layout)}: (${binding ?? ''}) =>`,
      ...value,
      isOneLine && index === arms.length - 1 ? '' : ',',
      spanOf(arm.body.end, source.afterComments(arm.body.end)),
    ]
  })
  const head = [`${changes.runtime(source.file, 'match')}(`, statement.subject.span, ', {']
  return [...head, ...entries, ...closingComments(flat, inner), isOneLine ? ' })' : `\n${indent}})`]
}
