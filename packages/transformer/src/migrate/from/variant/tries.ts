// `try` becomes the constant and the `if` that one would write by hand, before its statement.
import { operandSpellings } from '../../../lower/try.js'
import type { Hoisted, Try, TryStatement } from '../../../syntax/model.js'
import { occurrences } from '../../../syntax/tree.js'
import { contains, type Span, spanOf } from '../../../text/span.js'
import type { Changes } from '../../edits/changes.js'
import { continuesLine, freeName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { descendants, type Snapshot } from '../../project/snapshot.js'
import { type Candidate, shortened } from '../../step.js'
import { casesOf } from '../../to/variant/case-types.js'
import { Source } from './source.js'

export const tryCandidates = (snapshot: Snapshot): Candidate[] =>
  Source.all(snapshot).flatMap((source) => {
    const names = namesIn(source)
    return source.lowered.parsed.tries.map((statement): Candidate => {
      const last = statement.hoisted.at(-1)!
      return {
        kind: 'try',
        name: `try ${shortened(source.textOf((last as Try).operand))}`,
        place: source.placeOf(last.span),
        plans: [(changes) => writeTries(changes, source, statement, names)],
      }
    })
  })

/** A constant's name differs from those of the others in its function, and in the functions around that. */
function namesIn(source: Source): Map<Hoisted, string> {
  const { tree } = source.written
  const names = new Map<Hoisted, string>()
  const taken = new Map<unknown, Set<string>>()
  const functions = descendants(tree.file)
    .filter(tree.ts.isFunctionLike)
    .map((node) => tree.span(node))
  for (const hoisted of source.lowered.parsed.tries.flatMap((each) => each.hoisted)) {
    const outermost = functions.find((span) => contains(span, hoisted.span.start))!
    const own = taken.get(outermost) ?? new Set<string>()
    const isTaken = (name: string): boolean =>
      own.has(name) || !occurrences(source.textOf(outermost), name).next().done
    names.set(hoisted, freeName(hoisted.kind === 'try' ? 'result' : 'value', isTaken))
    taken.set(outermost, own.add(names.get(hoisted)!))
  }
  return names
}

function successesOf(source: Source, hoisted: Try): string[] {
  const { snapshot, file, lowered } = source
  const offset = lowered.probes.tries.get(hoisted)!
  const holds = ({ pos, end }: { pos: number; end: number }): boolean =>
    pos <= offset && offset < end
  const type = snapshot.checker.getTypeAtLocation(descendants(file, holds).findLast(holds)!)
  const cases = casesOf(snapshot, snapshot.checker.getBaseConstraintOfType(type) ?? type) ?? []
  const found = ['ok', 'some'].filter((name) => cases.some((each) => each.name === name))
  return found.length > 0 ? found : ['ok', 'some']
}

const extentOf = (each: Hoisted): Span =>
  each.kind === 'target' ? spanOf(each.span.start, each.right.end) : each.span

function writeTries(
  changes: Changes,
  source: Source,
  { span, place, split, hoisted }: TryStatement,
  names: ReadonlyMap<Hoisted, string>,
): void {
  const { step, semicolon, quote } = source.written.layout
  const hasBraces = place !== 'listed' && place !== 'lastInArm'
  const outer = source.indentOf(span)
  const indent = hasBraces ? outer + step : outer
  const standIns = new Map<Hoisted, Part[]>()

  /** The text of a span, with a constant for each hoisted expression in it that has none around it. */
  function replaced({ start, end }: Span): Part[] {
    const parts: Part[] = []
    for (const [each, standIn] of [...standIns].sort(
      ([left], [right]) =>
        extentOf(right).end - extentOf(left).end ||
        extentOf(left).start - extentOf(right).start ||
        hoisted.indexOf(right) - hoisted.indexOf(left),
    )) {
      const extent = extentOf(each)
      if (extent.start < start || extent.end > end) continue
      // The right of `+=` is one operand.
      const right = each.kind === 'target' ? [' (', ...replaced(each.right), ')'] : []
      parts.unshift(...standIn, ...right, spanOf(extent.end, end))
      end = extent.start
    }
    return [spanOf(start, end), ...parts]
  }

  const lines = hoisted.flatMap((each): Part[][] => {
    const name = names.get(each)!
    const declare = (value: Part[]): Part[] => [`const ${name} = `, ...value, semicolon]
    if (each.kind === 'try') {
      const value = replaced(each.operand)
      standIns.set(each, each.isUnused ? [] : [`${name}.p`])
      const failed = successesOf(source, each).map((tag) => `${name}.case !== ${quote(tag)}`)
      return [
        declare(value),
        [`if (${failed.join(' && ')}) return ${name}${each.isUnused ? '' : semicolon}`],
      ]
    }
    const value = replaced(each.span)
    if (each.kind === 'target') {
      standIns.set(each, [...value, ` = ${name} ${source.textOf(each.operator).slice(0, -1)}`])
      return [declare(value)]
    }
    const [open, close, before, after] = operandSpellings[each.kind]
    standIns.set(each, [
      each.kind === 'shorthand' ? source.textOf(each.span) : '',
      before + name + after,
    ])
    return [declare(each.kind === 'effect' ? ['(', ...value, ')'] : [open, ...value, close])]
  })

  const last = hoisted.at(-1) as Try
  const end = Math.max(...hoisted.map((each) => extentOf(each).end))
  const start = split
    ? split.comma.end + source.text.slice(split.comma.end).search(/\S/)
    : span.start
  const lead = split ? `${split.keyword} ` : place.startsWith('arrow') ? 'return ' : ''
  const guard =
    !lead && !semicolon && start < last.span.start && continuesLine(source.text.slice(start))
      ? ';'
      : ''
  const rest = last.isUnused ? [] : [[guard + lead, ...replaced(spanOf(start, end))]]
  const text = [...lines, ...rest].flatMap((line, index) =>
    index > 0 ? [`\n${indent}`, ...line] : line,
  )
  if (hasBraces) changes.edit(source.file, spanOf(span.start), `{\n${indent}`)
  changes.edit(
    source.file,
    spanOf(split?.comma.start ?? start, end),
    split ? `${semicolon}\n${indent}` : '',
    ...text,
  )
  if (hasBraces)
    changes.edit(
      source.file,
      spanOf(span.end),
      `${place.startsWith('arrow') ? semicolon : ''}\n${outer}}`,
    )
}
