import { makeEnum, match, type Case, type Choice } from '@casework/runtime'
import { Enum, fromCase, toCase, Variant } from '@casework/runtime/algebraic'

class JobVariants<T> {
  Done = Variant<T>()
  Failed = Variant<{ code: number }>()
  Waiting = null
}
type Job<T> = Enum<JobVariants<T>>
const Job = <T>() => Enum.factory(JobVariants<T>)

const job: Job<string> = Job<string>().Done('a')
const literal: Job<string> = { Waiting: null }
Job<string>().Waiting()
Job<string>().Waiting(null)
Job<string | null>().Done(null)
Job<string>().Done() // error: Expected 1 arguments, but got 0
Job<string>().Done(1) // error: 'number' is not assignable
Job<string>().Other() // error: 'Other' does not exist
const both: Job<string> = { Done: 'a', Waiting: null } // error: is not assignable
const neither: Job<string> = {} // error: is not assignable
const other: Job<number> = job // error: is not assignable
job.Done = 'b' // error: read-only

if (job.Failed !== undefined) {
  const code = job.Failed.code // type: number
}
const all = Enum.match(job, { Done: (text) => text, Failed: ({ code }) => code, Waiting: (data) => data }) // type: string | number | null
const some = Enum.match(literal, { Failed: ({ code }) => code, _: () => 0 }) // type: number
const flag: 'ok' | 'no' = Enum.match(job, { Done: () => 'ok', _: () => 'no' })
Enum.match(job, { Done: () => 1, Failed: () => 2 }) // error: 'Waiting' is missing
Enum.match(job, { Dome: () => 1, _: () => 2 }) // error: is not assignable
Enum.match({ Done: 'a' }, { _: () => 2 }) // error: 'Done' does not exist

const wrap = <T>(value: T): Job<T> => Job<T>().Done(value)
const wrapLiteral = <T>(value: T): Job<T> => ({ Done: value })
const read = <T>(from: Job<T>): T | undefined => from.Done
const orNull = <T>(from: Job<T>) => Enum.match(from, { Done: (value) => value, _: () => null }) // type: <T>(from: Job<T>) => T | null
const inferred = orNull(Job<number>().Done(1)) // type: number | null

const blank: Enum<{ Blank: undefined }> = { Blank: undefined } // error: 'undefined' is not assignable
const empty: Enum<{ Empty: void }> = { Empty: undefined } // error: 'undefined' is not assignable
Job<undefined>().Done(undefined) // error: 'undefined' is not assignable
Job<void>().Done(undefined) // error: 'undefined' is not assignable
Job<unknown>().Done(undefined) // error: 'undefined' is not assignable
Job<string | undefined>().Done(undefined) // error: 'undefined' is not assignable
Job<string | undefined>().Done('a')
Job<unknown>().Done(1)

class Reserved { _ = null; Other = null }
type Bad = Enum<Reserved> // error: does not satisfy the constraint
Enum.factory(Reserved) // error: No overload matches

Enum.mutate(job, Job<string>().Waiting())
Enum.mutate(literal, { Done: 'b' })
Enum.mutate(job, { Done: 1 }) // error: is not assignable

type Nat = Enum<{ Zero: null; Next: Nat }>
const depth = (nat: Nat): number => Enum.match(nat, { Zero: () => 0, Next: (inner) => depth(inner) + 1 })
depth({ Next: { Next: { Zero: null } } })

type Tagged = Case<'Done', string> | Case<'Failed', { code: number }> | Case<'Waiting'>
const tagged: Tagged = toCase(job)
const back: Job<string> = fromCase(makeEnum<Tagged>().Waiting())
const text = match(toCase(job), { Done: (text) => text, _: () => null }) // type: string | null
declare const choice: Choice<'Off'> | Choice<'On', number>
const light: Enum<{ Off: null; On: number }> = fromCase(choice)
const wrong: Job<number> = fromCase(tagged) // error: is not assignable
