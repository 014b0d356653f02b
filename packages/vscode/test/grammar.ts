// The packed grammars, injected into VS Code's own by vscode-textmate.
import { strFromU8, unzipSync } from 'fflate'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { read, repository } from '../../../test/support/consumer.js'
import { readSamples } from '../../../test/support/samples.js'
import { vsix } from './support.js'

/** Gives a function from a text to its words, each with its innermost scope, and the depth at its end. */
async function tokenizer(tools, isInjected) {
  const load = createRequire(`${tools}/index.js`)
  const [textmate, oniguruma] = [load('vscode-textmate'), load('vscode-oniguruma')]
  await oniguruma.loadWASM(fs.readFileSync(load.resolve('vscode-oniguruma/release/onig.wasm')))
  const packed = unzipSync(new Uint8Array(fs.readFileSync(vsix)))
  const json = (name) => JSON.parse(strFromU8(packed[`extension/${name}`]))
  const own = isInjected ? json('package.json').contributes.grammars : []
  const builtin = (name) =>
    JSON.parse(
      read(
        tools,
        `node_modules/code-server/lib/vscode/extensions/typescript-basics/syntaxes/${name}.tmLanguage.json`,
      ),
    )
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    getInjections: (scope) =>
      own.filter(({ injectTo }) => injectTo.includes(scope)).map((each) => each.scopeName),
    loadGrammar: async (scope) =>
      scope.startsWith('source.')
        ? builtin(scope === 'source.ts' ? 'TypeScript' : 'TypeScriptReact')
        : json(own.find(({ scopeName }) => scopeName === scope).path),
  })
  const grammars = {
    ts: await registry.loadGrammar('source.ts'),
    tsx: await registry.loadGrammar('source.tsx'),
  }
  return (text, language) => {
    let state = textmate.INITIAL
    const words = text.split('\n').flatMap((line) => {
      const { tokens, ruleStack } = grammars[language].tokenizeLine(line, state)
      state = ruleStack
      return tokens.flatMap(({ startIndex, endIndex, scopes }) =>
        (line.slice(startIndex, endIndex).match(/[\w$]+|\S/g) ?? []).map((word) => [
          word,
          scopes.at(-1).replace(/^.* |\.tsx?$/g, ''),
        ]),
      )
    })
    return { words, depth: state.depth }
  }
}

const ordinary = `switch (a) { case 1: { const b = { c: f(d!, e) }; break } default: if (a) g() }
const variant = { variant: 1, is: 2, switch(a) { return a } }
class A {
  switch(a: number) { return a }
  is(value: unknown): value is string { return true }
}
import { is as other, variant as kind } from 'x'
function f(is: number[]) { for (const is of []) g(is, other!, X!); return is [0] }
if (a) b; else c
try { Promise.try (f) } finally { g({ try: 1, try (a) { return a } }) }
if (a) { b } else { c }
const text = 'this is some(x) else', t = \`it is \${'that is so'} else\` // this is variant X {
`
const jsx =
  'const view = <p variant="a is b">this is text {list.map((x) => <b>so is this {x}</b>)} or else that</p>'

export function grammarTests(tools) {
  let ours, stock
  beforeAll(async () => {
    ;[ours, stock] = [await tokenizer(tools(), true), await tokenizer(tools(), false)]
  })

  describe.each(['ts', 'tsx'])('in .%s', (language) => {
    test.each([
      [
        'export variant Maybe<T> {\n case none, some(value: T)\n get a() { return 1 }\n}',
        {
          variant: 'storage.type.class',
          Maybe: 'entity.name.type.class',
          case: 'keyword.control.switch',
          none: 'variable.other.enummember',
          some: 'variable.other.enummember',
          value: 'variable.parameter',
          get: 'storage.type.property',
          return: 'keyword.control.flow',
        },
      ],
      [
        'const a = switch (m) {\n case .some(n) if n > 0 || n < -5: n\n default: throw e\n}',
        {
          switch: 'keyword.control.switch',
          some: 'entity.name.function',
          if: 'keyword.control.conditional',
          default: 'keyword.control.switch',
          throw: 'keyword.control.trycatch',
        },
      ],
      [
        'f(switch (m) { case e instanceof Error if ok: { const b = 1; b } case { text! }: 2 })',
        {
          if: 'keyword.control.conditional',
          const: 'storage.type',
          text: 'variable.other.readwrite',
        },
      ],
      [
        "variant Order {\n readonly at: string\n case 'a/b'(note?: Text)\n}",
        {
          readonly: 'storage.modifier',
          at: 'variable.object.property',
          note: 'variable.parameter',
          '?': 'keyword.operator.optional',
          Text: 'entity.name.type',
        },
      ],
      [
        'const a = f(try g(x), [...try (y)])',
        {
          try: 'keyword.control.trycatch',
          g: 'entity.name.function',
          y: 'variable.other.readwrite',
        },
      ],
      [
        "switch (n) {\n case 1..=9 | ..<0 | 'a'..='z': return\n case 500.. if a: break\n}\nconst b = n is ..<7\nconst 3.. = n else throw e",
        {
          1: 'constant.numeric.decimal',
          500: 'constant.numeric.decimal',
          '.': 'keyword.operator.range',
          '<': 'keyword.operator.range',
          if: 'keyword.control.conditional',
          is: 'keyword.operator.expression.is',
          else: 'keyword.control.conditional',
        },
      ],
      ['const a = `${m is [1, ..._] ? 1 : 2}`', { is: 'keyword.operator.expression.is' }],
      [
        'const some(x) = m else return 1',
        {
          const: 'storage.type',
          some: 'entity.name.function',
          else: 'keyword.control.conditional',
          return: 'keyword.control.flow',
        },
      ],
      [
        'const [x] = f(\n m,\n) else {\n throw e\n}',
        { else: 'keyword.control.conditional', throw: 'keyword.control.trycatch' },
      ],
    ])('%j has its colours, and leaves what follows as it was', (text, scopes) => {
      const { words } = ours(`${text}\n${ordinary}`, language)
      const after = stock(ordinary, language).words
      expect(Object.fromEntries(words.slice(0, -after.length).reverse())).toMatchObject(scopes)
      expect(words.slice(-after.length)).toEqual(after)
    })
  })

  test('in JSX, an is has its colour in code, and none in text', () => {
    const { words } = ours('<p a={m is b}>it is {m is some(x) && <b>so is {x is 1}</b>}</p>', 'tsx')
    const [code, text] = ['keyword.operator.expression.is', 'meta.jsx.children']
    expect(words.filter(([word]) => word === 'is').map(([, scope]) => scope)).toEqual([
      code,
      text,
      code,
      text,
      code,
    ])
    expect(ours(jsx, 'tsx')).toEqual(stock(jsx, 'tsx'))
  })

  test('every sample ends outside all constructs', () => {
    for (const [name, text] of Object.entries(readSamples('declarations', 'patterns', 'typing')))
      expect([name, ours(text, path.extname(name).slice(1)).depth]).toEqual([name, 1])
  })

  test('no word of rxjs changes its colour', () => {
    const folder = path.join(repository, 'node_modules/rxjs/src')
    for (const name of fs
      .readdirSync(folder, { recursive: true })
      .filter((each) => each.endsWith('.ts')))
      expect([name, ours(read(folder, name), 'ts')]).toEqual([
        name,
        stock(read(folder, name), 'ts'),
      ])
  })
}
