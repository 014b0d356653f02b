import { type ErrorOf, Option, Result, type ValueOf } from '@casework/runtime/result'

declare const read: () => Result<number, 'late'>, check: (n: number) => Result<string, 'odd'>

const done = Result.ok() // type: Result<void, never>
const mapped = read().map(String) // type: Result<string, "late">
const renamed = read().mapErr((error) => error.length) // type: Result<number, number>
const chained = read().andThen(check) // type: Result<string, "late" | "odd">
const rescued = read().orElse(() => check(1)) // type: Result<string | number, "odd">
const pair = Result.all([read(), check(1)]) // type: Result<[number, string], "late" | "odd">
const list = Result.all([1, 2].map(check)) // type: Result<string[], "odd">
const tried = Result.attempt(() => 1) // type: Result<number, unknown>
const awaited = Result.fromPromise(Promise.resolve(1), String) // type: Promise<Result<number, string>>
const either = read().unwrapOr(null) // type: number | null
const found = Option.from([1].find((n) => n > 0)) // type: Option<number>
const text = Option.some<unknown>('a').filter((value): value is string => value === 'a') // type: Option<string>
const needed = found.okOr(new Error()) // type: Result<number, Error>
declare const parts: [ValueOf<ReturnType<typeof read>>, ErrorOf<ReturnType<typeof read>>] // type: [number, "late"]

function passOn(result: Result<number, 'late'>): Result<string, 'late'> {
  return result.case === 'ok' ? Result.ok(String(result.p)) : result
}
const wrong: Result<string, 'late'> = read() // error: is not assignable
read().map((text: string) => text) // error: is not assignable
read().andThen((n) => n + 1) // error: is not assignable
