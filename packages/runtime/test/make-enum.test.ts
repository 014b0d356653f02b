import * as published from '@technicated/ts-enums'
import { unit as publishedUnit } from '@technicated/ts-enums/build/main/lib/unit'
import fc from 'fast-check'
import { inspect } from 'node:util'
import * as ours from '../src/index.js'

const theirs = { ...published, unit: publishedUnit }
const { cases, makeEnum, unit } = ours

const outcome = (action) => {
  try {
    return action()
  } catch (error) {
    return `throws ${error.name}`
  }
}

function observe(value, library) {
  const descriptors = Object.entries(Object.getOwnPropertyDescriptors(value))
  return {
    keys: Reflect.ownKeys(value),
    descriptors: descriptors.map(([, { value, ...flags }]) => [
      value === library.unit ? '(unit)' : value,
      flags,
    ]),
    extensible: Object.isExtensible(value),
    plain: Object.getPrototypeOf(value) === Object.prototype,
    maker: value.constructor.name,
  }
}

test('exports everything that ts-enums does', () => {
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(Object.keys(published)))
})

test('any case with any arguments is the value that ts-enums builds, at every arity', () => {
  const names = fc
    .oneof(
      fc.string(),
      fc.constantFrom('name', 'length', 'call', 'prototype', 'then', 'case', 'p', '0'),
    )
    .filter((name) => !(name in Object.prototype))
  const arities = fc.constantFrom('', 1, 2, 3, 4, 5, 6)
  fc.assert(
    fc.property(
      arities,
      names,
      fc.array(fc.anything(), { maxLength: 3 }),
      (arity, name, values) => {
        const build = (library) => observe(library[`makeEnum${arity}`]()[name](...values), library)
        expect(build(ours)).toStrictEqual(build(theirs))
      },
    ),
    { seed: 1, numRuns: 300 },
  )
})

// Each scenario runs on both libraries, and both must give the stated result.
const scenarios = {
  'case and p are read-only, and other properties may be added': [
    ({ makeEnum }) => {
      const value = makeEnum().some(1)
      const changes = [() => (value.p = 2), () => (value.case = 'x'), () => delete value.p]
      return [changes.map(outcome), (value.extra = 3), JSON.stringify(value)]
    },
    [Array(3).fill('throws TypeError'), 3, '{"case":"some","p":1,"extra":3}'],
  ],
  'each call builds a new value, on a prototype of that enum alone': [
    ({ makeEnum }) => {
      const [One, Other] = [makeEnum(), makeEnum()]
      const shares = (a, b) => Object.getPrototypeOf(a) === Object.getPrototypeOf(b)
      return [One.a() === One.a(), shares(One.a(), One.b()), shares(One.a(), Other.a())]
    },
    [false, true, false],
  ],
  'proto is constructed once; its fields are shared until assigned': [
    ({ makeEnum }) => {
      let built = 0
      class Proto {
        id = ++built
        seen = []
      }
      const Enum = makeEnum({ proto: Proto })
      const [first, second] = [Enum.a(), Enum.b(1)]
      first.id = 9
      first.seen.push('x')
      return [built, first.id, second.id, second.seen, second instanceof Proto, inspect(second)]
    },
    [1, 9, 1, ['x'], true, "Proto { case: 'b', p: 1 }"],
  ],
  'inherited accessors and methods receive the value': [
    ({ makeEnum, thisHelper }) => {
      class Base {
        get size() {
          return thisHelper(this).p.size
        }
        set size(size) {
          this.p.size = size
        }
      }
      class Proto extends Base {
        toString() {
          return `${this.case} ${this.size}`
        }
      }
      const box = makeEnum({ proto: Proto }).box({ size: 1 })
      box.size = 2
      return [`${box}`, Object.keys(box)]
    },
    ['box 2', ['case', 'p']],
  ],
  'members named case and p are shadowed, and their setters do not run': [
    ({ makeEnum }) => {
      class Proto {
        case = 'field'
        set p(_) {
          throw new Error('the setter ran')
        }
      }
      return { ...makeEnum({ proto: Proto }).a(1) }
    },
    { case: 'a', p: 1 },
  ],
  'statics may be inherited, symbols, undefined or added later': [
    ({ makeEnum }) => {
      class Base {
        inherited() {
          return this.a(1).case
        }
        toString() {
          return 'overridden'
        }
      }
      class Type extends Base {
        absent = undefined
        #secret = 7
        get secret() {
          return this.#secret
        }
        *[Symbol.iterator]() {
          yield 'item'
        }
      }
      const Enum = makeEnum({ type: Type })
      const before = Enum.late(1).case
      Base.prototype.late = () => 'added'
      return [
        Enum.inherited(),
        Enum.toString(),
        Enum.absent,
        Enum.secret,
        [...Enum],
        before,
        Enum.late(),
      ]
    },
    ['a', 'overridden', undefined, 7, ['item'], 'late', 'added'],
  ],
  'the enum is a function that has its statics and lists nothing': [
    ({ makeEnum, cases }) => {
      const Enum = makeEnum({
        type: class {
          limit = 1
        },
      })
      return [typeof Enum, 'limit' in Enum, 'a' in Enum, Object.keys(Enum), Enum[cases].toString]
    },
    ['function', true, false, [], 'toString'],
  ],
  'a path extracts, embeds and modifies': [
    ({ makeEnum }) => {
      const Enum = makeEnum()
      const path = Enum('a')
      const { extract, embed } = path
      return [
        [extract(Enum.a(undefined)), extract(Enum.b(1)), extract({ case: 'a', p: 0 })],
        [embed(1).p, embed().p, Object.keys(path)],
        [path.modify(Enum.a(1), () => null).p, path.modify(Enum.b(1), () => 2)],
        path.modify(Enum.a([1]), (list) => void list.push(2)).p,
      ]
    },
    [
      [{ value: undefined }, undefined, { value: 0 }],
      [1, undefined, ['extract', 'embed']],
      [null, undefined],
      [1, 2],
    ],
  ],
  'appended paths reach a nested payload': [
    ({ makeEnum }) => {
      const [Outer, Inner] = [makeEnum(), makeEnum()]
      const path = Outer('in').appending(Inner('a'))
      const roots = [Outer.in(Inner.a(1)), Outer.in(Inner.b(1)), Outer.out(1)]
      return [roots.map(path.extract), JSON.stringify(path.modify(roots[0], (n) => n + 1))]
    },
    [[{ value: 1 }, undefined, undefined], '{"case":"in","p":{"case":"a","p":2}}'],
  ],
  'a path embeds through a static that has the name of its case': [
    ({ makeEnum }) =>
      makeEnum({
        type: class {
          a = (value) => `static ${value}`
        },
      })('a').embed(1),
    'static 1',
  ],
}

test.each(Object.entries(scenarios))('as in ts-enums, %s', (_, [scenario, expected]) => {
  expect(scenario(theirs)).toStrictEqual(expected)
  expect(scenario(ours)).toStrictEqual(expected)
})

describe('unlike in ts-enums', () => {
  test.each(Object.getOwnPropertyNames(Object.prototype))('a case may be named %s', (name) => {
    for (const Enum of [makeEnum(), makeEnum({ type: class extends class {} {} })]) {
      expect({ ...Enum[name](1) }).toEqual({ case: name, p: 1 })
      expect({ ...Enum(name).embed(1) }).toEqual({ case: name, p: 1 })
      expect(Enum[cases][name]).toBe(name)
    }
  })

  test('an enum can be awaited, and still have a case named then', async () => {
    const Step = makeEnum()
    const load = async () => Step
    expect((await load()) === Step && (await Step) === Step).toBe(true)
    expect({ ...Step.then(load) }).toEqual({ case: 'then', p: load })
    expect([load].map(Step.then)[0].p).toBe(load)
    expect(Step.then().p).toBe(unit)
  })

  test('a symbol is never a case', () => {
    expect(makeEnum()[Symbol.iterator]).toBeUndefined()
    expect({} instanceof makeEnum()).toBe(false)
  })

  test('an assignment to a static is kept', () => {
    class Type {
      count = 0
      next() {
        return ++this.count
      }
    }
    const Enum = makeEnum({ type: Type })
    expect([Enum.next(), Enum.next(), Enum.count]).toEqual([1, 2, 2])
  })
})

describe('makeProto and makeType', () => {
  test('receive the constructors, and values built meanwhile have their members', () => {
    const Count = makeEnum({
      makeProto: (Count) => ({
        origin: Count.of(0),
        next() {
          return Count.of(this.p + 1)
        },
      }),
      makeType: (Count) => ({ ten: Count.of(10) }),
    })
    expect([Count.ten.next().p, Count.ten.origin.next().p]).toEqual([11, 1])
  })

  test('may return an object with no prototype', () => {
    const Enum = makeEnum({ makeType: () => Object.assign(Object.create(null), { valueOf: 1 }) })
    expect([Enum.valueOf, Enum.toString(2).p]).toEqual([1, 2])
  })

  test('are refused beside a class, or when they return no object', () => {
    expect(() => makeEnum({ proto: class {}, makeProto: () => ({}) })).toThrow(
      "'proto' or 'makeProto', not both",
    )
    expect(() => makeEnum({ makeType: () => {} })).toThrow("'makeType' must return an object")
  })
})
