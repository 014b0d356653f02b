// What a value meets that no arm takes.
import { type Clause, valueOf } from '../match/dispatch.js'
import { type Code, code, from } from '../text/edits.js'
import { quote } from '../text/spelling.js'
import type { Printer } from './printer.js'

/** `m satisfies { case: "some" | "none" }`, by which stock `tsc` rejects a flat switch that lacks a case. */
export function coversAllCases({ match, subject }: Printer, clauses: readonly Clause[]): Code {
  const tags = clauses.flatMap(({ labels }) => labels.map((label) => quote(valueOf(label)!)))
  const check = code`${subject.whole()} satisfies { case: ${tags.join(' | ')} }`
  return from(match.statement.keyword, check, 'backstop')
}

/** @param flat the clauses of the switch, if it is a flat one */
export const matchError = (printer: Printer, flat?: readonly Clause[]): Code =>
  code`new ${printer.lowering.value('MatchError')}(${flat ? coversAllCases(printer, flat) : printer.subject.whole()})`
