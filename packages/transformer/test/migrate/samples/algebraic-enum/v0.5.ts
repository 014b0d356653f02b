import { Enum, toCase, Variant } from '@casework/runtime/algebraic'

class StatusVariants<T> {
  Success = Variant<T>()
  // Not yet known.
  Pending = null
}

export type Status<T> = Enum<StatusVariants<T>>
export const Status = <T>() => Enum.factory(StatusVariants<T>)

class DoorVariants {
  Open = null
  Shut = null
}
type Door = Enum<DoorVariants>
const Door = () => Enum.factory(DoorVariants)
const door: Door = Door().Open()
Enum.mutate(door, Door().Shut()) // stays: changed by Enum.mutate

type Wire = Enum<{ Text: string; Ping: null }>
const wire: Wire = { Text: 'hi' }
console.log(JSON.stringify(wire)) // stays: serialized

type Bridged = Enum<{ Up: null; Down: null }>
console.log(toCase(Enum<Bridged>({ Up: null })).case) // stays: passed to toCase

console.log(Enum.match(door, { Open: () => 'open', Shut: () => 'shut' }))
