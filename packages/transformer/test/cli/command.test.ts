import {
  must,
  plugin,
  project,
  read,
  repository,
  run,
  tsconfig,
  write,
} from '../../../../test/support/consumer.js'
import { broken, expectLoweringError, sources } from '../hosts/program.js'

let folder
beforeAll(() => {
  const config = tsconfig({ plugins: [{ ...plugin, runtime: './mine.js' }] })
  folder = project({ ...config, ...sources, ...broken })
})

const casework = (args) => run(`casework ${args}`, folder)

test('--version prints that of the package, and the digest of the compiler', () => {
  const { version } = JSON.parse(read(repository, 'packages/transformer/package.json'))
  const { status, output } = casework('--version')
  expect([status, ...output.split('+')]).toEqual([
    0,
    version,
    expect.stringMatching(/^[\da-f]{12}\n$/),
  ])
})

test('--help lists the commands of the manual, and each has help of its own', () => {
  const { status, stdout } = casework('--help')
  const listed = [...stdout.matchAll(/^ {2}(\w+) /gm)].map(([, name]) => name)
  const manual = [...read(repository, 'docs/cli.md').matchAll(/^\| \[`casework (\w+)/gm)]
  expect([status, listed]).toEqual([0, manual.map(([, name]) => name)])
  for (const name of listed)
    expect(must(`casework ${name} --help`, folder)).toContain(`Usage: casework ${name}`)
})

test.each([
  ['', 2, 'Usage: casework <command>'],
  ['constructor', 2, "There is no command 'constructor'."],
  ['--verbose', 2, "There is no option '--verbose'."],
  ['init --force', 2, "Run 'casework init --help'"],
  ['lower', 2, 'Name one file.'],
  ['lower package.json', 2, "'package.json' is not a .ts"],
  ['lower absent.ts', 1, "There is no file 'absent.ts'."],
  ['init -p absent.json', 1, "There is no file 'absent.json'."],
])('casework %s ends with %i', (args, status, words) => {
  const stderr = expect.stringContaining(words)
  expect(casework(args)).toMatchObject({ status, stdout: '', stderr })
})

describe('lower', () => {
  test('prints what the compiler builds with no plugin, and a plain file as it is', () => {
    const lower = (name) => must(`casework lower ${name} --runtime @casework/runtime`, folder)
    const lowered = Object.fromEntries(Object.keys(sources).map((name) => [name, lower(name)]))
    expect(lowered['src/size.ts']).toBe(sources['src/size.ts'])
    const plain = project({ ...tsconfig({ plugins: [] }), ...lowered })
    must('tsc', plain)
    expect(run('node dist/main.js', plain).output).toContain('4 3 false\n')
  })

  test('takes the options of tsconfig.json and its own, and reads UTF-16', () => {
    const text = '\uFEFFexport const é = () => { switch (1) { case answer: } }\n'
    write(folder, { 'src/wide.ts': Buffer.from(text, 'utf16le') })
    expect(casework('lower src/area.ts').stdout).toContain('./mine.js')
    expect(casework('lower src/wide.ts --globals question,answer').output).toBe(text.slice(1))
  })

  test('prints errors in place of code', () => {
    const { status, stdout, stderr } = casework('lower src/broken.ts')
    expect([status, stdout]).toEqual([1, ''])
    expectLoweringError(stderr)
  })
})
