import * as latest from '../src/algebraic/index.js'
import * as older from '../src/algebraic/v0.4.js'
import { makeEnum, MatchError, unit } from '../src/index.js'

describe.each([
  ['algebraic', latest],
  ['algebraic/v0.4', older],
])('%s', (_, { Enum, EnumImpl, fromCase, memo, ofType, toCase, Variant }) => {
  class JobVariants {
    Done = Variant()
    Waiting = null
  }
  const Job = Enum.factory(JobVariants)

  class TaskImpl extends EnumImpl {
    attempts = 0
    finish(result) {
      this.attempts += 1
      Enum.mutate(this, Task.Done(result))
    }
  }
  const Task = Enum.factory({ Done: ofType(), Waiting: null }, TaskImpl)

  test('a factory builds plain objects, with null for no data', () => {
    expect(Object.keys(Job)).toEqual(['Done', 'Waiting'])
    expect([Job.Done(0), Job.Waiting(), Job.Waiting(null), Job.Waiting(undefined)]).toStrictEqual([
      { Done: 0 },
      ...Array(3).fill({ Waiting: null }),
    ])
  })

  test('a factory refuses undefined data, a variant named _, and no variants', () => {
    expect(() => Job.Done(undefined)).toThrow("variant 'Done' cannot be undefined")
    expect(() => Enum.factory({ _: null })).toThrow("cannot be named '_'")
    expect(() => Enum.factory(undefined)).toThrow('needs the class or the object')
  })

  test('Enum(value) is the value', () => {
    const value = { Done: 1 }
    expect(Enum(value)).toBe(value)
  })

  test('memo runs once, and not before it is called', () => {
    let runs = 0
    const once = memo(() => void (runs += 1))
    expect([runs, once(), once(), runs]).toEqual([0, undefined, undefined, 1])
  })

  test.each([0, '', false, null])('match gives the data %j to its arm', (data) => {
    const arms = { Waiting: () => 'waiting', Done: (result) => [result] }
    expect(Enum.match(Job.Done(data), arms)).toEqual([data])
    expect(Enum.match({ id: 1, Waiting: undefined, Done: data }, arms)).toEqual([data])
  })

  test.each([
    [{ Done: 'secret' }, "case 'Done'"],
    [{ case: 'secret' }, "case 'case'"],
    [{ case: 'secret', p: 1 }, 'a value of type object'],
    [{ toString: 1 }, "case 'toString'"],
    [{ Waiting: undefined }, 'a value of type object'],
    ['Waiting', 'a value of type string'],
    [null, 'null'],
  ])('match gives %j to _, or else throws', (value, description) => {
    expect(Enum.match(value, { Waiting: () => [], _: (whole) => [whole] })[0]).toBe(value)
    const attempt = () => Enum.match(value, { Waiting: () => 1 })
    expect(attempt).toThrow(MatchError)
    expect(attempt).toThrow(
      expect.objectContaining({ value, message: `No pattern matches ${description}` }),
    )
  })

  test('mutate changes the variant or its data in place', () => {
    const job = Job.Waiting()
    Enum.mutate(job, Job.Done(1))
    Enum.mutate(job, Job.Done(2))
    Enum.mutate(job, job)
    expect(job).toStrictEqual({ Done: 2 })
  })

  test('a mutate that fails leaves the value as it was', () => {
    const [job, sealed, mixed] = [Job.Done(1), Object.seal(Job.Done(1)), { id: 1, Done: 1 }]
    expect(() => Enum.mutate(job, {})).toThrow(
      'Enum.mutate needs an object with exactly one variant, but found 0',
    )
    expect(() => Enum.mutate(mixed, Job.Waiting())).toThrow('but found 2')
    expect(() => Enum.mutate(sealed, Job.Waiting())).toThrow('not extensible')
    expect([job, sealed, mixed]).toEqual([{ Done: 1 }, { Done: 1 }, { id: 1, Done: 1 }])
  })

  test('an enum class keeps its methods and fields through mutations', () => {
    const task = Task.Waiting()
    task.finish('first')
    Enum.mutate(task, { Waiting: null })
    task.finish('second')
    expect(task).toBeInstanceOf(TaskImpl)
    expect({ ...task }).toStrictEqual({ attempts: 2, Done: 'second' })
    expect(Enum.match(task, { Done: (result) => result })).toBe('second')
    expect(toCase(task)).toEqual({ case: 'Done', p: 'second' })
  })

  test('values convert to { case, p } and back', () => {
    const pairs = [
      [{ Done: 0 }, { case: 'Done', p: 0 }],
      [{ Waiting: null }, { case: 'Waiting', p: unit }],
    ]
    for (const [value, tagged] of pairs) {
      expect(toCase(value)).toStrictEqual(tagged)
      expect(fromCase(tagged)).toStrictEqual(value)
    }
    expect([makeEnum().Waiting(), { case: 'Waiting' }].map(fromCase)).toEqual([
      Job.Waiting(),
      Job.Waiting(),
    ])
  })

  test('conversions refuse what is no enum value', () => {
    expect(() => toCase({ Done: 1, Waiting: null })).toThrow(
      'toCase needs an object with exactly one variant',
    )
    expect(() => fromCase(null)).toThrow("whose 'case' is a string")
    expect(() => fromCase({ case: '_' })).toThrow("cannot be named '_'")
  })

  test('a variant named __proto__ is data, never a prototype', () => {
    const job = Job.Waiting()
    Enum.mutate(job, fromCase({ case: '__proto__', p: { admin: true } }))
    expect(job.admin).toBeUndefined()
    expect(toCase(job)).toEqual({ case: '__proto__', p: { admin: true } })
  })
})
