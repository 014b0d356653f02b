// `lower()` on its own: what it leaves alone, what it keeps in place, and what it makes of bad input.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import fc from 'fast-check'
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { readSamples } from '../../../test/support/samples.js'
import { lower } from '../dist/index.js'

const lowered = (text, options = {}) => lower(text, { typescript: ts, ...options })
const codes = (text, options) => lowered(text, options).diagnostics.map((each) => each.code)
const syntaxErrors = (code, fileName = 'module.ts') =>
  ts
    .createSourceFile(fileName, code, ts.ScriptTarget.Latest)
    .parseDiagnostics.map((each) => each.messageText)
const samples = Object.entries(readSamples('declarations', 'patterns'))

test.each([
  'const a = b is none',
  'const a = b\n  .c() is .some(_) ? 1 : 2',
  'const a = `${b is none} ${c is none}`',
  'const a = b ? c(): d is none',
  '/* first */ if (b is none) {}',
  'const port! = b else throw 1',
  'if (a) {\n  const [b] = c.split(")")\n  else throw 1\n}',
  'if (a) {}\nconst { b: 1 } = { b } else throw 1',
])('is lowered where it is the only Casework syntax: %s', (text) => {
  const { code, diagnostics } = lowered(text)
  expect(diagnostics).toEqual([])
  expect(code).not.toMatch(/ is |else/)
})

describe('code with no Casework syntax', () => {
  test('every source file of rxjs comes back byte for byte', () => {
    const root = path.join(path.dirname(require.resolve('rxjs/package.json')), 'src')
    const names = fs.readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.ts'))
    const changed = names.filter((fileName) => {
      const text = fs.readFileSync(path.join(root, fileName), 'utf8')
      const { code, diagnostics } = lowered(text, { fileName })
      return code !== text || diagnostics.length > 0
    })
    expect(names.length).toBeGreaterThan(200)
    expect(changed).toEqual([])
  })

  test.each([
    'const is = (a) => a; const b = 1\nis(b); is.x; a.is; ({ is }); import { x as is } from "x"',
    'function f(a): a is B {}\nfunction g(a): asserts a is { b: 1 } {}\ntype H = (a) => a is B | C',
    'const a = `this is ${b}`, c = /it is (x)/ // so is this, or else\nif (a) b\nelse c',
    'const a = 1, b = 2; switch (x) { case a!: case b satisfies number: case a instanceof Error: }',
    '// `guard let`, `let ... else`, `if let x` and `case let .some(x)` are not ours',
    'const variant = 1; variant\nShape\n{ }',
    'type variant = 1; let x: variant; x = variant as variant',
    'class A { variant\n b() {} }',
    'for (const variant of list) {}',
    'const a = "variant A { case b }", b = `switch (x) { case .a: }`, c = /variant A {/',
    'switch (x) { case .5: break }',
    'switch (x) { case SOME_GLOBAL: break }',
    'switch (x) { case Elsewhere.value: case lower.value: break }',
    'switch (x) { case document: case process: case Symbol("a"): break }',
    'switch (true) { case undeclared(x): break }',
    'import { a } from "a"; switch (x) { case a: case b: case c(d): } var b; function c() {} const { d } = x',
    'try {} catch (a) { for (const b of x) (function c(d) { switch (x) { case a: case b: case c: case d: } }) }',
    'namespace N { export const a = 1 } namespace N { switch (x) { case a: } }',
    'declare global { var a: 1 } switch (x) { case a: }',
    'x.switch(1)\n{ }; class A { switch (x) { } }',
    '/** @variant primary */ class Button { size = 1 }',
    'import { variant } from "other"; @variant class A { a }',
  ])('%s', (source) => {
    const text = `export {}; ${source}`
    expect(lowered(text)).toEqual({ code: text, map: null, diagnostics: [] })
  })

  test('a script may see the names of other scripts, and an option names more', () => {
    const text = 'switch (x) { case elsewhere: break }'
    expect(lowered(text).map).toBeNull()
    expect(lowered(`export {}; ${text}`, { globals: ['elsewhere'] }).map).toBeNull()
    expect(lowered(`export {}; ${text}`).code).toContain('case "elsewhere"')
  })

  test.each(['open', 'closed', 'stop', 'name', 'status'])(
    'the window property %s is a case',
    (name) => {
      expect(lowered(`export {}; switch (x) { case ${name}: break }`).code).toContain(
        `case "${name}"`,
      )
    },
  )
})

describe('lowered text', () => {
  test.each(samples)('%s keeps each line in place, in LF and in CRLF', (fileName, source) => {
    for (const text of [source, source.replaceAll('\n', '\r\n')]) {
      const { code, diagnostics } = lowered(text, { fileName })
      const linesWith = (each) => each.split(/\r?\n/).map((line) => line.includes('// => '))
      expect(diagnostics).toEqual([])
      expect(syntaxErrors(code, fileName)).toEqual([])
      expect(linesWith(code)).toEqual(linesWith(text))
    }
  })

  test('a flat switch is a plain switch', () => {
    const text =
      'export function f(m: M) {\nswitch (m) {\ncase some(x): return x\ncase none: g()\n}\n}'
    expect(lowered(text).code.split('\n').slice(2, 5)).toEqual([
      'if (m === null || m === undefined) throw new MatchError$(m); switch (m.case) { case "some": { const x = m.p; return x }',
      'case "none":  g(); break;',
      'default: throw new MatchError$(m satisfies { case: "some" | "none" }) } }',
    ])
  })

  test.each([
    'function f() { switch ([a, b]) { case [some(x), none()]: return x; default: return 0 } }',
    'function f() { return switch ([a, b]) { case [some(x), _] if x: x; default: 0 } }',
    'function f() { return (switch (a) { case some(x): switch (x) { case none: 0; default: 1 }; default: 0 }) }',
    'const f = () => switch ([a, b]) { case [some(x), _] | [_, some(x)]: x; default: 0 }',
  ])('has no closure and no array: %s', (text) => {
    const kinds = []
    const visit = (node) => void (kinds.push(node.kind), ts.forEachChild(node, visit))
    visit(ts.createSourceFile('a.ts', lowered(text).code, ts.ScriptTarget.Latest))
    const { ArrayLiteralExpression, ArrowFunction, FunctionDeclaration, FunctionExpression } =
      ts.SyntaxKind
    const costly = [ArrayLiteralExpression, ArrowFunction, FunctionDeclaration, FunctionExpression]
    expect(kinds.filter((kind) => costly.includes(kind))).toHaveLength(1)
  })

  test.each([
    [
      'arms',
      (n) =>
        Array.from({ length: n }, (_, i) => `case [c${i}(x), some(${i})] if x: ${i};`).join('\n'),
    ],
    [
      'alternatives',
      (n) => `case [${Array.from({ length: n }, (_, i) => `a(x${i}) | b(x${i})`)}] if x0: 1`,
    ],
    [
      'shared labels',
      (n) => `${Array.from({ length: n }, (_, i) => `case c${i}(x) if x:`).join('\n')} 1`,
    ],
  ])('grows linearly with the number of %s', (_, labels) => {
    const size = (n) => lowered(`f(switch (s) { ${labels(n)} })`).code.length
    expect(size(40) / size(10)).toBeLessThan(4.4)
  })

  test('a switch expression may end anywhere in a file of any length', () => {
    for (let padding = 470; padding < 530; padding++) {
      for (const filler of [' '.repeat(padding), `/*${'.'.repeat(padding * 3)}*/`]) {
        expect(codes(`f(switch (x) { case a: 1\n${filler}case b: 2 })`)).toEqual([])
      }
    }
  })

  test.each([
    ['#!/usr/bin/env node\n', ''],
    ['\uFEFF"use client"\n\'use strict\'', '\n'],
    ['/// <reference types="node" />\n// @ts-nocheck\n', ''],
  ])('%j stays first', (head, gap) => {
    const { code } = lowered(`${head}${gap}variant A { case a }`)
    expect(code.startsWith(head)).toBe(true)
    expect(syntaxErrors(code)).toEqual([])
  })

  test('the map leads to the columns of the user', () => {
    const text = 'const a = switch (m) {\n  case some(x) if x > 1: fail(x)\n  default: 0\n}'
    const { code, map } = lowered(text, { fileName: 'a.ts' })
    const column = code.split('\n')[1].indexOf('fail')
    expect(originalPositionFor(new TraceMap(map), { line: 2, column })).toMatchObject({
      source: 'a.ts',
      line: 2,
      column: 25,
    })
    expect(map.sourcesContent).toEqual([text])
  })

  test('imports the runtime that the option names', () => {
    expect(lowered('variant A { case a }', { runtime: './mine.js' }).code).toContain(
      'from "./mine.js"',
    )
  })
})

describe('parsing', () => {
  function parses(text, fileName = 'a.tsx') {
    let count = 0
    const createSourceFile = (...args) => (count++, ts.createSourceFile(...args))
    const typescript = Object.create(ts, { createSourceFile: { value: createSourceFile } })
    const { code, diagnostics } = lower(text, { typescript, fileName })
    expect([...diagnostics, ...syntaxErrors(code, fileName)]).toEqual([])
    return count
  }

  test.each(Object.entries(readSamples('declarations', 'patterns', 'typing', 'shipped')))(
    '%s takes two parses at most',
    (fileName, text) => expect(parses(text, fileName)).toBeLessThanOrEqual(2),
  )

  const awkward = [
    'f(switch (a) { case b: /}[{"]/.test(c); default: d / 2 } / e)',
    "f(switch (a) { case b: <p title='}'>it's {c is d}</p>; default: <>{switch (e) { default: 1 }}</> })",
    'f(`${switch (a) { case b: `}${c}`; default: "`" }} is ${d is e}`)',
    'if (a) /switch (b) {/.test(c); else d = switch (e) { default: 1 }',
    'f(<T,>(a: T) => a is b, <T extends U>(a: T): a is V => a is c)',
    'type F = <T>(a: T) => a is B; f((a) => a is b, c ? (d) : e is f)',
    'f({ switch(a) {}, *case() {}, b: switch (c) { default: 1 } })',
    'let a: Array<B>\nswitch (a) { case .b: switch (c) { case .d: } }',
    'f(a >\nswitch (b) { case c: switch (d) { default: { g(); switch (e) { default: 1 } } } })',
    'outer: switch (a) { case .b: inner: switch (c) { case .d: break outer } }',
    'f(type is a, get is .b, c as D<E> is f, function () {} is g)',
    'function f() { return\nswitch (a) { case (.b): return { c: 1 } } }',
    'f(<List<Item> icon=<Star /> onPick={(a) => a is b}>(text)</List>)',
    'function f() { const a(b) = <i>else</i> else return }',
  ]
  test.each(awkward)('%s', (text) => expect(parses(`export {}; ${text}`)).toBeLessThanOrEqual(2))

  test('and so does all of that together, many times over', () => {
    const text = awkward.map((each) => `{ ${each} }\n`).join('')
    expect(parses(`export {}\n${text.repeat(20)}`)).toBeLessThanOrEqual(2)
  })
})

describe('bad input', () => {
  test('an error has its line and column', () => {
    expect(
      lowered('\uFEFFvariant A {\r\n  case a, a\r\n}', { fileName: 'a.ts' }).diagnostics,
    ).toEqual([
      {
        fileName: 'a.ts',
        code: 880108,
        message: expect.stringContaining("'a'"),
        start: 24,
        length: 1,
        line: 2,
        column: 11,
      },
    ])
  })

  test('wrong arguments are refused in words', () => {
    expect(() => lower(Buffer.from(''))).toThrow('as a string')
    expect(() => lowered('', { globals: 'a' })).toThrow('list of names')
    expect(() => lowered('', { runtime: 1 })).toThrow('must name a module')
  })

  test('patterns nest 64 deep, and no deeper', () => {
    const nested = (depth) =>
      `f(switch (x) { case ${'some('.repeat(depth)}_${')'.repeat(depth)}: 1 })`
    expect([64, 65, 20_000].map((depth) => codes(nested(depth)))).toEqual([[], [880208], [880210]])
    // What is left of such a pattern would take TypeScript long to check.
    expect(lowered(nested(65)).code).not.toContain('.p')
  })

  test('cut and mutated programs give located errors, or text that parses', () => {
    const scraps = [
      '',
      'switch (',
      ..."variant case . if && | ( ) { } [ ] : ; , ` ' /* < => as ... \n _ @".split(' '),
    ]
    const edit = fc.tuple(
      fc.nat(2 ** 20),
      fc.constantFrom(0, 0, 1, 3, 20, Infinity),
      fc.constantFrom(...scraps),
    )
    const property = fc.property(
      fc.constantFrom(...samples),
      fc.array(edit, { minLength: 1, maxLength: 2 }),
      ([fileName, source], edits) => {
        const text = edits.reduce((text, [place, cut, scrap]) => {
          const at = place % (text.length + 1)
          return text.slice(0, at) + scrap + text.slice(at + cut)
        }, source)
        const { code, diagnostics } = lowered(text, { fileName })
        for (const { start, length, line } of diagnostics) {
          expect(start + length).toBeLessThanOrEqual(text.length)
          expect(line).toBe(text.slice(0, start).split('\n').length)
        }
        if (diagnostics.length === 0 && code !== text)
          expect(syntaxErrors(code, fileName)).toEqual([])
      },
    )
    const { SEED = 2026, MUTANTS = 600 } = process.env
    fc.assert(property, { seed: +SEED, numRuns: +MUTANTS, unbiased: true })
  })
})
