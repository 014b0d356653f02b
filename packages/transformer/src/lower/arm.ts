// An arm as statements: its tests, its bindings, its guard and its body, which stays where it is.
//
//   if (tests) { const x = subject.p; if (guard) { body; break } }
import { choiceConditions, countChoices, isChoice } from '../match/choices.js'
import type { Outcome, Test, Way } from '../match/tree.js'
import type { Arm } from '../syntax/model.js'
import { bindingsOf, firstOfEachName, operandsOf } from '../syntax/pattern-parts.js'
import { type Code, code, copy, forChecker, from } from '../text/edits.js'
import { slice, spanOf } from '../text/span.js'
import { declareAssumptions, declareBindings, readWay } from './bindings.js'
import { Known, type Printer } from './printer.js'
import type { Slots } from './slots.js'
import { allOf, type Step } from './steps.js'
import type { Frame } from './switch-frame.js'
import { printTest } from './tests.js'

export interface ArmContext {
  readonly printer: Printer
  readonly slots: Slots
  readonly frame: Frame
  /** Tells this switch's labels from those of the switches around it. */
  readonly suffix: string
}

export interface ArmPlace {
  readonly tests: readonly Test[]
  readonly known: Known
  /** Whether nothing follows for a value that fails the arm, so that an arm with no test needs no `if`. */
  readonly isLast: boolean
  /** Whether an `else` comes just before. */
  readonly isAfterElse?: boolean
  /** Whether the switch is over when the body ends. */
  readonly isTail: boolean
  /** The statement that leaves the switch. */
  readonly exit: () => string
}

/** Whether the arm's alternatives assign variables, which a block around it must declare. */
export const hasVariables = ({ ways }: Outcome): boolean =>
  ways.some(({ bindings }) => bindings.some(({ kind }) => kind === 'alternative'))

export function printArm(context: ArmContext, outcome: Outcome, place: ArmPlace): void {
  const { printer, slots, frame } = context
  const { edits, text } = printer.lowering
  const { arm, ways } = outcome
  const isBare =
    place.isLast &&
    !place.isAfterElse &&
    !frame.assigns &&
    arm.declared.length === 0 &&
    !/\b(type|interface|try(?! *\{))\b/.test(slice(text, arm.body))
  const close = outcome.searches
    ? printSearch(context, outcome, place.known)
    : enter(context, arm, { ...ways[0]!, tests: place.tests }, place.known, place.isLast, isBare)
  slots.moveTo(arm.labels.at(-1)!.span.start)

  if (arm.value) {
    edits.insert(arm.value.start, from(arm.value, frame.result[0]))
    edits.insert(arm.value.end, frame.result[1])
    if (frame.assigns && !place.isTail)
      edits.insert(arm.value.end, from(undefined, `; ${place.exit()}`, 'exit'))
  }
  for (const keyword of arm.breaks) {
    const exit = place.exit()
    if (exit !== 'break') edits.replace(keyword, exit)
  }
  slots.replace(spanOf(arm.body.end))
  // Only after an error can an arm of an expression run off its end.
  const isStatement = printer.match.statement.form.kind === 'statement'
  if (arm.mayComplete && !(place.isTail && isStatement)) {
    const leave = isStatement ? place.exit() : 'throw undefined'
    slots.write(from(undefined, `${arm.endsInSemicolon ? '' : ';'} ${leave}`, 'exit'))
  }
  slots.write(close || (arm.endsInSemicolon && !arm.mayComplete ? '' : ';'))
}

/**
 * Where a failed guard goes on to another alternative or label of the same body, a search comes
 * first, and hands over the bindings as the guard narrowed them:
 *
 *   arm$: { found$: { if (tests) { const x = ...; if (guard) { x$found = x; break found$ } }
 *                     break arm$ }
 *           const x = x$found; body }
 */
function printSearch(context: ArmContext, { arm, ways }: Outcome, known: Known): string {
  const { printer, slots, suffix } = context
  const { lowering, temporaries } = printer
  const [armLabel, foundLabel] = [lowering.fresh('arm', suffix), lowering.fresh('found', suffix)]
  const all = firstOfEachName(ways.flatMap(({ pattern }) => bindingsOf(pattern)))
  const lets = all.map((binding) => code`let ${temporaries.of(binding, 'found').code}; `)
  slots.write(`${armLabel}: { `, lets, `${foundLabel}: { `)

  for (const way of ways) {
    slots.moveTo(way.label.span.start)
    const close = enter(context, { ...arm, declared: [] }, way, new Known(known), false)
    const own = bindingsOf(way.pattern)
    const handOver = all.map((binding) => {
      const found = own.find((each) => each.name === binding.name)
      const value = found ? copy(found.span) : 'undefined as never'
      return code` ${temporaries.of(found ?? binding, 'found').code} = ${value};`
    })
    slots.write(handOver, ` break ${foundLabel}${close}`)
  }
  // A binding that only the guard reads is not unused.
  const declarations = all.map((binding) => {
    const name = copy(binding.span)
    return code` const ${name} = ${temporaries.of(binding, 'found').code};${forChecker(code` void ${name};`)}`
  })
  slots.write(` break ${armLabel} } {`, declarations)
  return ' } }'
}

/**
 * Tests a label and its guard, and opens the block in which its names are bound. Gives what closes that.
 *
 * @param isBare whether the body, by itself, needs no block
 */
function enter(
  { printer, slots }: ArmContext,
  arm: Arm,
  way: Way,
  known: Known,
  isLast: boolean,
  isBare = false,
): string {
  const { lowering, subject, temporaries } = printer
  const { label, tests, bindings } = way
  const names = bindings.map(({ pattern }) => pattern.name)
  // `case add(step)` on `step`: the payload is read before the name is shadowed.
  const shadowsSubject = [...names, ...arm.declared].some((name) => subject.names.includes(name))
  const assigned = bindings.flatMap(({ kind, pattern }) => (kind === 'alternative' ? pattern : []))
  const taken = operandsOf(way.pattern).map(([root]) =>
    typeof root === 'object' ? slice(lowering.text, root) : root,
  )
  const keepsName = (name: string): boolean =>
    !shadowsSubject && !taken.includes(name) && !arm.clashes.includes(name)
  temporaries.startArm(assigned.map(({ name }) => name).filter(keepsName))

  const heads = printHeads(printer, way, known)
  const found = readWay(printer, arm, way, known)
  const early = shadowsSubject ? found.reads.filter((read) => read.value) : []
  const earlyReads = early.map(
    (read) => code` const ${temporaries.of(read.binding).code} = ${temporaries.valueOf(read)};`,
  )
  const reads = shadowsSubject
    ? found.reads.map((read) => ({ ...read, value: undefined }))
    : found.reads
  // An assumption names what is outside the arm, which the arm may declare anew.
  const isInner =
    early.length > 0 || (found.assumptions.length > 0 && names.length + arm.declared.length > 0)
  const variables = firstOfEachName(assigned).map(
    (each) => code`let ${temporaries.of(each).code}; `,
  )
  const isBlock =
    names.length + found.assumptions.length > 0 || !(label.guard || (isBare && tests.length === 0))
  slots.write(
    variables.length > 0 ? ['{ ', variables] : '',
    tests.length === 0 && !isLast && !label.guard ? code`if (${allOf([])}) ` : heads,
    from(
      undefined,
      [
        isBlock ? '{' : '',
        declareAssumptions(printer, found),
        earlyReads,
        isInner ? ' {' : '',
        declareBindings(printer, reads),
      ],
      'test',
    ),
  )
  if (label.guard) {
    slots.write(isBlock ? ' if (' : 'if (')
    slots.afterGuard(label)
    slots.write(') {')
  }
  return ' }'.repeat([isBlock, variables.length > 0, isInner, label.guard].filter(Boolean).length)
}

/** `if (tests) `, and where a guard may ask for the next alternative, a loop that gives each its turn. */
function printHeads(printer: Printer, way: Way, known: Known): Code {
  const heads: Code[] = []
  let steps: Step[] = []
  const flush = (): unknown => steps.length > 0 && heads.push(code`if (${allOf(steps)}) `)
  for (const test of way.tests) {
    const { pattern } = test
    let turns: Map<object, string> | undefined
    if (way.label.guard && test.kind === 'either' && isChoice(pattern)) {
      const index = printer.temporaries.numbered('choice')
      flush()
      heads.push(`for (let ${index} = 0; ${index} < ${countChoices(pattern)}; ${index}++) `)
      ;[steps, turns] = [[], choiceConditions(pattern, index)]
    }
    steps.push(...printTest({ printer, way, turns }, test, known))
  }
  flush()
  return heads
}
