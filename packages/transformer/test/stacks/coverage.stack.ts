// A coverage report counts the user's arms, and none of the tests that lead to them.
import { project, read, run, tsconfig } from '../../../../test/support/consumer.js'
import { readSamples } from '../../../../test/support/samples.js'
import { documented } from '../hosts/documented.js'
import { stacks } from '../hosts/toolsets.js'

const sources = Object.entries(readSamples('shipped')).map(([name, text]) => [
  name.replace('shipped', 'src'),
  text,
])

/** Each arm is run once, by one of its alternatives. A call with a mark is the only one for the arm on that line. */
const calls = [
  [`rules.allows(Rule.both(Rule.not(Rule.role('a')), Rule.limit('b', 1)), [], {})`],
  [`rules.allows(Rule.limit('b', 1), [], { b: 1 })`],
  [`rules.allows(Rule.always, [], {})`, 'rules', 'case always: return true'],
  [`rules.simplify(Rule.not(Rule.not(Rule.both(Rule.always, Rule.always))))`],
  [`rules.simplify(Rule.both(Rule.limit('a', 1), Rule.limit('a', 2)))`, 'rules', 'if a === b'],
  [
    `([null, { status: 'done', rows: [] }, { status: 'done', rows: ['a'] }, { status: 'failed', code: 404 }] as rules.Reply[]).map(rules.describe)`,
  ],
  [`rules.describe(new Error('a'))`, 'rules', 'instanceof Error'],
  [`rules.describe({ status: 'failed', code: 1 })`, 'rules', 'failed with'],
  [`[Rule.role('a'), Rule.limit('a', 1)].map((rule) => [rules.roleOf(rule), rules.ceiling(rule)])`],
  [`[Shape.point.sides, Shape.rect(1, 1).sides]`],
  [
    `[Shape.point, Shape.circle(0), Shape.circle(1)].map((shape) => statements.draw(shape, () => {}))`,
  ],
  [`statements.draw(Shape.rect(1, 1), () => {})`, 'statements', 'log(`box'],
  [`[Shape.circle(0), Shape.circle(1)].map((shape) => statements.note(shape, () => {}))`],
  [`statements.note(null, () => {})`, 'statements', "log('other')"],
  [`[Shape.rect(2, 1), Shape.circle(1), Shape.point].map((shape) => statements.longest(shape, 1))`],
  [`[Shape.point, Shape.rect(1, 1)].map(statements.area)`],
  [`statements.area(Shape.circle(1))`, 'statements', 'Math.PI'],
  [`[true, false].map((fast) => statements.move({ code: 'up', fast }, []))`],
  [`(['down', 'left'] as const).map((code) => statements.move({ code, fast: true }, []))`],
  [`[Reply.empty, Reply.list([]), Reply.list(['a']), Reply.code(1)].map(expressions.summary)`],
  [`expressions.summary(Reply.text('a'))`, 'expressions', 'case text(words): words\n'],
  [`[Reply.code(1), Reply.empty].map((reply) => expressions.sizes(reply, [1]))`],
  [
    `expect(() => expressions.sizes(Reply.text(''), [])).toThrow('no text')`,
    'expressions',
    'no text',
  ],
  [`[Reply.text('a'), Reply.empty].map((reply) => expressions.clash(reply, ''))`],
  [`[Reply.empty, Reply.text('a'), Reply.list([]), Reply.code(1)].map(expressions.kind)`],
  [`((all) => expressions.drain(() => all.pop()!))([Reply.empty, Reply.text('a')])`],
  [`[results.sum('1', '2'), results.sum('1', '')]`],
  [`results.sum('', '2')`, 'results', 'try parse(first)'],
]

const testFile = (own) => `import * as rules from './rules'
import * as statements from './statements'
import * as expressions from './expressions'
import * as results from './results'
declare const test: any, expect: any
const [{ Rule }, { Shape }, { Reply }] = [rules, statements, expressions]
test('arms', () => {\n${own.map(([call]) => `void (${call})`).join('\n')}\n})`

const inJest = (provider) =>
  `jest --coverage --coverageProvider ${provider} --coverageReporters json --coverageReporters json-summary`
const inVitest = (provider) =>
  `vitest run --globals --coverage --coverage.provider ${provider} --coverage.reporter json --coverage.reporter json-summary`
const withJest = documented('Jest')

describe.each([
  ['Jest, istanbul', inJest('babel'), withJest, {}],
  ['Jest, v8', inJest('v8'), withJest, {}],
  [
    'Jest, istanbul, isolated modules and an older target',
    inJest('babel'),
    withJest,
    { isolatedModules: true, target: 'es2019' },
  ],
  ['Jest, v8, isolated modules', inJest('v8'), withJest, { isolatedModules: true }],
  ['Vitest, istanbul', inVitest('istanbul'), documented('Vite and Vitest'), {}],
  ['Vitest, v8', inVitest('v8'), documented('Vite and Vitest'), {}],
])('%s', (_, command, config, options) => {
  let folder
  beforeAll(() => {
    folder = project(
      {
        ...tsconfig({ module: 'commonjs', moduleResolution: 'bundler', ...options }),
        ...config,
        ...Object.fromEntries(sources),
        'package.json': { type: config === withJest ? 'commonjs' : 'module' },
        'src/most.test.ts': testFile(calls.filter(([, file]) => !file)),
        'src/all.test.ts': testFile(calls),
      },
      stacks.coverage,
    )
  })

  /** For each file, the lines on which something starts that did not run. */
  function missedLines(name) {
    const { status, output } = run(command.replace(' --', ` ${name} --`), folder)
    expect([status, output]).toEqual([0, expect.anything()])
    const report = JSON.parse(read(folder, 'coverage/coverage-final.json'))
    const entries = sources.map(([fileName]) => {
      const { s, f, b, statementMap, fnMap, branchMap } = report[`${folder}/${fileName}`]
      const missed = (counts, place) =>
        Object.keys(counts).flatMap((key) => (counts[key] > 0 ? [] : place(key).start.line))
      const lines = [
        ...missed(s, (key) => statementMap[key]),
        ...missed(f, (key) => fnMap[key].loc),
        ...Object.keys(b).flatMap((key) =>
          missed(b[key], (index) =>
            branchMap[key].locations[index].start.line
              ? branchMap[key].locations[index]
              : branchMap[key].loc,
          ),
        ),
      ]
      return [fileName, [...new Set(lines)].sort((left, right) => left - right)]
    })
    return Object.fromEntries(entries)
  }

  test('with every arm run, it is whole', () => {
    expect(Object.values(missedLines('all.test')).flat()).toEqual([])
    const whole = { pct: 100 }
    const { total } = JSON.parse(read(folder, 'coverage/coverage-summary.json'))
    expect(total).toMatchObject({
      statements: whole,
      branches: whole,
      functions: whole,
      lines: whole,
    })
    expect(total.branches.total).toBeGreaterThan(30)
  })

  test('an arm that is not run shows on its own line', () => {
    const missed = missedLines('most.test')
    for (const [fileName, text] of sources) {
      const marks = calls.filter(([, file]) => fileName === `src/${file}.ts`)
      const lines = marks.map(([, , mark]) => text.slice(0, text.indexOf(mark)).split('\n').length)
      // A label may have the line above its body, and V8 may add the line of a closing brace.
      const others = missed[fileName].filter((line) => !lines.includes(line))
      expect(missed[fileName]).toEqual(expect.arrayContaining(lines))
      expect(
        others.filter(
          (line) => !/^\s*(case rect\(width, height\):|\})$/.test(text.split('\n')[line - 1]),
        ),
      ).toEqual([])
    }
  })
})
