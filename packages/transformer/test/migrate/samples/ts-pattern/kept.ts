import { match, P } from 'ts-pattern'

const settings: { size?: number | undefined }[] = [{}, { size: undefined }]
console.log(settings.map((each) => match(each).with({ size: undefined }, () => 'unset').otherwise(() => 'missing'))) // stays: tells a missing size

const lists: (string | { length: number })[] = ['ab', ['a', 'b']]
console.log(lists.map((each) => match(each).with({ length: 2 }, () => 'pair').otherwise(() => 'other'))) // stays: could also match a primitive

console.log(match(new Set([1])).with(P.set(P.number), () => 'numbers').otherwise(() => 'other')) // stays: P.set

const open = match(lists[0]).with('ab', () => 1) // stays: does not end in
console.log(open.otherwise(() => 2))

const given: unknown[] = ['oops', {}]
console.log(given.map((each) => match(each).with({ port: P.optional(P.number) }, () => 'good').otherwise(() => 'bad'))) // stays: could also match a primitive
console.log(match(given[0]).with(P.string, function () { return arguments.length }).otherwise(() => 0)) // stays: reads 'arguments'
