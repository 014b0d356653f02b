// The routes that keep the data and rewrite only the matching. Each program must print the same after.
// A line that ends in `// stays: words` is reported as skipped with those words, and no other line is.
import path from 'node:path'
import { must, project, repository, tsconfig } from '../../../../test/support/consumer.js'
import { randomChains } from './random-chains.js'
import { migrateAll, printedIn, readTree, within } from './support.js'

const chains = Number(process.env.CHAINS ?? 25)
const samples = (name) => readTree(path.join(__dirname, 'samples', name))
const programs = {
  switches: ['switches', samples('switches')],
  'ts-pattern': ['ts-pattern', samples('ts-pattern')],
  random: ['ts-pattern', { 'random.ts': randomChains(chains, Number(process.env.SEED ?? 1)) }],
}
const names = Object.keys(programs)

let root, reports, printed
const source = (folder) => readTree(path.join(root, folder, 'src'))

beforeAll(() => {
  const { 'tsconfig.json': config, 'src/console.d.ts': console } = tsconfig({ skipLibCheck: true })
  const files = names.flatMap((name) =>
    Object.entries({
      ...within(`before/${name}/src`, programs[name][1]),
      [`before/${name}/tsconfig.json`]: { ...config, include: ['src', '../../console.d.ts'] },
    }),
  )
  root = project({
    ...Object.fromEntries(files),
    ...within(
      'node_modules/ts-pattern',
      readTree(path.join(repository, 'node_modules/ts-pattern')),
    ),
    'console.d.ts': console,
    'tsconfig.json': {
      compilerOptions: { ...config.compilerOptions, rootDir: '.' },
      include: ['console.d.ts', 'before/*/src', 'after/*/src'],
    },
  })
  const jobs = names.flatMap((name) => {
    const args = `--from ${programs[name][0]} --write`
    return [
      { from: `before/${name}`, to: `after/${name}`, args },
      ...(name === 'random' ? [] : [{ from: `after/${name}`, to: `again/${name}`, args }]),
    ]
  })
  reports = migrateAll(root, [
    ...jobs,
    { from: 'before/switches', to: 'listed/switches', args: '' },
  ])
  must('tspc', root)
  printed = printedIn(
    root,
    names.flatMap((name) => [`dist/before/${name}`, `dist/after/${name}`]),
  )
})

test.each(names)('%s prints the same', (name) => {
  expect(printed[`dist/before/${name}`].length).toBeGreaterThan(10)
  expect(printed[`dist/after/${name}`]).toEqual(printed[`dist/before/${name}`])
})

test('most random chains are translated', () => {
  expect(Number(/Migrated (\d+) switches/.exec(reports['after/random'])[1])).toBeGreaterThan(
    chains / 2,
  )
})

describe.each(['switches', 'ts-pattern'])('--from %s', (name) => {
  test('gives the line and reason of what it skips', () => {
    const expected = Object.entries(source(`after/${name}`)).flatMap(([file, text]) =>
      text.split('\n').flatMap((line, index) => {
        const words = /\/\/ stays: (.*)/.exec(line)?.[1]
        return words ? [[`src/${file}:${index + 1}`, expect.stringContaining(words)]] : []
      }),
    )
    const skipped = [...reports[`after/${name}`].matchAll(/^(\S+): skipped (.*)/gm)]
    expect(skipped.map((match) => match.slice(1))).toEqual(expected)
  })

  test('keeps every comment, and changes nothing the second time', () => {
    const after = source(`after/${name}`)
    for (const [file, text] of Object.entries(programs[name][1]))
      for (const [comment] of text.matchAll(/\/\/ .*/g)) expect(after[file]).toContain(comment)
    expect(source(`again/${name}`)).toEqual(after)
  })
})

test('fields become bindings, and an inner switch folds', () => {
  const text = source('after/switches')['steps.ts']
  expect(text).toContain("    case { type: 'add', by }:\n      return total + by\n")
  expect(text).toContain('    case _ satisfies never:\n      return assertNever(step)\n')
  expect(text).toContain(
    '    case { ok: true, tree: { kind: Kind.Leaf, value } }:\n      return `leaf ${value}`\n',
  )
})

test('handlers become arms, and the import goes when nothing uses it', () => {
  const { 'chains.ts': text, 'kept.ts': kept } = source('after/ts-pattern')
  expect(text).toContain("case { status: 'done', items: [first, ...rest] }: first + rest.length\n")
  expect(text).toContain("case { status: 'failed', code } if code >= 500: `retry ${code}`\n")
  expect(text).not.toContain('ts-pattern')
  expect(kept).toContain('ts-pattern')
})

test('a comment stays with its arm', () => {
  expect(source('after/switches')['steps.ts']).toMatch(
    /'more'\) \/\/ beside add\n +\/\/ above reset\n +case { type: 'reset' }:\n.* \/\/ beside reset\n/,
  )
  expect(source('after/ts-pattern')['chains.ts']).toMatch(
    /\/\/ about loading\n +case { status: 'loading' }: 1\n +\/\/ nothing to do\n +default: /,
  )
})

test('the list leads with the route that will move most', () => {
  expect(reports['listed/switches']).toMatch(/^unions: \d+ types\n[^]*\nswitches: /)
})

test("a comment above a handler's value stays there", () => {
  expect(source('after/ts-pattern')['chains.ts']).toMatch(
    /case true:\n +\/\/ This stays right above its line\.\n +console\.log\('on'\)/,
  )
})
