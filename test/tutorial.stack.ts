// Follows docs/tutorial.md from an empty folder: saves each file, runs each command, and compares what it prints.
import fs from 'node:fs'
import path from 'node:path'
import { LspClient } from '../packages/transformer/test/editor/lsp-client.js'
import { must, read, repository, run, write } from './support/consumer.js'
import { installing, originUrl } from './support/origin.js'

const folder = fs.mkdtempSync(path.join(process.env.CASEWORK_SCRATCH, 'tutorial-'))

test('the tutorial works word for word', () => {
  const page = read(repository, 'docs/tutorial.md').replace(
    'git+file:///path/to/casework',
    originUrl(),
  )
  const blocks = [...page.matchAll(/^```(\w+)\n([^]*?)\n```$/gm)].map(([, language, text]) => ({
    language,
    text,
  }))
  expect(blocks.at(-1).language).toBe('text')
  for (const [index, { language, text }] of blocks.entries()) {
    if (language === 'text') continue
    if (language !== 'sh') {
      write(folder, { [/^\/\/ (\S+)/.exec(text)[1]]: text })
      continue
    }
    const shown = blocks[index + 1]?.language === 'text' ? blocks[index + 1].text : ''
    const { status, output } = run(`set -e\n${text}`, folder, installing)
    expect({ text, output, fails: status !== 0 }).toEqual({
      text,
      output: expect.stringContaining(shown),
      fails: shown.includes('error TS'),
    })
  }
})

describe('its project, which has only TypeScript 7', () => {
  const inFolder = (name) => path.join(folder, name)
  const checks = `
test('parses', () => {
  expect(parse('add Tea')).toEqual(Command.add('Tea'))
  expect(switch (parse('done 2')) { case finish(position): position; default: 0 }).toBeGreaterThan(0)
})`
  let printed
  beforeAll(() => {
    must('npm install -D jest@30.5.2 vitest@4.1.12 prettier@3 eslint@9', folder, installing)
    must('npm pkg set scripts.jest=jest scripts.vitest="vitest run --dir vitest"', folder)
    printed = must('casework init --all', folder, installing)
  })

  afterEach(() => must('rm -rf jest vitest coverage', folder))

  test('keeps that as tsc, and init gives the way round for ESLint', () => {
    expect(must('tsc --version', folder)).toMatch(/^Version 7\./)
    expect(printed).toMatch(
      /typescript-eslint, which cannot run on TypeScript 7.*\n {2}npm install/,
    )
  })

  test('runs Jest, with mocks before the imports, and coverage', () => {
    write(folder, {
      'jest/parse.test.ts': `import { Command, parse } from '../src/command.js'${checks}`,
      'jest/mock.test.ts': `import { parse } from '../src/command.js'
import { jest as own } from '@jest/globals'
own.mock('../src/command.js', () => ({ parse: () => 'mocked' }))
test('mocks', async () => {
  expect(parse('')).toBe('mocked')
  expect((await import('../src/task.js')).Task.open('Tea').case).toBe('open')
})`,
      'jest/cover.ts': `export const sign = (n: number) => switch (n) {
  case 0: 'zero'
  case 1 | 2: 'small'
  default: 'other'
}`,
      'jest/cover.test.ts': `import { sign } from './cover.js'
test('signs', () => expect([0, 1, 2].map(sign)).toEqual(['zero', 'small', 'small']))`,
    })
    const { status, output } = run(
      'jest jest/ --coverage --collectCoverageFrom jest/cover.ts',
      folder,
    )
    expect({ status, output }).toEqual({ status: 0, output: expect.stringContaining('3 passed') })
    expect(output).toMatch(/cover\.ts .*\| 4 *\n/)
  })

  test('runs Vitest', () => {
    write(folder, {
      'vitest/parse.test.ts': `import { expect, test } from 'vitest'
import { Command, parse } from '../src/command.js'${checks}`,
    })
    expect(run('vitest run --dir vitest', folder).status).toBe(0)
  })

  test('has an editor', async () => {
    const client = new LspClient(folder, undefined, folder)
    const text = read(folder, 'src/task.ts').replace(/ +case open\(title\).*\n/, '')
    await client.open(inFolder('src/task.ts'), text)
    const errors = await client.errors(inFolder('src/task.ts')).finally(() => client.stop())
    expect(errors).toMatchObject([{ code: 880301 }])
  })

  test('migrates, formats, and builds the result', () => {
    write(folder, {
      'src/light.ts': `type Light = { kind: 'on'; watts: number } | { kind: 'off' }
const all: Light[] = [{ kind: 'off' }, { kind: 'on', watts: 5 }]
export const sum = all.map((each) => (each.kind === 'on' ? each.watts : 0)).at(-1)
`,
    })
    must('casework migrate --from unions --to tagged --write', folder)
    must('prettier --write src', folder)
    expect(read(folder, 'src/light.ts')).toMatch(/variant Light.*\{\n {2}case on\(watts: number\);/)
    must('npm run build', folder)
  })

  test('can be linted after the command that init gave, and still builds on version 7', () => {
    must(/ {2}(npm install .*typescript-eslint)/.exec(printed)[1], folder, installing)
    write(folder, {
      'eslint.config.mjs': `import typescript from 'typescript-eslint'
export default [...typescript.configs.recommended]
`,
    })
    expect(must('casework init --all', folder, installing)).not.toContain('Left for you')
    must('eslint src && casework build --engine native', folder)
  })
})
