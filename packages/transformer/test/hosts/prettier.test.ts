import { must, project, read, run } from '../../../../test/support/consumer.js'
import { documented } from './documented.js'
import { formatTools } from './toolsets.js'

const create = (files) => project({ ...documented('Prettier'), ...files }, formatTools)

const written = `export variant Maybe<T>{ case none, some(value:T) // both
  case path({points:number[]})
  // prettier-ignore
  case   odd,   ones( 1 )
}
/** @tag type */
variant Order{ readonly   at:string; by?:string
 case 'a/b'(cents:number,note?:string) }
const a = switch(m){ case .some(n) if n>0||n< -5: n; case none: case {text:_!}: [1]
  case (big(x)): { const y=x; switch (y) {case 1: 2; default: 3} }
  default: throw new Error("${'long '.repeat(12)}") }
if (!(m is .none) && (v is [])===flag && m is some( x )) f(switch (x) { case 1: ({}) })
async function h() { const of( id )=try await  find(); (try a).b(try({}).c, 1+try d); try  e }
function g() { const [head,..._]=list else return; const port! =o.port else {warn();return} }
`
const formatted = `export variant Maybe<T> {
  case none
  case some(value: T) // both
  case path({ points: number[] })
  // prettier-ignore
  case   odd,   ones( 1 )
}
/** @tag type */
variant Order {
  readonly at: string
  by?: string
  case "a/b"(cents: number, note?: string)
}
const a = switch (m) {
  case .some(n) if n > 0 || n < -5: n
  case none:
  case { text: _! }: [1]
  case big(x): {
    const y = x
    switch (y) {
      case 1: 2
      default: 3
    }
  }
  default:
    throw new Error(
      "${'long '.repeat(12)}",
    )
}
if (!(m is .none) && (v is []) === flag && m is some(x))
  f(switch (x) {
    case 1: ({})
  })
async function h() {
  const of(id) = try await find()
  ;(try a).b(try ({}.c), 1 + (try d))
  try e
}
function g() {
  const [head, ..._] = list else return
  const port! = o.port else {
    warn()
    return
  }
}
`

test('it formats every spelling, also in a block of Markdown', () => {
  const block = (code) => `\`\`\`ts\n${code}\`\`\`\n`
  const folder = create({ 'a.ts': written, 'b.md': block(written) })
  must('prettier --no-semi --write a.ts b.md', folder)
  expect([read(folder, 'a.ts'), read(folder, 'b.md')]).toEqual([formatted, block(formatted)])
  expect(must('prettier --tab-width 4 a.ts', folder)).toContain(
    '\n    case some(value: T); // both\n',
  )
})

test('a file with no Casework syntax comes out as without the plugin, and as another plugin has it', () => {
  const plain =
    'const variant={is:1};switch(variant.is){case 1:f(a as B);default:}\nfunction is(a):a is B{}\n'
  const folder = create({
    'a.ts': plain,
    'b.js': 'do { f() } while (a)',
    'other.mjs': `import { parsers as own } from 'prettier/plugins/typescript'
      export const parsers = { typescript: { ...own.typescript, preprocess: (text) => '// Other.\\n' + text } }`,
  })
  const expected = must('prettier --no-config a.ts b.js', folder)
  expect(must('prettier a.ts b.js', folder)).toBe(expected)
  const both = '--no-config --plugin ./other.mjs --plugin @casework/transformer/prettier'
  expect(must(`prettier ${both} a.ts b.js`, folder)).toBe(`// Other.\n${expected}`)
})

test.each([
  ['variant A { case a }\nconst b = switch (c) { case .d if e: (1 }', "')' expected. (2:41)"],
  ['switch (m) { case some(let x): f(x) }', "write 'some(x)'"],
  ['const same = v is [] === flag', '(1:22)'],
])('%j gets a located error, and stays as it is', (text, words) => {
  const folder = create({ 'a.ts': text })
  expect(run('prettier --write a.ts', folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  })
  expect(read(folder, 'a.ts')).toBe(text)
})

test('it fills short alternatives, keeps a range whole, and breaks after an arrow before a subject', () => {
  const words = Array.from({ length: 14 }, (_, index) => `'word${index}'`).join('|')
  const folder = create({
    'a.ts': `switch (a) { case ${words}: f() }`,
    'b.ts': `const a = n is 1 ..= 9 | ..< -0XA | 500.. && n is 'a'..='z' as c
const describeIt = (request: Request, previous: State): string => switch ([request.kind, previous.phase]) { case [_, 1..]: 'a'; default: 'b' }
list.map((requestWithLongName, previousWithLongName) => switch (requestWithLongName.kind) { case card(a,... _): 1 })
const short = (a) => switch (a) { case 1 /* one */ | 2: 1 }`,
  })
  for (let pass = 0; pass < 2; pass++) {
    must('prettier --no-semi --write a.ts b.ts', folder)
    expect(read(folder, 'a.ts') + read(folder, 'b.ts')).toBe(`switch (a) {
  case "word0" | "word1" | "word2" | "word3" | "word4" | "word5" | "word6" |
    "word7" | "word8" | "word9" | "word10" | "word11" | "word12" | "word13":
    f()
}
const a = n is 1..=9 | ..<-0xa | 500.. && n is ("a"..="z") as c
const describeIt = (request: Request, previous: State): string =>
  switch ([request.kind, previous.phase]) {
    case [_, 1..]: "a"
    default: "b"
  }
list.map(
  (requestWithLongName, previousWithLongName) =>
    switch (requestWithLongName.kind) {
      case card(a, ..._): 1
    },
)
const short = (a) => switch (a) {
  case 1 /* one */ | 2: 1
}
`)
  }
})

test('a comment between any two tokens is kept, changes no meaning, and settles in one run', () => {
  const samples = [
    'const r = s is ·full(·n·,·_·)·&& n',
    'if (s is ·{·a·:·1·,·b·}·|·[·b·,·..._·]·) f(b)',
    'const r = s is ·1·..=·5·|·7',
    'const r = s is ·e instanceof ·Error && e',
    'function f() { const ·some(·x·)·=·m ·else ·return 0; return x }',
    'function f() { const ·[·x·,·1·]·=·m ·else ·{ return 0 } return x }',
    'function f() { const x =·try ·g(); return try ·h(x) }',
    'function f() { switch (m) { case ·some(·x·)·|·all(x)·if ·x > 1·:·return x } }',
    'const r =·switch·(·m·)·{·case ·some(x)·if ·x·:·x;·case 0·..=9: 1;·default·:·throw e }',
    'variant V {·case ·a·,·b(·x: T·,·y: T·)·;·case c(·{ k: T }·)·}',
  ]
  const texts = samples.flatMap((sample) => {
    const parts = sample.split('·')
    return parts
      .slice(1)
      .flatMap((_, gap) =>
        [' /* note */ ', ' // note\n', '\n// note\n'].map((comment) =>
          parts.toSpliced(gap + 1, 0, comment).join(''),
        ),
      )
  })
  texts.push('const r = s is Slot /* note */ .full(1)')
  const folder = create({
    'texts.json': texts,
    'check.mjs': `import fs from 'node:fs'
      import { format } from 'prettier'
      import ts from 'typescript'
      import { lower } from '@casework/transformer'
      const run = (text) => format(text, { filepath: 'a.ts', plugins: ['@casework/transformer/prettier'] })
      function meaning(text) {
        const { code, diagnostics } = lower(text)
        const tokens = (node) => node.getChildCount() ? node.getChildren().flatMap(tokens) : node.getText()
        const all = tokens(ts.createSourceFile('a.ts', code, 99, true))
        return diagnostics.length || all.filter((each) => !/^[;,()]?$/.test(each)).join(' ')
      }
      for (const text of JSON.parse(fs.readFileSync('texts.json'))) {
        const once = await run(text)
        const [before, after] = [meaning(text.replace(/\\/\\* note \\*\\/|\\/\\/ note/, '')), meaning(once)]
        if (!once.includes('note') || before !== after || before !== meaning(text) || once !== (await run(once)))
          console.log(JSON.stringify([text, once]))
      }`,
  })
  expect(must('node check.mjs', folder)).toBe('')
})
