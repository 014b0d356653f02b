// Without `noImplicitAny` a variable takes no type from what it is assigned, yet bindings keep theirs.
import { readSamples, testSamples } from '../../../test/support/samples.js'
import { engines } from './build/engines.js'

const samples = {
  'declarations/shared.ts': readSamples('declarations')['declarations/shared.ts'],
  'loose/operand.ts': `import { Maybe, typed } from '../declarations/shared.js'
const read = (): Maybe<number> => Maybe.some(1)
console.log([switch (read()) { case some(n): typed<number>()(n); case none: 0 }]) // => [ 1 ]
export const wrong = [switch (read()) { case some(n): n.size; case none: 0 }] // error 2339 at size
export const short = () => [switch (read()) { case none: 0 }] // error 880301 at switch: some(_)
export const absent = (v: { a: 1 } | { b: 2 }) => switch (v) { case { a }: a } // error 880312 at a }: '{ a! }'
export function open(flag: string): 'read' {
  const mode: 'read' = switch (flag) { case 'r': 'read'; default: throw new RangeError(flag) }
  return mode
}
`,
}

samples['loose/nullable.ts'] = `import { Maybe } from '../declarations/shared.js'
const size = (m: Maybe<number> | null) => switch (m) { case some(n): n; case none: 1; case null: 0 }
const word = (v: Maybe<string> | Error) => switch (v) { case some(s): s.size; default: '' } // error 2339 at size
console.log(size(null), word(Maybe.none) === '') // => 0 true
`

samples['loose/one-pattern.ts'] = `import { Maybe, typed } from '../declarations/shared.js'
const read = (): Maybe<number> => Maybe.some(1)
console.log(read() is some(n) && n > 0 ? typed<number>()(n) : 0) // => 1
export const wrong = () => read() is some(n) && n.size // error 2339 at size
export const misspelt = () => read() is smoe(_) // error 880303 at smoe
export function either(): unknown {
  const [some(n), _] | [_, some(n)] = [read(), read()] else return 0
  return n.size // error 2339 at size
}
`

describe.each(engines)('on the $engine engine', ({ engine, packages }) => {
  testSamples(samples, `casework build --engine ${engine} --pretty false`, packages, {
    strict: false,
    exactOptionalPropertyTypes: false,
    noUncheckedIndexedAccess: false,
  })
})
