import { Enum, EnumImpl, fromCase, memo, toCase, Variant } from '@casework/runtime/algebraic'
import type { EnumClass, Mut } from '@casework/runtime/algebraic'

export class StatusVariants<T> {
  Success = Variant<T>()
  Pending = null
}
export type Status<T> = Enum<StatusVariants<T>>
export const Status = <T,>() => Enum.factory(StatusVariants<T>)

export class TaskImpl<T> extends EnumImpl<StatusVariants<T>> {}
export type Task<T> = EnumClass<TaskImpl<T>>
export const Task = memo(<T,>() => Enum.factory<Task<T>>(new StatusVariants(), TaskImpl))

export const success = Status<string>().Success
export const pending = Status<string>().Pending()
export const mutable = Enum<Mut<Status<string>>>({ Pending: null })
export const copy = { ...pending }
export const tagged = toCase(pending)
export const payload = tagged.p
export const untagged = fromCase(tagged)
export const narrowed = pending.Success === undefined ? null : pending
export const dataOf = <T,>(status: Status<T>) => status.Success
