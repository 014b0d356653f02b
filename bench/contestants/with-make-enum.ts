// The programs for either `makeEnum`. They match as the manual of ts-enums does, on `x.case`, so
// only construction differs from the programs written by hand.
import type { makeEnum as MakeEnum } from '@casework/runtime'
import plain, { type Event, type State, type Term, type Tree } from './by-hand.js'
import type { Contestant } from './contestant.js'

type Programs = Contestant<Term, Tree, State, Event>

export function withMakeEnum(
  makeEnum: typeof MakeEnum,
): Pick<Programs, 'terms' | 'evaluate' | 'events'> {
  const [Term, Event] = [makeEnum<Term>(), makeEnum<Event>()]
  return {
    terms: {
      number: (value) => Term.number(value),
      input: () => Term.input(undefined),
      negate: (term) => Term.negate(term),
      add: (left, right) => Term.add([left, right]),
      multiply: (left, right) => Term.multiply([left, right]),
      choose: (test, positive, other) => Term.choose([test, positive, other]),
    },
    evaluate: plain.evaluate,
    events: {
      start: () => Event.start(undefined),
      succeed: (value) => Event.succeed(value),
      fail: (code) => Event.fail(code),
      reset: () => Event.reset(undefined),
    },
  }
}
