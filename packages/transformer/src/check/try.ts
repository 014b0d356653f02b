// The checks of `try` that need types.
import { type Problem, problem } from '../diagnostics/catalogue.js'
import type { LoweredFile } from '../lower/lower-file.js'
import type { Try } from '../syntax/model.js'
import { spanOf } from '../text/span.js'
import { casesOf, fieldCount, type Space, tagsOf } from './members.js'
import type { FileTypes, MemberView } from './types.js'

const successes = ['ok', 'some']

export const checkTries = ({ probes }: LoweredFile, types: FileTypes): Problem[] =>
  [...probes.tries].flatMap(([each, offset]) => checkTry(each, offset, types) ?? [])

function checkTry(
  { keyword, operand, inAsyncFunction }: Try,
  offset: number,
  types: FileTypes,
): Problem | undefined {
  const type = types.typeAt(offset)
  const space = type?.members() ?? []
  if (!type || space.length === 0 || space.some(({ kind }) => kind === 'any' || kind === 'error'))
    return undefined
  const { byName } = casesOf(space)
  const found = successes.filter((name) => byName.has(name))
  const hasNoCase = (member: MemberView): boolean => tagsOf(member).length === 0
  if (space.some((member) => hasNoCase(member) && member.property('then'))) {
    const rewrite = {
      description: "Change to 'try await'",
      edits: [{ span: spanOf(operand.start), text: 'await ' }],
    }
    return {
      ...problem('tryOnPromise', keyword, inAsyncFunction),
      rewrite: inAsyncFunction ? rewrite : undefined,
    }
  }
  if (found.length !== 1 || space.some(hasNoCase))
    return problem(
      'tryOnOtherType',
      keyword,
      type.describe(),
      found.length > 1 ? 'both' : found.length === 1 ? 'partly' : 'neither',
    )

  return {
    ...problem('failureNotReturned', keyword, outcomesOf(space).failures),
    mutes: [],
    inPlaceOf: 'passing',
  }
}

/** The type that a `try` gives, and the cases that it passes on, in words. */
export function outcomesOf(space: Space): { payload: string; failures: string[] } {
  const cases = [...casesOf(space).byName]
  const members = cases.flatMap(([name, own]) => (successes.includes(name) ? own : []))
  return {
    payload: payloadsOf(members).join(' | ') || 'any',
    failures: cases.flatMap(([name, own]) =>
      successes.includes(name) ? [] : describeFailure(name, own),
    ),
  }
}

const payloadsOf = (members: Space): string[] => [
  ...new Set(members.map((member) => member.property('p')?.describe() ?? 'undefined')),
]

const describeFailure = (name: string, members: Space): string =>
  members.some((member) => fieldCount(member) > 0)
    ? `${name}(${payloadsOf(members).join(' | ')})`
    : name
