// `const pattern = subject else statement` binds for the rest of the block, or leaves.
import { Maybe, typed } from '../declarations/shared.js'

variant Span { case from(number), to(number), all }
const find = async (id: number): Promise<Maybe<string[]>> => (id > 0 ? Maybe.some(['x', 'y'].slice(0, id - 1)) : Maybe.none)

async function ends(id: number): Promise<string> {
  const some(names) = await find(id) else return 'not found' // nothing there
  const .some(again) = await find(id)
    else throw new RangeError('gone')
  const [..._, last] = names else {
    return `empty ${again.length}`
  }
  const [_, letter!] = /(\w)['")]?/.exec(last) else return 'odd'
  return typed<string>()(letter)
}
console.log(await ends(0), await ends(1), await ends(3)) // => not found empty 0 y

function sum(rows: { port?: number; span: Span }[]): number {
  let total = 0
  for (const row of rows) {
    const port!= row.port else { total += 100; continue }
    const from(n) | to(n) = row.span else break
    const { span: _, ...rest } = row else continue
    total += port + n + Object.keys(rest).length
  }
  return total
}
console.log(sum([{ span: Span.all }, { port: 1, span: Span.to(2) }, { port: 1, span: Span.all }, { span: Span.all }])) // => 104

const fail = (why: string): never => { throw new RangeError(why) }
function stop(): never { throw new RangeError('stop') }
function calls(m: Maybe<number>, other: Maybe<number>): number {
  const some(a) = m else fail('no a')
  const [some(b), some(_)] = [other, m] else { if (a > 1) stop(); else fail('no b') }
  return a + b + m.p
}
console.log(calls(Maybe.some(1), Maybe.some(2))) // => 4

// Neither the subject nor the statement sees the bindings.
function shadows(value: Maybe<Maybe<number>>, n: string): string {
  const some(value) = value else return 'outer'
  switch (value) {
    case .none: return n
    default:
      const some(1 | 2) = value else return n
  }
  const some(n) = value else return n
  return n.toFixed(1)
}
console.log(shadows(Maybe.none, 'n'), shadows(Maybe.some(Maybe.some(3)), 'n'), shadows(Maybe.some(Maybe.some(2)), 'n')) // => outer n 2.0

// A name that it binds is declared, so this switch is an ordinary one.
function ordinary(m: Maybe<number>): string {
  const some(limit) = m else return 'none'
  let text = ''
  switch (2) { case limit: text += 'two'; break; default: text += 'other' }
  return text
}
console.log(ordinary(Maybe.some(2))) // => two

function beside(read: () => Maybe<number>): number {
  const first = read() is some(n) ? n : 0
  const some(second) = read() else return first
  return first + second
}
console.log(beside(() => Maybe.some(2))) // => 4
