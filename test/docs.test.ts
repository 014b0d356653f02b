import { transformSync } from 'esbuild'
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { lower } from '../packages/transformer/dist/index.js'
import { builds } from '../packages/transformer/test/build/engines.js'
import { jestTools } from '../packages/transformer/test/hosts/toolsets.js'
import { project, read, repository, run, tsconfig } from './support/consumer.js'
import { parseErrors } from './support/samples.js'

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...['docs', 'packages/runtime', 'packages/transformer'].flatMap((folder) =>
    fs
      .readdirSync(path.join(repository, folder))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `${folder}/${name}`),
  ),
]

const haveOwnTests = ['docs/errors.md', 'docs/tutorial.md']

/** A block's file is named after its page and line, and keeps the page's line numbers. */
const blocks = pages
  .filter((page) => !haveOwnTests.includes(page))
  .flatMap((page) => {
    const text = read(repository, page)
    return [...text.matchAll(/^```(tsx?)\n([^]*?)^```$/gm)].map(
      ({ 1: extension, 2: code, index }) => {
        const line = text.slice(0, index).split('\n').length
        const file = `src/${page.replaceAll('/', '-')}-${line}.${extension}`
        return { title: `${page}:${line}`, file, code: '\n'.repeat(line) + code }
      },
    )
  })

describe.each(builds)('with $command, an example has just the errors that it shows', (build) => {
  let errors
  beforeAll(() => {
    const files = Object.fromEntries(blocks.map(({ file, code }) => [file, code]))
    const config = tsconfig({
      noEmit: true,
      moduleDetection: 'force',
      jsx: 'react-jsx',
      lib: ['es2023', 'dom'],
    })
    const folder = project(
      { ...config, ...files },
      build.packages.includes('zod') ? build.packages : jestTools,
    )
    errors = parseErrors(run(`${build.command} --pretty false`, folder).output)
    expect(errors.filter(({ file }) => !(file in files))).toEqual([])
  })

  test.each(blocks)('$title', ({ file, code }) => {
    const expected = code.split('\n').flatMap((text, index) => {
      const words = text.split('// error: ')[1]
      return words ? [{ line: index + 1, message: expect.stringContaining(words) }] : []
    })
    expect(errors.filter((error) => error.file === file)).toMatchObject(expected)
  })
})

test.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    [...fs.readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const prose = read(repository, page).replace(/^```[^]*?^```$|`[^`\n]*`/gm, 'code')
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, target, anchor]) => {
      const file = path.join(repository, target ? path.join(path.dirname(page), target) : page)
      return !fs.existsSync(file) || (anchor && !anchorsOf(file).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

test('the page on the output shows what its example becomes', () => {
  const [source, shown] = [
    ...read(repository, 'docs/output.md').matchAll(/^```[tj]s\n([^]*?)^```$/gm),
  ].map(([, code]) => code)
  const bare = (code) => transformSync(code, { loader: 'ts', minifyWhitespace: true }).code
  expect(bare(lower(source, { typescript: ts, run: true }).code)).toContain(bare(shown))
})
