// A switch that only tells cases apart is written as one would by hand: a statement as
// `switch (x.case)`, and an expression as a call of `match`.
import { startsLine } from '../../../text/lines.js'
import { unshareAll } from '../../../match/sharing.js'
import { functionUses } from '../../../syntax/control-flow.js'
import type { Arm, CasePattern, Pattern } from '../../../syntax/model.js'
import { boundNames } from '../../../syntax/pattern-parts.js'
import { contains, spanOf } from '../../../text/span.js'
import type { Changes } from '../../edits/changes.js'
import { memberName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { descendants } from '../../project/snapshot.js'
import { casesOf } from '../../to/variant/case-types.js'
import { alternativesIn, conditionsOf, type Reader, type Row } from './conditions.js'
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
  const notFlat = text.refuse()
  if (!casesOf(snapshot, type)) throw notFlat

  const reader = { text, subjects: new Map([[statement.subject, { code: '', types: [type] }]]) }
  const seen = new Set<string>()
  const headOf = (row: Row): CasePattern => {
    const [first] = row.tests
    if (first?.kind !== 'tag' || first.path !== text.match.subject) throw notFlat
    if (seen.has(first.pattern.name.text) || !onlyDestructures(reader, row)) throw notFlat
    seen.add(first.pattern.name.text)
    return first.pattern
  }
  const arms = unshareAll(text.match.branches).map(({ tests, leaf }): FlatArm => {
    const { arm, ways } = leaf!
    if (arm.labels.some((label) => label.guard)) throw notFlat
    const rows = alternativesIn({ tests, bindings: ways[0]!.bindings })
    const endsInCatchAll =
      arm === statement.arms.at(-1) && arm.labels.at(-1)!.pattern.kind === 'wildcard'
    const heads = rows.slice(0, endsInCatchAll ? -1 : undefined).map(headOf)
    const bindings = heads.map((head) => payloadBinding(source, head))
    if (new Set(bindings).size > 1) throw notFlat
    const cases = arm.labels.map((label) =>
      heads.flatMap(({ span, name }) => (contains(label.span, span.start) ? name.text : [])),
    )
    return { arm, cases, binding: bindings[0] }
  })

  const isNullable = snapshot.checker.getNonNullableType(type) !== type
  const flat = { changes, text, arms, isNullable }
  const parts = statement.form.kind === 'statement' ? asSwitch(flat) : asMatch(flat)
  if (!parts) throw notFlat
  changes.edit(source.file, statement.span, ...parts)
}

/** Whether a row tests nothing after its tag, and binds as one level of destructuring would. */
function onlyDestructures(reader: Reader, { tests: [, ...tests], bindings }: Row): boolean {
  const isPart = ({ path }: Row['bindings'][number]): boolean =>
    path.kind === 'payload' || ('of' in path && path.of.kind === 'payload')
  return (
    tests.every(({ kind, path }) => kind !== 'either' && path.kind === 'payload') &&
    bindings.every((each) => isPart(each) && !('after' in each && each.after)) &&
    conditionsOf(reader, { tests, bindings: [] }).tests.length === 0
  )
}

function payloadBinding(source: Source, written: CasePattern): string | undefined {
  if (boundNames(written).length === 0) return undefined
  const nameOf = (part: Pattern): string => boundNames(part)[0] ?? ''
  const list = (patterns: readonly Pattern[], rest = ''): string =>
    `[${[...patterns.map(nameOf), rest].join(', ').replace(/[, ]+$/, '')}]`
  const { fields = [] } = written
  const only = fields.length === 1 ? fields[0] : undefined
  if (only?.kind === 'array')
    return list(only.elements, only.rest?.kind === 'binding' ? `...${only.rest.name}` : '')
  if (only?.kind !== 'object') return only ? nameOf(only) : list(fields)
  const entries = only.properties.flatMap(({ key, pattern }) => {
    const name = nameOf(pattern)
    if (!name && !only.rest) return []
    return [name === key.text ? name : `${source.textOf(key.span)}: ${name || '_'}`]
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
  const mayBeMissing =
    isNullable || text.mayMeetNothing(subject) || !changes.snapshot.project.is('strictNullChecks')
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
    (text.statement.form.kind === 'expression' && text.statement.form.returns) ||
    text.statement.arms.some((arm) => arm.returns) ||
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
