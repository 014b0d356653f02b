import { inspect } from 'node:util'
import { makeEnum, match, MatchError, unit } from '../src/index.js'

const Reply = makeEnum()

describe('match', () => {
  const arms = { text: (text) => ['text', text], empty: (nothing) => ['empty', nothing] }

  test('gives the payload to the arm of its case', () => {
    expect(match(Reply.text('hi'), arms)).toEqual(['text', 'hi'])
    expect(match(Reply.empty(), arms)).toEqual(['empty', unit])
    expect(match({ case: 'empty' }, arms)).toEqual(['empty', undefined])
  })

  test('keeps a result of undefined, and does not go on to _', () => {
    expect(match(Reply.text('hi'), { text: () => undefined, _: () => 1 })).toBeUndefined()
  })

  const nonCases = ['other', '_', 'toString', 'constructor', '__proto__'].map((name) =>
    Reply[name](1),
  )
  test.each([...nonCases, null, undefined, { case: ['text'] }])(
    'gives %j to _, or else throws',
    (value) => {
      expect(match(value, { ...arms, _: (whole) => [whole] })[0]).toBe(value)
      expect(() => match(value, arms)).toThrow(MatchError)
    },
  )

  test('passes over an arm that is undefined', () => {
    expect(match(Reply.text('hi'), { text: undefined, _: () => 'rest' })).toBe('rest')
  })

  test('takes arms from a class, as methods', () => {
    class Printer {
      prefix = '> '
      toString(text) {
        return this.prefix + text
      }
    }
    expect(match(Reply.toString('hi'), new Printer())).toBe('> hi')
    expect(() => match(Reply.constructor(), new Printer())).toThrow(MatchError)
  })
})

describe('MatchError', () => {
  const cyclic = []
  cyclic.push(cyclic)

  test.each([
    [Reply.text('secret'), "case 'text'"],
    [[Reply.text('secret'), 'secret', null], "[case 'text', a value of type string, null]"],
    [{ case: { secret: 1 } }, 'a value of type object'],
    [Object.create(null), 'a value of type object'],
    [Array(1000).fill('secret'), 'a value of type object'],
    [cyclic, '[a value of type object]'],
    ['secret', 'a value of type string'],
    [Symbol('secret'), 'a value of type symbol'],
    [undefined, 'undefined'],
  ])('describes subject %# without its data', (subject, description) => {
    const error = new MatchError(subject)
    expect(`${error}`).toBe(`MatchError: No pattern matches ${description}`)
    expect(error.value).toBe(subject)
    expect(inspect(error) + JSON.stringify(error)).not.toContain('secret')
  })

  test('instanceof tells it from other values, and from its subclasses', () => {
    class Special extends MatchError {}
    const namesake = Object.assign(new Error(), { name: 'MatchError' })
    const values = [new MatchError(1), new Special(1), namesake, null, 1]
    expect(values.map((value) => value instanceof MatchError)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ])
    expect(values.map((value) => value instanceof Special)).toEqual([
      false,
      true,
      false,
      false,
      false,
    ])
    expect(values[0]).toBeInstanceOf(Error)
  })
})
