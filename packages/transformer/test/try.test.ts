// SEED and TRIES in the environment explore further.
import ts from 'typescript'
import { lower } from '../dist/index.js'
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
