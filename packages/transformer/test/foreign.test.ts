// The spellings of Swift and Rust, and other slips, each get one error, which says what to write.
import { parseErrors } from '../../../test/support/samples.js'
import { project, run, tsconfig } from '../../../test/support/consumer.js'
import { builds } from './build/engines.js'

const inSwitch = (label) => `switch (m) {\n    ${label} return 1\n    default: return 0\n  }`
const inExpression = (arms) => `return 1 + switch (m) { ${arms} }`

/** The code, where its error is, and words of the message. */
const mistakes = [
  [inSwitch('case .some(let x):'), 'let', "write 'some(x)'"],
  [inSwitch('case let .some(x):'), 'let', "write 'some(x)'"],
  [inSwitch('case some(var x):'), 'var', "write 'some(x)'"],
  [inSwitch('case .some(x) where x > 0:'), 'where', "begins with 'if'"],
  [inSwitch('case some(x) =>'), '=>', 'with a colon'],
  [inSwitch('case none =>'), '=>', 'with a colon'],
  [inSwitch('case some(x) if x > 0 =>'), '=>', 'with a colon'],
  [inSwitch('case some(..):'), '..', "'..._'"],
  [inSwitch('case some([first, ..]):'), '..', "'..._'"],
  [inSwitch('case some(1..=last):'), '1..=', 'in a guard'],
  [inSwitch('case some(first..=5):'), '..=5', 'in a guard'],
  [inSwitch('case some(first..):'), '..', 'in a guard'],
  [inSwitch('case whole @ some(_):'), '@', "'some(_) as whole'"],
  [inSwitch('case Maybe::some(x):'), '::', 'a dot'],
  [inSwitch('case .some(value: x):'), 'value:', 'by position'],
  [inSwitch('case none as n | some(_) as n:'), 'as n |', "'(a | b) as name'"],
  [inExpression('case some(let x): x; default: 0'), 'let', "write 'some(x)'"],
  [inExpression('some(x) => x, none => 0'), '=>', "'case pattern: value'"],
  ['if let some(x) = m { return x }', 'if let', "'if (subject is pattern)'"],
  ['if (let some(x) = m) return x', 'if (let', "'if (subject is pattern)'"],
  ['if case .some(let x) = m { return x }', 'if case', "'if (subject is pattern)'"],
  ['while let some(x) = m { return x }', 'while let', "'while (subject is pattern)'"],
  ['guard let x = m else { return 0 }', 'guard let', "'const pattern = subject else"],
  ['let some(x) = m else { return 0 }', 'let', "'const pattern = subject else"],
  ['if (m is some(let x)) return x', 'let', "write 'some(x)'"],
  ['if (m is some(x) where x > 0) return x', 'where', "follows '&&'"],
  ['if (m is some(x) if x > 0) return x', 'if x', "follows '&&'"],
  ['if (m is not none) return 1', 'not', "'!(subject is pattern)'"],
  ['for (const some(x) of [m]) return x', 'const', 'a statement of its own'],
  ['const [a]: number[] = [1] else return 0', ':', 'no type annotation'],
  ['const found = m is some(_)\n  (console).log(found)', '(console', "Put a ';'"],
]

const head = "import type { Maybe } from './maybe.js'\nexport function f(m: Maybe<number>) {\n"
const files = mistakes.map(([code]) => `${head}  ${code}\n  return 2\n}\n`)

describe.each(builds)('$command', ({ command, packages }) => {
  let errors
  beforeAll(() => {
    const folder = project(
      {
        ...tsconfig(),
        'src/maybe.ts': 'export variant Maybe<T> { case none, some(T) }',
        ...Object.fromEntries(files.map((text, index) => [`src/${index}.ts`, text])),
      },
      packages,
    )
    errors = parseErrors(run(`${command} --pretty false`, folder).output)
  })

  test.each(mistakes.map((each, index) => [...each, index]))('%s', (_, at, words, index) => {
    const lines = files[index].slice(0, files[index].indexOf(at, head.length)).split('\n')
    expect(errors.filter(({ file }) => file === `src/${index}.ts`)).toMatchObject([
      {
        line: lines.length,
        column: lines.at(-1).length + 1,
        message: expect.stringContaining(words),
      },
    ])
  })
})
