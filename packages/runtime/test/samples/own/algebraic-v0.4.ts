import { Enum, EnumImpl, memo, ofType, type EnumClass, type Mut } from '@casework/runtime/algebraic/v0.4'

type Light = Enum<{ On: number; Off: null }>
const light = Enum<Light>({ On: 1 }) // type: Light
const dimmer = Enum<Mut<Light>>({ Off: null })
const readOnly: Light = dimmer
Enum<Light>({ On: 1, Off: null }) // error: is not assignable
Enum.mutate(dimmer, { On: 2 })
Enum.mutate(dimmer, light)
Enum.mutate(light, { Off: null }) // error: '~mutable'
Enum.mutate(dimmer, { On: 'a' }) // error: is not assignable
const sneaked: Mut<Light> = light // error: is not assignable
type Bad = Enum<{ _: null }> // error: does not satisfy the constraint

const JobVariants = { Done: ofType<unknown>(), Failed: ofType<{ code: number }>(), Waiting: null }
type Job<T> = Enum<typeof JobVariants & { Done: T }>
const Job = memo(<T>() => Enum.factory<Job<T>>(JobVariants))
const job = Job<string>().Done('a') // type: Job<string>
const text = Enum.match(job, { Done: (text) => text, _: () => null }) // type: string | null
Job<string>().Done(1) // error: 'number' is not assignable
Enum.match(job, { Done: () => 1, Waiting: () => 2 }) // error: 'Failed' is missing
Enum.mutate(job, Job<string>().Waiting(null)) // error: '~mutable'
Enum.mutate(Job<string>().Waiting(null) as Mut<Job<string>>, job)
Enum.factory<Job<string>>({ Done: null, Failed: null }) // error: 'Waiting' is missing

class TaskImpl<T> extends EnumImpl<typeof JobVariants & { Done: T }> {
  private attempts = 0
  result(this: Task<T>): T | null {
    return Enum.match(this, { Done: (value) => value, Failed: () => null, Waiting: () => null })
  }
  fail(this: Mut<Task<T>>, code: number): void {
    this.attempts += 1
    Enum.mutate(this, Task<T>().Failed({ code }))
  }
}
type Task<T> = EnumClass<TaskImpl<T>>
const Task = memo(<T>() => Enum.factory<Task<T>>(JobVariants, TaskImpl))
const task = Task<string>().Done('a') // type: Task<string>
const result = task.result() // type: string | null
const plain: Job<string> = task
const mutableTask = Task<string>().Waiting(null) as Mut<Task<string>>
mutableTask.fail(404)
task.fail(404) // error: 'this' context
Enum.factory<Task<string>>(JobVariants) // error: is not assignable
new EnumImpl({ On: 1 }) // error: abstract class

import type { EnumClassValue } from '@casework/runtime/algebraic/v0.4'
declare class TapImpl extends EnumImpl<{ Open: number; Shut: null }> { flow(): number }
export const shut: EnumClassValue<TapImpl> = { Shut: null }
export const ajar: EnumClassValue<TapImpl> = { Open: 'a little' } // error: is not assignable
