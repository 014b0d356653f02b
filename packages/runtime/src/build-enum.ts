import type { EnumShape } from './case.js'
import { casePath } from './case-path.js'
import { declares } from './declares.js'
import { markPrototype } from './prototype.js'
import { cases, unit } from './symbols.js'

type Construct = (...payload: unknown[]) => EnumShape

interface Definition {
  proto?: new () => object
  type?: new () => object
  makeProto?: (constructors: never) => object
  makeType?: (constructors: never) => object
}

/**
 * What `makeEnum` does at every arity. The case names exist only in the types, so the result is a
 * proxy that takes every string for a case unless it names a static member.
 */
export function buildEnum<Result>(definition: Definition = {}): Result {
  let prototype: object = {}
  let statics: object = {}
  let settling = false

  const constructorOf =
    (name: string): Construct =>
    (...payload) => {
      // Defined, not assigned: both are read-only, and a setter on the prototype must not run.
      const value = Object.create(prototype)
      Object.defineProperty(value, 'case', { value: name, enumerable: true })
      Object.defineProperty(value, 'p', {
        value: payload.length > 0 ? payload[0] : unit,
        enumerable: true,
      })
      return value
    }

  // `then` may be a case, but a promise also calls it, and alone does so with two functions. It is
  // answered with the enum itself, which hides `then` meanwhile so that the promise settles.
  function then(this: unknown, ...values: unknown[]): EnumShape | undefined {
    const [resolve, reject] = values
    if (typeof resolve !== 'function' || typeof reject !== 'function') {
      return constructorOf('then')(...values)
    }
    settling = true
    try {
      resolve(this)
    } finally {
      settling = false
    }
    return undefined
  }

  const names = new Proxy({}, { get: (_, name) => name })
  const pathTo = (name: string): unknown =>
    casePath(name, (payload) => Reflect.get(constructors, name)(payload))

  const constructors: object = new Proxy(pathTo, {
    get(_, name) {
      if (declares(statics, name)) return Reflect.get(statics, name)
      if (typeof name === 'symbol') return name === cases ? names : undefined
      if (name === 'then') return settling ? undefined : then
      return constructorOf(name)
    },
    set: (target, name, value) =>
      Reflect.set(declares(statics, name) ? statics : target, name, value),
    has: (_, name) => name in statics,
  })

  const { proto, makeProto, type, makeType } = definition
  // Values that `makeProto` itself constructs have the stand-in, and get their members through it.
  const standIn = prototype
  const members = membersFrom(proto, makeProto, constructors, 'Proto') ?? standIn
  prototype = Object.isExtensible(members) ? members : Object.create(members)
  markPrototype(prototype)
  if (prototype !== standIn) Object.setPrototypeOf(standIn, prototype)
  statics = membersFrom(type, makeType, constructors, 'Type') ?? statics

  // Only the caller's type arguments know which cases the proxy stands for.
  return constructors as Result
}

function membersFrom(
  Members: (new () => object) | undefined,
  make: ((constructors: never) => object) | undefined,
  constructors: object,
  role: 'Proto' | 'Type',
): object | undefined {
  if (!make) return Members ? new Members() : undefined
  if (Members) {
    throw new TypeError(`makeEnum takes '${role.toLowerCase()}' or 'make${role}', not both`)
  }
  // Each arity gives the parameter a type of its own.
  const members = make(constructors as never)
  if (Object(members) !== members) {
    throw new TypeError(`'make${role}' must return an object, as in () => ({ ... })`)
  }
  return members
}
