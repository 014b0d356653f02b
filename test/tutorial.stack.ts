// Follows docs/tutorial.md from an empty folder: saves each file, runs each command, and compares what it prints.
import fs from 'node:fs'
import path from 'node:path'
import { read, repository, run, write } from './support/consumer.js'
import { installing, originUrl } from './support/origin.js'

test('the tutorial works word for word', () => {
  const page = read(repository, 'docs/tutorial.md').replace(
    'git+file:///path/to/casework',
    originUrl(),
  )
  const blocks = [...page.matchAll(/^```(\w+)\n([^]*?)\n```$/gm)].map(([, language, text]) => ({
    language,
    text,
  }))
  const folder = fs.mkdtempSync(path.join(process.env.CASEWORK_SCRATCH, 'tutorial-'))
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
