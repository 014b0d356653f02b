// Prints a match as statements: a plain `switch` where one value is compared with several, and `if`s.
//
//   switch (m?.case) { case "some": { const x = m.p; body; break } case "none": { body; break } default: throw }
import { type Dispatch, flatClauses, subjectsReadByAll, withDispatches } from '../match/dispatch.js'
import {
  type Branch,
  firstLeaf,
  isComplete,
  leavesOf,
  type Outcome,
  patternsSharing,
  takesAll,
} from '../match/tree.js'
import type { Arm, PatternSwitch } from '../syntax/model.js'
import { type Code, code, forChecker, from } from '../text/edits.js'
import { spanOf } from '../text/span.js'
import { type ArmContext, hasVariables, printArm } from './arm.js'
import { requireFewConditions } from './limits.js'
import type { Lowering } from './lowering.js'
import { coversAllCases, matchError } from './no-match.js'
import { comparedValue } from './operands.js'
import { createPrinter, Known } from './printer.js'
import { markPassed, reach, requirePresent } from './reach.js'
import { Slots } from './slots.js'
import { allOf, someRun } from './steps.js'
import { type Frame, frameOf } from './switch-frame.js'
import { Temporaries } from './temporaries.js'
import { ofTest, printSelector, printTests } from './tests.js'

/** TypeScript recurses along a chain of `else`. */
const longestElse = 32

type Item = Branch | Dispatch

const startOf = (item: Item): number =>
  firstLeaf('clauses' in item ? item.clauses[0]!.branch : item).arm.labels[0]!.span.start

/** Where in the printed code a branch stands. */
interface Place {
  readonly known: Known
  /** Whether the match is over when this code ends. */
  readonly isTail: boolean
  /** Whether a plain `break` here leaves the match. */
  readonly ownsBreak: boolean
  readonly isAfterElse?: boolean
  /** How many conditions lead here. */
  readonly depth: number
}

/** @param depth how many pattern switches enclose this one */
export function lowerToStatements(
  lowering: Lowering,
  statement: PatternSwitch,
  depth: number,
  frame: Frame = frameOf(lowering, statement),
): void {
  const printer = createPrinter(lowering, statement, new Temporaries(lowering), false)
  const slots = new Slots(lowering.edits, printer.match.labels)
  new StatementPrinter({
    printer,
    slots,
    frame,
    suffix: depth > 0 ? String(depth + 1) : '',
  }).print()
}

class StatementPrinter {
  private label: string | undefined
  /** Whether all that was printed at the top is one `switch`. */
  private isOneSwitch = false

  constructor(private readonly context: ArmContext) {}

  print(): void {
    const { printer, slots, frame } = this.context
    const { lowering, match, subject, temporaries } = printer
    const { statement, branches } = match
    const flat = flatClauses(match)
    const { isLinted } = lowering.hints
    const end = spanOf(statement.closeBrace.start, frame.span.end)
    // To a linter an endless loop ends the flow as well, and no rule asks for a type in it.
    const fail = (lead: Code): void => {
      slots.replace(end, statement.keyword)
      slots.write(lead, isLinted ? 'for (;;);' : code`throw ${matchError(printer, flat)}`)
    }
    const mayFail = !takesAll(branches)
    const beforeRest =
      flat && !isLinted && !mayFail ? forChecker(code`${coversAllCases(printer, flat)}; `) : ''
    const place = { known: new Known(), isTail: true, ownsBreak: false, depth: 0 }
    // With `null` out of the way first, the arms can leave by a plain `break`.
    const throwsFirst =
      !!flat &&
      mayFail &&
      statement.arms.some((arm) => this.endsNormally(arm) || arm.breaks.length > 0)
    if (throwsFirst && !isLinted) {
      slots.moveTo(startOf(branches[0]!))
      const absent = code`${subject.whole()} === null || ${subject.whole()} === undefined`
      slots.write(
        from(statement.keyword, code`if (${absent}) throw ${matchError(printer)}; `, 'test'),
      )
    }
    if (throwsFirst || (flat && isLinted)) place.known.add('present', match.subject)
    this.printItems(withDispatches(branches, !!flat), place, mayFail ? fail : undefined, beforeRest)
    if (!mayFail) slots.replace(end, statement.keyword)

    const isBare =
      this.isOneSwitch && !throwsFirst && !subject.hasPrelude() && temporaries.locals.length === 0
    const hasBraces = !!this.label || !(isBare || frame.isFunction)
    slots.write(hasBraces ? ' }' : '', frame.close)
    const label = this.label ? `${this.label}: ` : ''
    subject.finish(frame.span.start, [
      frame.open,
      label,
      hasBraces ? '{ ' : '',
      temporaries.declareLocals(),
    ])
  }

  /**
   * @param fail prints what follows the last item
   * @param beforeRest goes at the start of a `default` clause
   */
  private printItems(
    items: readonly Item[],
    place: Place,
    fail?: (lead: Code) => void,
    beforeRest: Code = '',
  ): void {
    const { printer, slots } = this.context
    // A chain of `else` saves each arm its `break`.
    const isChain =
      place.isTail &&
      items.length <= longestElse &&
      items.every(
        (item) =>
          !('clauses' in item) && isComplete(item) && !(item.leaf && hasVariables(item.leaf)),
      ) &&
      items.some((item) =>
        leavesOf<Outcome>(item as Branch).some(({ arm }) => this.endsNormally(arm)),
      )
    let { depth } = place

    for (const [index, item] of items.entries()) {
      const isLast = index === items.length - 1 && !fail
      slots.moveTo(startOf(item))
      if (index > 0) slots.write(isChain ? 'else ' : beforeRest)
      depth += 'clauses' in item ? 1 : Math.min(item.tests.length, 2)
      requireFewConditions(printer.match.statement, depth)
      if (!('clauses' in item)) {
        this.printBranch(
          item,
          {
            ...place,
            depth,
            isTail: place.isTail && (isLast || isChain),
            isAfterElse: isChain && index > 0,
          },
          isLast,
        )
        continue
      }
      const printRest = isLast
        ? undefined
        : (inside: Place): void => {
            const next = items[index + 1]
            const opening = ['default: ', beforeRest]
            if (!next) return fail!(opening)
            slots.moveTo(startOf(next))
            slots.write(opening)
            this.printItems(items.slice(index + 1), inside, fail)
          }
      if (!this.printDispatch(item, { ...place, depth }, printRest)) continue
      this.isOneSwitch = place.depth === 0 && index === 0
      return
    }
    fail?.(isChain ? 'else ' : '')
  }

  private printBranch(branch: Branch, outer: Place, isLast: boolean): void {
    const { printer, slots } = this.context
    const place = { ...outer, known: new Known(outer.known) }
    const { tests } = branch
    if (branch.leaf)
      return printArm(this.context, branch.leaf, {
        ...place,
        tests,
        isLast,
        exit: () => this.exit(place),
      })
    const way = firstLeaf<Outcome>(branch).ways[0]!
    if (tests.length > 0)
      slots.write(code`if (${allOf(printTests({ printer, way }, tests, place.known))}) `)
    slots.write('{ ')
    this.printItems(withDispatches(branch.branches), {
      ...place,
      isTail: place.isTail && takesAll(branch.branches),
    })
    slots.write(' }')
  }

  /** Says whether it has printed the rest as well, in its `default` clause. */
  private printDispatch(
    { clauses }: Dispatch,
    place: Place,
    printRest?: (inside: Place) => void,
  ): boolean {
    const { printer, slots } = this.context
    const all = clauses.flatMap(({ labels }) => labels)
    const [first, known] = [all[0]!, new Known(place.known)]
    // An engine compares `x.case` quicker than `x?.case`, which may be of two types. And TypeScript would go
    // through every case at each use of `x`.
    const before = reach(printer, first, known, false)
    for (const other of subjectsReadByAll(
      printer.match.subject,
      clauses.map(({ branch }) => branch),
    ))
      before.push(...requirePresent(printer, other, known))
    const condition = (): Code =>
      code`if (${allOf(before.map((each) => (someRun(before) ? each : { code: each.code })))}) `
    const head = before.length === 0 ? '' : someRun(before) ? condition() : forChecker(condition())
    slots.write(
      from(
        printer.match.statement.keyword,
        code`${head}switch (${printSelector(printer, first, known)}) { `,
        'test',
      ),
    )
    markPassed(first, known)

    // What fails the condition, or the tests of a clause, does not get to `default`.
    const takesRest =
      !!printRest && before.length === 0 && clauses.every(({ branch }) => takesAll([branch]))
    const ownsBreak = place.isTail && takesRest
    for (const { labels, branch } of clauses) {
      const inside = new Known(known, labels.length > 1)
      for (const label of labels) {
        slots.moveTo(label.pattern.span.start)
        const value = comparedValue(printer.lowering, label.pattern, patternsSharing(label))
        slots.write(ofTest(printer, label, inside, code`case ${value}: `))
      }
      const inClause = { ...place, known, isTail: false, ownsBreak, isAfterElse: false }
      if (branch.branches && branch.tests.length === 0)
        this.printItems(withDispatches(branch.branches), inClause)
      else this.printBranch(branch, inClause, true)
      if (!takesAll([branch])) slots.write(' break;')
    }
    if (takesRest) printRest({ ...place, ownsBreak })
    // Even an empty clause tells TypeScript that what follows can be reached.
    else if (before.length === 0) slots.write(forChecker(' default:'))
    slots.write(' }')
    return takesRest
  }

  private endsNormally(arm: Arm): boolean {
    return arm.mayComplete || !!(this.context.frame.assigns && arm.value)
  }

  private exit({ ownsBreak }: Place): string {
    const { printer, suffix } = this.context
    return ownsBreak ? 'break' : `break ${(this.label ??= printer.lowering.fresh('match', suffix))}`
  }
}
