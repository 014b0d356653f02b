// Each dialect's samples are a program, which must print the same after every migration. A line that
// ends in `// stays: words` is reported as skipped with those words, and no other line is.
import path from 'node:path'
import { must, project, repository, tsconfig } from '../../../../test/support/consumer.js'
import { migrateAll, printedIn, readTree, tsc7, within } from './support.js'

const dialects = {
  'ts-enums': {
    runtime: '3 imports in 3 files; skipped 0 types',
    variant: '7 types, 22 switches and 3 imports in 6 files; skipped 3 types and 5 switches',
  },
  'algebraic-enum': {
    runtime: '6 types in 4 files; skipped 3 types',
    variant: '6 types and 6 switches in 4 files; skipped 3 types',
  },
  unions: {
    runtime: '15 types in 10 files; skipped 39 types',
    variant: '14 types and 10 switches in 10 files; skipped 40 types and 2 switches',
  },
}
const names = Object.keys(dialects)

const jobsOf = (dialect) =>
  [
    ['before', 'runtime', `--from ${dialect}`],
    ['runtime', 'runtime-again', `--from ${dialect}`],
    ['before', 'variant', `--from ${dialect} --to variant`],
    ['variant', 'variant-again', `--from ${dialect} --to variant`],
    ['before', 'class', `--from ${dialect} --to variant --style class`],
    ['variant', 'back', '--from variant'],
  ].map(([from, to, args]) => ({
    from: `${from}/${dialect}`,
    to: `${to}/${dialect}`,
    args: `${args} --write`,
  }))

const dependencies = {
  'dependency/package.json': { type: 'module', main: 'index.js' },
  'dependency/index.js': 'export const send = (value) => value.kind',
  'dependency/index.d.ts': `export type Reply = { kind: 'yes' } | { kind: 'no' }
    export declare function send<T>(value: T): string`,
  // The library is published for Deno only. Our entry has its API.
  'algebraic_enum/package.json': { type: 'module', main: 'index.js' },
  'algebraic_enum/index.js': "export * from '@casework/runtime/algebraic/v0.4'",
  'algebraic_enum/index.d.ts': "export * from '@casework/runtime/algebraic/v0.4'",
  ...within(
    '@technicated/ts-enums',
    readTree(path.join(repository, 'node_modules/@technicated/ts-enums')),
  ),
}

let root, reports, printed
const source = (folder) => readTree(path.join(root, folder, 'src'))

beforeAll(() => {
  const { 'tsconfig.json': config, 'src/console.d.ts': console } = tsconfig()
  const building = (stages, plugins) => ({
    compilerOptions: { ...config.compilerOptions, rootDir: '.', plugins },
    include: ['console.d.ts', ...stages.map((stage) => `${stage}/*/src`)],
  })
  const samples = names.flatMap((dialect) =>
    Object.entries({
      ...within(`before/${dialect}/src`, readTree(path.join(__dirname, 'samples', dialect))),
      [`before/${dialect}/tsconfig.json`]: { ...config, include: ['src', '../../console.d.ts'] },
    }),
  )
  root = project({
    ...Object.fromEntries(samples),
    ...within('node_modules', dependencies),
    'console.d.ts': console,
    'before/unions/outside.test.ts': "import type { Tested } from './src/visible.js'",
    'plain.json': building(['before', 'runtime', 'back'], []),
    'variants.json': building(['variant', 'class'], config.compilerOptions.plugins),
  })
  reports = migrateAll(root, names.flatMap(jobsOf))
  must(`${tsc7} -p plain.json`, root)
  must('tspc -p variants.json', root)
  const stages = ['before', 'runtime', 'variant', 'class', 'back']
  printed = printedIn(
    root,
    stages.flatMap((stage) => names.map((name) => `dist/${stage}/${name}`)),
  )
})

describe.each(names)('--from %s', (dialect) => {
  test.each(['runtime', 'variant', 'class', 'back'])('prints the same as %s', (stage) => {
    expect(printed[`dist/before/${dialect}`].length).toBeGreaterThan(10)
    expect(printed[`dist/${stage}/${dialect}`]).toEqual(printed[`dist/before/${dialect}`])
  })

  describe.each(['runtime', 'variant'])('--to %s', (target) => {
    const folder = `${target}/${dialect}`

    test('ends with the counts', () => {
      expect(reports[folder].split('\n').at(-1)).toBe(`Migrated ${dialects[dialect][target]}.`)
    })

    test('gives the file, line and reason of what it skips', () => {
      const marker =
        target === 'variant' ? /\/[/*] stays(?: with variants)?: (.*)/ : /\/\/ stays: (.*)/
      const expected = Object.entries(source(folder)).flatMap(([name, text]) =>
        text.split('\n').flatMap((line, index) => {
          const words = marker.exec(line)?.[1].replace(' */', '')
          return words ? [[`src/${name}:${index + 1}`, expect.stringContaining(words)]] : []
        }),
      )
      const skipped = [...reports[folder].matchAll(/^(\S+): skipped (.*)/gm)]
      expect(skipped.map((match) => match.slice(1))).toEqual(expected)
    })

    test('warns if the shape changes', () => {
      expect(reports[folder].includes('changes the shape')).toBe(dialect !== 'ts-enums')
    })

    test('changes nothing the second time', () => {
      expect(reports[`${target}-again/${dialect}`]).toContain('Migrated 0 types in 0 files')
      expect(source(`${target}-again/${dialect}`)).toEqual(source(folder))
    })
  })

  test.each(['runtime', 'variant', 'class', 'back'])('keeps every comment as %s', (stage) => {
    const after = source(`${stage}/${dialect}`)
    for (const [name, text] of Object.entries(source(`before/${dialect}`))) {
      for (const [, words] of text.matchAll(/(?:\/\/|\/\*\*) (.*?)(?: \*\/|$)/gm)) {
        expect(after[name]).toContain(words)
      }
    }
  })

  test('--style class writes standard syntax', async () => {
    const ts = await import('typescript')
    const texts = Object.values(source(`class/${dialect}`))
    expect(texts.join()).toContain('@variant')
    for (const text of texts) {
      expect(ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest).parseDiagnostics).toEqual([])
    }
  })

  test('leaves nothing behind on the way back', () => {
    expect(reports[`back/${dialect}`]).toMatch(/skipped 0 types\.$/)
  })
})

test('a union becomes what one would write by hand', () => {
  expect(source('runtime/unions')['shapes.ts']).toContain("| Case<'circle', { radius: number }> //")
  expect(source('variant/unions')['shapes.ts']).toContain('case circle({ radius: number }) //')
  expect(source('variant/unions')['shapes.ts']).toContain('case circle({ radius }):\n')
  expect(source('variant/unions')['shapes-user.ts']).toContain('Shape.circle({ radius })')
})

test('tags of several names, constants and booleans become cases', () => {
  const text = source('variant/unions')['tags.ts']
  expect(text).toContain('  case star()\n  case plus() // the operators\n')
  expect(text).toContain('Step.ADD({ amount: 2 })')
  expect(text).toContain('(step as any).case')
  expect(text).toContain("if (each.case !== 'ok') console.log(each.p.error)")
  expect(text).toContain('  case done() // nothing is left\n  case notDone({ left: number })\n')
})

test('what is removed leaves no trace, and no comment stands twice', () => {
  const { 'tags.ts': tags, 'tree.ts': tree, 'generic.ts': generic } = source('variant/unions')
  expect(tags.match(/comes last/g)).toHaveLength(1)
  expect(tags).toContain('// as Redux has them\nvariant Step {')
  expect(tree).toContain("console.log(value)\n    case .if: {\n      console.log('if')\n    }\n")
  expect(generic).toContain("export type Ok<T> = Cast<Result<T, never>, 'ok'>")
  const found = source('variant/algebraic-enum')['v0.1.ts']
  expect(found).toContain('\n\n/** What a search gives. */\nvariant Found {')
  expect(found).toContain('  case Miss(null) // nothing at all\n}')
})

test('constructors come through a barrel that passes values on', () => {
  const { 'barrel-user.ts': user, 'barrel-types.ts': types } = source('runtime/unions')
  expect(user).toContain('const moves: Move[] = [Move.walk({ steps: 2 }), Move.rest()]')
  expect(user).toContain("const turn: Turn = { case: 'left', p: unit }")
  expect(types).toMatch(/^\/\/ Copyright.*\nimport /)
})

test('a type stays exported where its constructors are not', () => {
  expect(source('variant/ts-enums')['kept.ts']).toMatch(
    /^variant Sealed [^]*^export type { Sealed }/m,
  )
})

test('the parts of an enum fold into one declaration, and unfold again', () => {
  const parts = /MaybeProto|MaybeType|MaybeHKT|makeEnum1|thisHelper/g
  const partsIn = (stage) => new Set(source(`${stage}/ts-enums`)['maybe.ts'].match(parts))
  expect(partsIn('variant').size).toBe(0)
  expect(partsIn('back')).toEqual(partsIn('before'))
})
