// A function in an arm sees the binding as the code around it has narrowed it.
import { Maybe, typed } from '../declarations/shared.js'

const id = <T,>(value: T): T => value
const element = (_tag: string, props: object | null, ...children: unknown[]): unknown[] =>
  [...Object.values(props ?? {}).map((each) => each('!')), ...children]
declare namespace element.JSX { interface IntrinsicElements { p: object; b: { onClick: (event: string) => unknown } } }

const narrowed = (m: Maybe<string | undefined>): unknown[] => [
  switch (m) { case some(n): <p>{n ? <b onClick={(event) => event + n.length} /> : null}</p>; case none: null },
  switch (m) { case some(n): id(n ? () => n.length : null)?.(); case none: 0 },
  switch (m) { case some(n): [1].map(n ? (each) => each + n.length : () => 0); case none: 0 },
  switch (m) { case some(('ab' | 'c') as s): [1].map((_) => typed<'ab' | 'c'>()(s)); default: 0 },
]
console.log(narrowed(Maybe.some('ab')).join()) // => !2,2,3,ab

function tested(m: Maybe<{ tags: (string | number)[]; min: number }>, rows: { id: number; n?: number }[], names: Record<number, string | undefined>): unknown[] {
  const mixed = switch (m) { case some({ min }): ({ k: 1, read() { return min } }); case none: ({ z: 'b' }) }
  return [
    switch (m) { case some({ tags, min }) if tags.every((t): t is number => typeof t === 'number' && t > min): tags.map((t) => t.toFixed()); default: [] },
    switch (m) { case some({ min }): delete rows.find((row) => row.id === min)?.n; case none: false },
    switch (m) { case some({ min }): (({ a: 1, read() { return min } }) as const).a; case none: 0 },
    switch (m) { case some({ min }) if names[min]: names[min].length; default: 0 },
    Object.keys(rows[0]!),
    mixed.k,
  ]
}
console.log(tested(Maybe.some({ tags: [2], min: 1 }), [{ id: 1, n: 1 }], { 1: 'one' }).join()) // => 2,true,1,3,id,1

async function inner(m: Maybe<number>, other: Maybe<number>): Promise<number[]> {
  return [switch (m) {
    case some(x): switch ([m, other]) { case [some(n), _] | [_, some(n)] if n > 1: await x; default: 0 }
    case none: 0
  }]
}
console.log(await inner(Maybe.some(1), Maybe.some(2))) // => [ 1 ]
