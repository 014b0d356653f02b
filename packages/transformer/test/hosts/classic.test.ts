import { must, project, read, run, toolsets, tsconfig } from '../../../../test/support/consumer.js'
import { broken, expectLoweringError, expectRun, sources } from './program.js'

// Each kind of import and export that TypeScript's own transformers ask the checker about.
const moduleForms = {
  'src/forms.ts': `import { Shape } from './shape.js'
import { Size } from './size.js'
import * as sizes from './size.js'
import './effect.js'
export { area } from './area.js'
export default variant Answer { case yes, no }
export let calls: Size = 0
export enum Level { Low = 1, High = Low + 1 }
export function level(shape: Shape): Level {
  calls++
  switch (shape) {
    case circle(radius) if radius > sizes.scale: return Level.High
    default: return Level.Low
  }
}
`,
  'src/effect.ts': "console.log('effect')\nexport {}\n",
  'src/use-forms.ts': `import Answer, { area, calls, level } from './forms.js'
import { Shape } from './shape.js'
export const unit = Shape.circle(1)
console.log(level(Shape.circle(3)), calls, Answer.yes.case, area(unit))
`,
}

const scripts = {
  'transpile.cjs': `const fs = require('node:fs')
    const ts = require('typescript')
    const casework = require('@casework/transformer')
    const [module_, ...names] = process.argv.slice(2)
    fs.mkdirSync('dist', { recursive: true })
    for (const name of names) {
      const { outputText } = ts.transpileModule(fs.readFileSync(name, 'utf8'), {
        fileName: name,
        compilerOptions: { module: module_, target: 'es2022', inlineSourceMap: true, esModuleInterop: true },
        transformers: { before: [casework()] },
      })
      fs.writeFileSync(name.replace('src', 'dist').replace(/ts$/, 'js'), outputText)
    }`,
  'emit.mjs': `import ts from 'typescript'
    import casework from '@casework/transformer'
    const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys)
    const program = ts.createProgram(fileNames, options)
    program.emit(undefined, undefined, undefined, false, { before: [casework(program, {}, { ts })] })`,
}

const all = { ...sources, ...moduleForms }

function expectBuilt(folder) {
  expectRun(run('node --enable-source-maps dist/main.js', folder).output)
  expect(must('node dist/use-forms.js', folder)).toBe('effect\n2 1 yes 3\n')
}

describe.each([
  ['typescript6', 'module', 'commonjs'],
  ['typescript5', 'commonjs', 'module'],
])('on %s', (toolset, transpiledType, emittedType) => {
  test(`transpileModule gives working files of type ${transpiledType}`, () => {
    const folder = project(
      { ...all, ...scripts, 'package.json': { type: transpiledType } },
      toolsets[toolset],
    )
    const kind = transpiledType === 'module' ? 'esnext' : 'commonjs'
    must(`node transpile.cjs ${kind} ${Object.keys(all).join(' ')}`, folder)
    expectBuilt(folder)
  })

  test(`program.emit gives working files of type ${emittedType}, and their declarations`, () => {
    const config = tsconfig({ sourceMap: true, declaration: true })
    // Only a whole program knows that this names a type, and so must go.
    const typed = {
      'src/typed.ts': "export { Size, scale } from './size.js'\nvariant One { case one }",
    }
    const manifest = { 'package.json': { type: emittedType } }
    const folder = project(
      { ...config, ...all, ...typed, ...scripts, ...manifest },
      toolsets[toolset],
    )
    must('node emit.mjs', folder)
    expectBuilt(folder)
    expect(read(folder, 'dist/typed.js')).not.toContain('Size')
    expect(read(folder, 'dist/shape.d.ts')).toContain('readonly case: "circle"')
    expect(read(folder, 'dist/use-forms.d.ts')).toContain('const unit: Shape')
  })
})

test('a lowering error is thrown, with its frame', () => {
  const { status, output } = run(
    'node transpile.cjs esnext src/broken.ts',
    project({ ...broken, ...scripts }),
  )
  expect(status).toBe(1)
  expectLoweringError(output)
})

test('so is a syntax error in a plain file, which the host is told to overlook', () => {
  const folder = project({ 'src/plain.ts': 'const a = (1', ...scripts })
  const { status, output } = run('node transpile.cjs esnext src/plain.ts', folder)
  expect(status).toBe(1)
  expect(output).toContain("plain.ts:1:13 - error TS1005: ')' expected.")
})

test('it leaves plain files alone, feeds later transformers, and refuses to undo earlier ones', () => {
  const script = `import ts from 'typescript'
    import casework, { lower } from '@casework/transformer'
    const shout = (context) => (file) => {
      const visit = (node) => ts.isStringLiteral(node) && node.text === 'quiet'
        ? ts.factory.createStringLiteral('LOUD') : ts.visitEachChild(node, visit, context)
      return visit(file)
    }
    const text = "variant A { case a }\\nexport const f = (x: A) => switch (x) { case a: 'quiet' }"
    const emit = (text, ...before) => {
      try { return ts.transpileModule(text, { transformers: { before } }).outputText }
      catch (error) { return error.message }
    }
    const plain = "switch (1) { case 1: 'quiet' }"
    const file = ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest)
    console.log(JSON.stringify({
      plain: emit(plain, shout, casework()) === emit(plain, shout),
      transform: ts.transform(file, [casework()]).transformed[0].text === lower(text).code,
      later: emit(text, casework(undefined, { runtime: 'mine' }), shout),
      earlier: emit(text, shout, casework()),
    }))`
  expect(JSON.parse(must('node order.js', project({ 'order.js': script })))).toEqual({
    plain: true,
    transform: true,
    later: expect.stringMatching(/"mine"[^]*"LOUD"/),
    earlier: expect.stringContaining("Put Casework first among the 'before' transformers"),
  })
})
