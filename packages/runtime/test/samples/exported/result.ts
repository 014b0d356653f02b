import { Option, Result } from '@casework/runtime/result'

export const parse = (text: string) => (text ? Result.ok(text.length) : Result.err('empty'))
export const found = Option.from(parse('').map(String).unwrapOr(null))
export const narrowed = found.case === 'some' ? found : undefined
export const { all } = Result
