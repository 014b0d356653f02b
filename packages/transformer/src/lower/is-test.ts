// `subject is pattern` becomes a chain of `&&`, which narrows as it would if written by hand:
//
//   let n; ... m?.case === "some" && (n = m.p, true)
import type { IsForm, PatternSwitch } from '../syntax/model.js'
import { type Code, code, copy, from } from '../text/edits.js'
import { spanOf } from '../text/span.js'
import { assignBindings, declareAssumptions, declareBindings, readWay } from './bindings.js'
import type { FunctionVariables } from './function-variables.js'
import type { Lowering } from './lowering.js'
import { createPrinter, Known } from './printer.js'
import { allOf, leading, someRun, surelyTrue } from './steps.js'
import { Variables } from './temporaries.js'
import { type Link, printLinked } from './test-chains.js'

export function lowerIs(
  lowering: Lowering,
  statement: PatternSwitch,
  form: IsForm,
  declared: FunctionVariables,
  link?: Link,
): void {
  const { edits } = lowering
  const { constants, regions } = form
  const variables = new Variables(lowering, true)
  const printer = createPrinter(lowering, statement, variables, true)
  const { match, subject } = printer
  const { tests, leaf } = match.branches[0]!
  const [arm, way] = [leaf!.arm, leaf!.ways[0]!]
  const { bindings } = way

  // Where only the body needs the bindings, and nothing runs before it, it reads them itself.
  const isReadInBody =
    regions.length === 1 &&
    constants?.names.length === bindings.length &&
    !constants.names.some((name) => subject.names.includes(name)) &&
    bindings.every(({ kind }) => kind !== 'alternative') &&
    !form.feedsBack
  // The body's constant takes the name.
  if (!isReadInBody) declared.bind(variables, arm, form.isInLoop, constants?.names)

  const known = new Known()
  const conditions = printLinked({ printer, way }, tests, known, link)
  const found = readWay(printer, arm, way, known)
  const steps = isReadInBody ? [] : assignBindings(printer, found)
  if (steps.length > 0)
    conditions.push({
      code: [surelyTrue[0], leading(steps, ', '), surelyTrue[1]],
      isForChecker: !someRun(steps),
    })
  const [open, close] = form.isBare ? ['', ''] : ['(', ')']
  edits.replace(
    spanOf(statement.bodyStart, statement.span.end),
    from(way.pattern.span, [allOf(conditions), close]),
  )
  if (form.missingSemicolon !== undefined) edits.insert(form.missingSemicolon, ';')
  subject.finish(statement.span.start, open, true)
  declared.addLocals([
    ...(link?.isFirst ? [{ code: link.variable, isForChecker: false }] : []),
    ...variables.locals,
  ])

  if (!constants) return
  const declarations: Code = isReadInBody
    ? from(
        way.pattern.span,
        [declareAssumptions(printer, found), declareBindings(printer, found.reads)],
        'test',
      )
    : bindings
        .filter(({ pattern }) => constants.names.includes(pattern.name))
        .map(({ pattern }) =>
          from(pattern.span, code` const ${copy(pattern.span)} = ${variables.of(pattern).code};`),
        )
  edits.wrap(constants.body, code`{${declarations} `, ' }', true)
}
