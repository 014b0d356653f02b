// `const some(x) = m else return` becomes
//
//   if (m?.case !== "some") { return } const x = m.p;
import type { ConstElseForm, PatternSwitch } from '../syntax/model.js'
import { type Code, code, forChecker, from } from '../text/edits.js'
import { spanOf } from '../text/span.js'
import { declareAssumptions, declareBindings, readWay } from './bindings.js'
import type { Lowering } from './lowering.js'
import { matchError } from './no-match.js'
import { createPrinter, Known } from './printer.js'
import { allOf } from './steps.js'
import { Variables } from './temporaries.js'
import { type Link, printLinked } from './test-chains.js'
import { printTest } from './tests.js'

export function lowerConstElse(
  lowering: Lowering,
  statement: PatternSwitch,
  { elseKeyword, otherwise, lastCalls, shadowsUntil }: ConstElseForm,
  link?: Link,
): void {
  const { edits } = lowering
  // One block may hold several of these, so each temporary has a name of its own.
  const temporaries = new Variables(lowering, true)
  const printer = createPrinter(lowering, statement, temporaries, false)
  const { tests, leaf } = printer.match.branches[0]!
  const [arm, way] = [leaf!.arm, leaf!.ways[0]!]
  const known = new Known()

  const [only, other] = tests
  let failure: Code
  if (!link && !other && (only?.kind === 'tag' || only?.kind === 'equals')) {
    const steps = printTest({ printer, way }, only, known, '!==')
    const before = steps
      .slice(0, -1)
      .map(({ code: piece, isForChecker }) =>
        isForChecker ? forChecker(code`!${piece} || `) : code`!(${piece}) || `,
      )
    failure = [before, steps.at(-1)!.code]
  } else failure = code`!(${allOf(printLinked({ printer, way }, tests, known, link))})`
  const found = readWay(printer, arm, way, known)
  const steps: Code = [
    declareAssumptions(printer, found),
    shadowsUntil === undefined ? '' : ' {',
    declareBindings(printer, found.reads),
  ]

  const variables = found.reads.map(({ binding, value }) =>
    value ? '' : code`let ${temporaries.of(binding).code}; `,
  )
  const test = (): Code =>
    from(way.pattern.span, code`${temporaries.declareLocals()}${variables}if (${failure}) `)
  // This brace closes last, also where the statement ends its block.
  if (shadowsUntil !== undefined) edits.wrap(spanOf(statement.span.start, shadowsUntil), '', ' }')
  if (!otherwise) {
    const noMatch = from(statement.keyword, code`throw ${matchError(printer)};`, 'exit')
    printer.subject.finish(statement.span.start, '')
    return edits.replace(elseKeyword, [test(), noMatch, from(way.pattern.span, steps, 'test')])
  }

  // As an operand, a call makes no dead code of the `throw` that is there for hosts with no types.
  for (const call of lastCalls ?? [])
    edits.wrap(
      call,
      forChecker('void ('),
      forChecker(from(elseKeyword, ' satisfies never)', 'leaving')),
    )
  const noMatch = lastCalls?.length === 0 ? '' : code`; throw ${matchError(printer)}`
  edits.replace(elseKeyword, [test(), from(way.pattern.span, '{')])
  edits.wrap(spanOf(elseKeyword.start, otherwise.end), '', [
    from(elseKeyword, [noMatch, ' }'], 'exit'),
    from(way.pattern.span, steps, 'test'),
  ])
  printer.subject.finish(statement.span.start, '')
}
