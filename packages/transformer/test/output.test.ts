// What each build writes and prints, for files and options as people really have them.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import fs from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import {
  must,
  project,
  read,
  run,
  strictOptions,
  tsconfig,
  write,
} from '../../../test/support/consumer.js'
import { parseErrors } from '../../../test/support/samples.js'
import { builds, engines } from './build/engines.js'

const maybe = `/** Perhaps a value. */
export variant Maybe<T> {
  /** Nothing at all. */
  case none
  /** One value. */
  case some(value: T)

  /** The value, or else the fallback. */
  or(fallback: T): T {
    return switch (this) { case some(value): value; case none: fallback }
  }
  static zero: Maybe<number> = Maybe.some(0)
}
export default variant Light { case on, off }
`
const main = `import Light, { Maybe } from './maybe.js'
export function check(maybe: Maybe<number>): void {
  switch (maybe) {
    case some(n) if n < 0: throw new RangeError('négatif')
    default: console.log(maybe.or(7), Light.on.case)
  }
}
check(Maybe.none)
try { check(Maybe.some(-1)) } catch (error) { console.log((error as Error).stack) }
`
const sources = { 'src/maybe.ts': maybe, 'src/main.ts': main }

describe.each(builds)('$command', ({ command, packages }) => {
  const create = (files) => project(files, packages)

  describe('a library built with every strict option', () => {
    let folder
    beforeAll(() => {
      const maps = { declaration: true, declarationMap: true, sourceMap: true }
      const options = {
        ...strictOptions,
        ...maps,
        isolatedDeclarations: true,
        erasableSyntaxOnly: true,
      }
      folder = create({ ...tsconfig(options), ...sources })
      must(command, folder)
    })

    test('runs, and a stack trace leads to the line and column of the user', () => {
      const printed = must('node --enable-source-maps dist/main.js', folder)
      expect(printed).toMatch(/^7 on\nRangeError: négatif\n.*check.*src.main\.ts:4:34\)/)
    })

    test('its declarations keep the doc comments, and map to the cases', () => {
      const declarations = read(folder, 'dist/maybe.d.ts')
      expect(declarations).toMatch(/Perhaps a value\. \*\/\s+export type Maybe<T>/)
      expect(declarations).toMatch(/Nothing at all\. \*\/\s+static readonly none/)
      expect(declarations).toMatch(/One value\. \*\/\s+static some</)
      expect(declarations).toMatch(/the fallback\. \*\/\s+or\(/)
      const lines = declarations.split('\n')
      const line = lines.findIndex((each) => each.includes('static some'))
      const position = { line: line + 1, column: lines[line].indexOf('some') }
      const map = new TraceMap(read(folder, 'dist/maybe.d.ts.map'))
      expect(originalPositionFor(map, position)).toMatchObject({
        source: '../src/maybe.ts',
        line: 6,
        column: 7,
      })
    })

    test('stock tsc uses its declarations with the runtime alone', () => {
      const imported = read(folder, 'dist/maybe.d.ts').match(/(?<=from ")[^"]+/g)
      expect(imported).toEqual(['@casework/runtime'])
      const app = write(path.join(folder, 'app'), {
        ...tsconfig({ plugins: [], skipLibCheck: false, declaration: true }),
        'src/app.ts': `import { Maybe } from '../../dist/maybe.js'
        export const held = Maybe.some('a')
        export const narrowed = held.case === 'some' ? held : undefined
        export const empty: Maybe<string> = Maybe.none
        export const wrong: number = held.or('b')`,
      })
      expect(parseErrors(run('tsc --pretty false', app).output)).toMatchObject([
        { line: 5, code: 2322 },
      ])
    })
  })

  test.each([
    ['CommonJS, for an older target', { module: 'commonjs', target: 'es2015' }],
    ['CommonJS by package type, without strict', { strict: false, useDefineForClassFields: false }],
  ])('%s, with the map inline', (_, options) => {
    const config = tsconfig({ ...options, inlineSourceMap: true, inlineSources: true })
    const folder = create({ ...config, ...sources, 'package.json': { type: 'commonjs' } })
    must(command, folder)
    const printed = must('node --enable-source-maps dist/main.js', folder)
    expect(printed).toMatch(/^7 on\nRangeError: négatif\n.*main\.ts:4:34\)/)
    const [, encoded] = /base64,(.*)/.exec(read(folder, 'dist/main.js'))
    expect(JSON.parse(Buffer.from(encoded, 'base64').toString()).sourcesContent).toEqual([main])
  })

  describe('files as people save them', () => {
    const program = `variant Größe { case klein, groß(number) }
const name = '😀'; switch (Größe.groß(2)) { case groß(n): console.log(name, n) }
`
    const crlf = program.replaceAll('\n', '\r\n')
    const files = {
      'bom.ts': `\uFEFF${program}`,
      'crlf.ts': crlf,
      'cr.ts': program.replaceAll('\n', '\r'),
      'utf-16le.ts': Buffer.from(`\uFEFF${crlf}`, 'utf16le'),
      'utf-16be.ts': Buffer.from(`\uFEFF${crlf}`, 'utf16le').swap16(),
      'module.mts': program,
      'common.cts': program,
      'shebang.ts': `#!/usr/bin/env node\n${program}`,
      'client.tsx': `'use client'\n${program}`,
    }
    let folder, errors, pretty
    beforeAll(() => {
      const entries = Object.entries(files).map(([name, text]) => [`src/${name}`, text])
      folder = create({
        ...tsconfig({ verbatimModuleSyntax: true, jsx: 'react' }),
        ...Object.fromEntries(entries),
      })
      errors = parseErrors(run(`${command} --pretty false`, folder).output)
      pretty = stripVTControlCharacters(run(`${command} --pretty --noEmit`, folder).output)
    })

    test.each(Object.keys(files))('%s runs, and its error is in place', (name) => {
      const line = /shebang|client/.test(name) ? 3 : 2
      expect(errors.filter(({ file }) => file === `src/${name}`)).toMatchObject([
        { line, column: 20, code: 880301 },
      ])
      const frame = `${line} ${program.split('\n')[1]}\n${' '.repeat(21)}~~~~~~\n`
      expect(pretty).toContain(
        `src/${name}:${line}:20 - error TS880301: This switch is not exhaustive. Missing: klein. Add a label for it, or a 'default'.\n\n${frame}`,
      )
      expect(must(`node dist/${name.replace(/tsx?$/, 'js')}`, folder)).toBe('😀 2\n')
    })

    test('--pretty ends in a count for each file', () => {
      expect(pretty).toContain(
        'Found 9 errors in 9 files.\n\nErrors  Files\n     1  src/bom.ts:2\n',
      )
    })

    test('a shebang and a directive stay first', () => {
      expect(read(folder, 'dist/shebang.js')).toMatch(/^#!/)
      expect(read(folder, 'dist/client.js')).toMatch(/^'use client'/)
    })
  })

  test('half-typed source gives a syntax error in the text of the user', () => {
    const folder = create({
      ...tsconfig(),
      'src/a.ts': 'variant A { case a }\nswitch (A.a) {\n  case .a if :\n}\n',
    })
    const { output, status } = run(`${command} --pretty`, folder)
    expect(stripVTControlCharacters(output)).toContain(
      'src/a.ts:3:14 - error TS1109: Expression expected.\n\n3   case .a if :\n',
    )
    expect(status).toBe(2)
    expect(run(command, folder)).toMatchObject({
      status: 2,
      output: 'src/a.ts(3,14): error TS1109: Expression expected.\n',
    })
  })
})

test.each(engines)(
  'stock $engine tsc rejects the lowered text of a flat switch that lacks a case',
  ({ packages }) => {
    const folder = project(
      { ...tsconfig({ ...strictOptions, plugins: [] }), 'maybe.ts': maybe },
      packages,
    )
    write(folder, {
      'whole.ts':
        "import type { Maybe } from './maybe.js'\nexport const f = (m: Maybe<1>) => switch (m) {\ncase none: 0\ncase some(n): n\n}",
    })
    write(folder, { 'short.ts': read(folder, 'whole.ts').replace('case none: 0', '') })
    for (const name of fs.readdirSync(folder).filter((each) => each.endsWith('.ts'))) {
      write(folder, { [`src/${name}`]: must(`casework lower ${name}`, folder) })
    }
    expect(parseErrors(run('tsc --pretty false', folder).output)).toMatchObject([
      { file: 'src/short.ts', code: 1360 },
    ])
  },
)
