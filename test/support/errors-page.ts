// The programs of docs/errors.md.
import { read, repository } from './consumer.js'

const [head, ...sections] = read(repository, 'docs/errors.md').split(/^### TS/m)

const expanded = (code) =>
  code.replace(/\/\* (\d+) times: (.*?) \*\//g, (_, count, text) =>
    Array.from({ length: +count }, (_, index) => text.replaceAll('#', index)).join(' '),
  )
const blocksIn = (text) =>
  [...text.matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(([, language, code]) => ({
    language,
    code: expanded(code),
  }))

/** What all of them may use. */
export const prelude = blocksIn(head)[0].code

export const entries = sections.map((section) => {
  const [wrong, right] = blocksIn(section)
  return { code: parseInt(section), language: wrong.language, wrong: wrong.code, right: right.code }
})
