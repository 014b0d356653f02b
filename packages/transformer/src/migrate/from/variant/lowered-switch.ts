// Any other switch keeps the code that the compiler gives it, with plain names and one statement a line.
import { declarationAfter, declarationFrame, frameOf } from '../../../lower/switch-frame.js'
import { lowerToStatements } from '../../../lower/statements.js'
import type { Arm, PatternSwitch } from '../../../syntax/model.js'
import type { Segment } from '../../../text/span-map.js'
import { contains, slice, type Span, spanOf } from '../../../text/span.js'
import type { Changes } from '../../edits/changes.js'
import { PlainLowering, withoutQualifiers } from './plain-lowering.js'
import { Printer } from './printer.js'
import type { Source } from './source.js'
import { valueOf } from './switch-text.js'

/** The generated text of a file in which TypeScript finds errors that the plugin knows to be none. */
export function artefactsOf({ snapshot, file, lowered }: Source): Segment[] {
  const { program } = snapshot.with(new Map([[file.fileName, lowered.code]]))
  return program
    .getSemanticDiagnostics(program.getSourceFile(file.fileName))
    .flatMap(({ start = 0 }) => lowered.map.segmentAt(start) ?? [])
    .filter(({ kind }) => kind !== 'kept')
}

export function writeLoweredSwitch(
  changes: Changes,
  source: Source,
  written: PatternSwitch,
  artefacts: readonly Segment[],
): void {
  const statement = { ...written, arms: written.arms.map((arm) => plainArm(source, written, arm)) }
  const lowering = new PlainLowering(changes, source)
  const declaration = declarationAfter(statement, lowering.noImplicitAny)
  const frame = declaration ? declarationFrame(lowering, declaration) : frameOf(lowering, statement)
  lowerToStatements(lowering, statement, 0, frame)
  const { code, map } = lowering.edits.apply()
  const { span } = frame

  const printer = new Printer(source, source.indentOf(span))
  const breaks = statement.arms.flatMap((arm) => arm.breaks)
  const expressions = [
    statement.subject.span,
    ...statement.arms.flatMap(({ labels }) => labels.flatMap(({ guard }) => guard ?? [])),
  ]
  const bodies = statement.arms.map(({ body }) => body)
  for (const segment of map.segments) {
    const { kind, role, source: from } = segment
    if (kind !== 'kept') {
      const text = slice(code, segment.generated)
      const body = bodies.find((each) => breaks.includes(from) && contains(each, from.start))
      if (body) printer.insideBody(text, body, from)
      else
        printer.generated(
          text,
          artefacts.some((each) => each.role === role && each.source.start === from.start),
        )
      continue
    }
    for (const piece of split(
      spanOf(Math.max(from.start, span.start), Math.min(from.end, span.end)),
      bodies,
    )) {
      const body = bodies.find((each) => contains(each, piece.start))
      if (body) printer.body(piece, body, statement.form.kind === 'statement')
      else if (expressions.some((each) => contains(each, piece.start))) printer.expression(piece)
      else printer.comments(piece)
    }
  }
  changes.edit(source.file, span, ...printer.finish())
}

/** Cuts a span wherever a body starts or ends. */
function split({ start, end }: Span, bodies: readonly Span[]): Span[] {
  const cuts = bodies
    .flatMap((body) => [body.start, body.end])
    .filter((at) => start < at && at < end)
  return [start, ...cuts]
    .map((at, index) => spanOf(at, cuts[index] ?? end))
    .filter((each) => each.start < each.end)
}

function plainArm(source: Source, { form }: PatternSwitch, arm: Arm): Arm {
  // An inner switch is rewritten later, and so cannot be left to return its own value.
  const isInnerSwitch = form.kind !== 'statement' && !arm.value && !arm.thrown && !arm.returns
  return { ...withoutQualifiers(arm), value: isInnerSwitch ? valueOf(source, arm) : arm.value }
}
