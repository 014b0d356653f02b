// Ways round the type checker. After each, code could read the old shape and still compile.

type Assigned = { k: 'a'; x: number } | { k: 'b' }
const { assign } = Object
const assigned: Assigned = { k: 'a', x: 1 }
assign(assigned, { x: 2 }) // stays: passed to Object.assign
console.log(assigned.x)

type Unpacked = { k: 'a'; x: number } | { k: 'b' }
const unpack = (v: Unpacked) => { let k: any; ({ k } = v); return k } // stays: used as { k: any

type Thrown = { k: 'a'; x: number } | { k: 'b' }
const catches = (v: Thrown) => { try { throw v } catch (e: any) { return e.k } } // stays: thrown

type Silenced = { k: 'a'; x: number } | { k: 'b' }
function silence(v: Silenced) {
  // @ts-expect-error
  return v.x // stays: errors are suppressed
}

type Keyed = { k: 'a'; x: number } | { k: 'b' }
const get = <T, K extends keyof T>(from: T, key: K) => from[key] // stays: indexed dynamically
const tagOf = (v: Keyed) => get(v, 'k')

type Recorded = { k: 'a'; x: number } | { k: 'b' }
const record = (v: Recorded) => (v as Record<string, unknown>).k // stays: used as Record

type Argued = { k: 'a'; x: number } | { k: 'b' }
function argue(_: Argued) { return arguments[0].k } // stays: read through 'arguments'

type Asked = { k: 'a'; x: number } | { k: 'b' }
const ask = (v: Asked) => v.hasOwnProperty('x') // stays: asked for 'hasOwnProperty'

type Borrowed = { k: 'a'; x: number } | { k: 'b' }
const borrow = (v: Borrowed) => Object.prototype.hasOwnProperty.call(v, 'x') // stays: hasOwnProperty.call

type Received = { k: 'a'; x: number } | { k: 'b' }
function peek(this: any) { return this.k }
const receive = (v: Received) => peek.call(v) // stays: widened to any

type Owned = { k: 'a'; x: number; peek: () => string } | { k: 'b' }
const owned: Owned = { k: 'a', x: 1, peek } // stays: uses 'this'

type Looped = { k: 'a'; x: number } | { k: 'b' }
const loop = (all: Looped[]) => { let v: any; for (v of all) return v.k } // stays: for...of

type Listed = { k: 'a'; x: number } | { k: 'b' }
const list = (all: Listed[]): any[] => [...all] // stays: widened to any

type Yielded = { k: 'a'; x: number } | { k: 'b' }
function* yields(all: Yielded[]): Generator<any> { yield* all } // stays: widened to any

type Joined = { k: 'a'; x: number } | { k: 'b' }
const join = async (v: Joined, other: any) => { if (other) return other; return v } // stays: widened to any

type Rejected = { k: 'a'; x: number } | { k: 'b' }
const reject = (v: Rejected) => Promise.reject(v).catch((e) => e.k) // stays: widened to any

type Hidden = { k: 'a'; x: number } | { k: 'b' }
const hide = (v: Hidden): string => v as never // stays: cast to never

type Forged = { k: 'a'; x: number } | { k: 'b' }
const forge = (raw: unknown): Forged => raw as never // stays: cast from never

type Overridden = { k: 'a'; x: number } | { k: 'b' }
class Base { see(v: any) { return v } }
class Derived extends Base { override see(v: Overridden) { return v.k } } // stays: cast from any

type Mixed = { k: 'a'; x: number } | ({ k: 'b' } & Base) // stays: is an intersection

enum Kind { A = 'a', B = 'b' }
type Enumerated = { k: Kind.A; x: number } | { k: Kind.B } // stays: has an enum member

console.log(argue({ k: 'b' }), receive({ k: 'b' }), loop([{ k: 'b' }]), borrow({ k: 'a', x: 1 }))
console.log((await join({ k: 'b' }, 0)).k, forge({ k: 'b' }).k, owned.peek())

export {}
