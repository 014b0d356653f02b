// SEED and TRIES in the environment explore further.
import ts from 'typescript'
import { must, project, tsconfig } from '../../../test/support/consumer.js'
import { lower } from '../dist/index.js'
import { mayNeedLowering } from '../dist/syntax/quick-test.js'
import { builds } from './build/engines.js'
import { expectOrderKept } from './random/try-order.js'

test.each(builds)('with $command, `try` keeps the order of evaluation', (build) =>
  expectOrderKept(build, 120),
)

test('it runs as a test and a return, on its own line', () => {
  const text = 'async function f() {\n  const sum = add(\n    1, // one\n    try await g(),\n  )\n}'
  expect(
    lower(text, { typescript: ts, run: true })
      .code.split('\n')
      .map((line) => line.trim().replace(/ +/g, ' ')),
  ).toEqual([
    'async function f() {',
    '',
    '// one',
    'const result$v1 = await g(); if (result$v1.case !== "ok" && result$v1.case !== "some") return result$v1; const sum = add( 1, result$v1.p,',
    ')',
    '}',
  ])
})

test('a file whose every `try` is a statement or a name is not even parsed', () => {
  const text = `try { a.try(1) } catch { b?.try } finally { c({ try: 1 }) }\ntry\n{ d('try') } finally {}`
  expect(mayNeedLowering(text)).toBe(false)
  expect(mayNeedLowering('const f = () => try g()')).toBe(true)
})

test.each(builds)('with $command, a stack trace leads to the code around a `try`', (build) => {
  const main = `import { Result } from '@casework/runtime/result'
const step = (n: number) => (console.log(new Error().stack!.split('\\n')[2]), Result.ok(n))
const all = () => step(
  step(1).unwrap() +
    (try step(2)) + (try step(3)))
all()`
  const folder = project({ ...tsconfig({ sourceMap: true }), 'src/main.ts': main }, build.packages)
  must(build.command, folder)
  const printed = must('node --enable-source-maps dist/main.js', folder)
  expect(printed.match(/(?<=main\.ts:)\d+:\d+/g)).toEqual(['4:3', '5:10', '5:26', '3:19'])
})
