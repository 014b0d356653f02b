// A switch that only tells cases apart is written as one would by hand: a statement as
// `switch (x.case)`, and an expression as a call of `match`.
import { startsLine } from '../../../text/lines.js'
import type { Type } from 'typescript'
import { functionUses } from '../../../syntax/control-flow.js'
import type { Arm, CasePattern, Pattern } from '../../../syntax/model.js'
import { boundNames } from '../../../syntax/pattern-parts.js'
import { spanOf } from '../../../text/span.js'
import type { Changes } from '../../edits/changes.js'
import { memberName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { constituents } from '../../escape/types.js'
import { descendants } from '../../project/snapshot.js'
import { casesOf } from '../../to/variant/case-types.js'
import type { Source } from './source.js'
import { blockContent, type SwitchText, valueOf } from './switch-text.js'

interface FlatArm {
  readonly arm: Arm
  /** The cases of each label; none for a catch-all. */
  readonly cases: readonly (readonly string[])[]
  /** What the payload is bound to: a name, or a destructuring. */
  readonly binding: string | undefined
}

interface Flat {
  readonly changes: Changes
  readonly text: SwitchText
  readonly arms: readonly FlatArm[]
  readonly isNullable: boolean
}

export function writeFlatSwitch(changes: Changes, text: SwitchText): void {
  const { snapshot } = changes
  const { source, statement } = text
  const type = text.typeOf(statement.subject)
  const cases = casesOf(snapshot, type)
  const notFlat = text.refuse()
  if (!cases) throw notFlat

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
  const flat = { changes, text, arms, isNullable }
  const parts = statement.form.kind === 'statement' ? asSwitch(flat) : asMatch(flat)
  if (!parts) throw notFlat
  changes.edit(source.file, statement.span, ...parts)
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
    if (only.trailing.length > 0) return false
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

function asSwitch({ changes, text, arms, isNullable }: Flat): Part[] | undefined {
  const { source, statement, path, indent } = text
  const { step, semicolon, quote } = source.written.layout
  const { subject } = statement
  const [labelIndent, bodyIndent] = [indent + step, indent + step + step]
  const hasCatchAll = arms.at(-1)?.cases.at(-1)?.length === 0
  const isFallback = arms.at(-1)?.arm.labels.some((label) => label.isFallback)

  const written = source.textOf(subject.span)
  const isDirect =
    (subject.kind !== 'expression' && !text.shadows(written)) ||
    (hasCatchAll && !isFallback && arms.every(({ binding }) => !binding))
  const name = isDirect ? written : text.temporary('subject')
  const isInList = path[1] && 'statements' in path[1]
  if (subject.kind === 'list' || !(isDirect || isInList)) return undefined

  const isOperand = subject.kind !== 'expression' || /^[\w$.]+(\([^()]*\))?$/.test(name)
  const value: Part[] = !isDirect ? [name] : isOperand ? [subject.span] : ['(', subject.span, ')']
  const clauses = arms.flatMap(({ arm, cases, binding }, index): Part[] => {
    const labels = arm.labels.flatMap((label, at) => {
      const written = (cases[at] ?? []).map((each) => `case ${quote(each)}:`)
      return [...text.lineFor(label, labelIndent), written.join(`\n${labelIndent}`) || 'default:']
    })
    const isBlock = text.isBlock(arm)
    const end = text.semicolonBefore(arm)
    const statements: Part[] = [
      ...(binding ? [`const ${binding} = ${name}.p${end}`] : []),
      ...(isFallback && index === arms.length - 1 ? [`${name} satisfies never${end}`] : []),
      ...text.contentOf(arm).map((span) => source.moved(span, bodyIndent)),
      ...(arm.mayComplete && !(hasCatchAll && index === arms.length - 1)
        ? [`break${semicolon}`]
        : []),
    ]
    const needsBraces = isBlock || binding !== undefined || arm.declared.length > 0
    const staysOnLine =
      !needsBraces &&
      statements.length === 1 &&
      !source.textOf(arm.body).includes('\n') &&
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
  const mayBeMissing = isNullable || isFallback || !changes.snapshot.project.is('strictNullChecks')
  return [
    ...(isDirect ? [] : [`const ${name} = `, subject.span, `${semicolon}\n${indent}`]),
    'switch (',
    ...value,
    `${mayBeMissing ? '?.' : '.'}case) {`,
    ...clauses,
    ...text.closingComments(labelIndent),
    hasCatchAll ? '' : noMatch(),
    `\n${indent}}`,
  ]
}

function asMatch({ changes, text, arms, isNullable }: Flat): Part[] | undefined {
  const { source, statement, path, indent } = text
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

  const inner = indent + layout.step
  const isOneLine = !source.textOf(statement.span).includes('\n')
  const entries = arms.flatMap(({ arm, cases, binding }, index): Part[] => {
    const [name] = cases.flat()
    const body = source.moved(text.bodyOf(arm, valueOf(source, arm).end), inner)
    const startsOwnLine = startsLine(source.text, body.start)
    const value: Part[] = arm.last
      ? [
          ...source
            .commentsIn(text.bodyOf(arm, arm.body.start))
            .flatMap((each) => [' ', each, `\n${inner}`]),
          ` {\n${inner}${layout.step}`,
          ...blockContent(source, arm, 'return ', inner + layout.step),
          `\n${inner}}`,
        ]
      : arm.thrown
        ? [
            ` {\n${inner}${layout.step}`,
            source.moved(body, inner + layout.step),
            `${layout.semicolon}\n${inner}}`,
          ]
        : startsOwnLine
          ? [`\n${inner}${layout.step}`, source.moved(body, inner + layout.step)]
          : [' ', body]
    return [
      ...(isOneLine ? [' '] : text.lineFor(arm.labels[0]!, inner)),
      `${name === undefined ? '_' : memberName(name, layout)}: (${binding ?? ''}) =>`,
      ...value,
      isOneLine && index === arms.length - 1 ? '' : ',',
      spanOf(arm.body.end, source.afterComments(arm.body.end)),
    ]
  })
  const head = [`${changes.runtime(source.file, 'match')}(`, statement.subject.span, ', {']
  return [...head, ...entries, ...text.closingComments(inner), isOneLine ? ' })' : `\n${indent}})`]
}
