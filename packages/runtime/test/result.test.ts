import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { cases, equals, match } from '../src/index.js'
import { Option, Result } from '../src/result/index.js'
import { schemaOf } from '../src/schema/index.js'

const [{ ok, err }, { some, none }] = [Result, Option]
const unwanted = () => {
  throw new Error('This callback must not run')
}
const double = (n) => n * 2
const thrower = () => {
  throw 'thrown'
}

test.each([
  [() => ok(), ok(undefined)],
  [() => ok(2).map(double), ok(4)],
  [() => err(2).map(unwanted), err(2)],
  [() => ok(2).mapErr(unwanted), ok(2)],
  [() => err(2).mapErr(double), err(4)],
  [() => ok(2).andThen(err), err(2)],
  [() => err(2).andThen(unwanted), err(2)],
  [() => ok(2).orElse(unwanted), ok(2)],
  [() => err(2).orElse(ok), ok(2)],
  [() => [ok(0).unwrap(), ok(undefined).unwrapOr(1), err(0).unwrapOr(1)], [0, undefined, 1]],
  [() => Result.all([]), ok([])],
  [() => Result.all([ok(1), ok('a')]), ok([1, 'a'])],
  [() => Result.all([ok(1), err(2), err(3)]), err(2)],
  [() => Result.attempt(() => 1, unwanted), ok(1)],
  [() => Result.attempt(thrower), err('thrown')],
  [() => Result.attempt(thrower, (thrown) => [thrown]), err(['thrown'])],
  [() => Result.fromPromise({ then: (resolve) => resolve(1) }, unwanted), ok(1)],
  [() => Result.fromPromise(Promise.reject(2)), err(2)],
  [() => Result.fromPromise(Promise.reject(2), double), err(4)],
  [() => [null, undefined, 0, ''].map(Option.from), [none, none, some(0), some('')]],
  [() => [some(2).map(double), some(2).map(() => null)], [some(4), some(null)]],
  [() => [none.map(unwanted), none.andThen(unwanted), none.filter(unwanted)], [none, none, none]],
  [() => [some(2).andThen(() => none), some(2).andThen(some)], [none, some(2)]],
  [() => [some(2).orElse(unwanted), none.orElse(() => some(3))], [some(2), some(3)]],
  [() => [some(2).filter(Boolean), some(0).filter(Boolean)], [some(2), none]],
  [() => [some(2).okOr('no'), none.okOr('no')], [ok(2), err('no')]],
  [() => [some(0).unwrap(), some(null).unwrapOr(1), none.unwrapOr(1)], [0, null, 1]],
])('%s', async (compute, expected) => expect(await compute()).toStrictEqual(expected))

test('unwrap throws an Error, whose cause is the error', () => {
  expect(() => err(404).unwrap()).toThrow(expect.objectContaining({ name: 'Error', cause: 404 }))
  expect(() => none.unwrap()).toThrow("Called 'unwrap' on 'none'")
})

test('they are variants like any other', () => {
  expect(JSON.stringify([ok(1), err('a'), none])).toBe(
    '[{"case":"ok","p":1},{"case":"err","p":"a"},{"case":"none"}]',
  )
  expect([ok(1) instanceof Result, none instanceof Option, none instanceof Result]).toEqual([
    true,
    true,
    false,
  ])
  expect(Object.keys(Result[cases])).toEqual(['ok', 'err'])
  expect(equals(ok([some(1)]), ok([some(1)]))).toBe(true)
  expect(match(err(2), { ok: unwanted, err: double })).toBe(4)
  const any = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } }
  const decoded = schemaOf(Result, { ok: any, err: any }).parse({ case: 'ok', p: 2 })
  expect(decoded.map(double)).toStrictEqual(ok(4))
})

test.each(['result', 'option'])('each member of %s has an example in its doc comment', (name) => {
  const text = fs.readFileSync(path.join(__dirname, `../dist/cjs/result/${name}.d.ts`), 'utf8')
  const { statements } = ts.createSourceFile('a.d.ts', text, ts.ScriptTarget.Latest, true)
  const members = statements
    .find(ts.isClassDeclaration)
    .members.filter(({ name }) => name && !/^(case|p)$/.test(name.text))
  expect(members.length).toBeGreaterThan(9)
  const lacking = members.filter((each) => !each.getFullText().includes('@example'))
  expect(lacking.map(({ name }) => name.text)).toEqual([])
})
