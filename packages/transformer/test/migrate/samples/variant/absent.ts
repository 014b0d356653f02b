// An element past the end is `undefined`, whatever its type says.
variant Slot { case vacant, filled(number) }
const [user, slot] = [([] as { role: string; name?: string }[])[0]!, ([] as Slot[])[0]!]

const role = (each: typeof user) => switch (each) { case { role: 'admin' }: 'admin'; default: 'guest' }
function count(each: Slot): number {
  switch (each) {
    case filled(count): return count
    default: return 0
  }
}
const greeting = (each: typeof user) => each is { name! } && `Hello, ${name}`
const first = (each: Slot) => switch (each) { case filled(count): count; default: -1 }
console.log(role(user), count(slot), greeting(user), slot is vacant, first(slot)) // => guest 0 false false -1

const renamed = { name: 'old' as string | undefined }
const rename = () => (renamed.name = 'new')
console.log(renamed is { name! } && rename() && name) // => old
