import { Result } from '@casework/runtime/result'

const parse = (text: string): Result<number, string> =>
  text === '' ? Result.err('empty') : Result.ok(Number(text))

export function sum(first: string, second: string): Result<number, string> {
  const left = try parse(first)
  return Result.ok(left + (try parse(second)))
}
