// Puts figures into docs/performance.md and the README, each part between its pair of comments.
import fs from 'node:fs'
import path from 'node:path'
import { format } from 'prettier'
import { root } from '../measure/commands.mjs'
import { chart } from './chart.mjs'
import { headlines } from './headlines.mjs'
import { machine, tables } from './tables.mjs'

async function fill(name, blocks) {
  const file = path.join(root, '..', name)
  let text = fs.readFileSync(file, 'utf8')
  for (const [block, content] of Object.entries(blocks)) {
    const inside = new RegExp(`(?<=<!-- ${block} -->)[^]*(?=<!-- /${block} -->)`)
    text = text.replace(inside, () => `\n\n${content}\n\n`)
  }
  fs.writeFileSync(file, await format(text, { filepath: file }))
}

export async function writePages(part, figures) {
  await fill('docs/performance.md', {
    machine: `The figures are from ${machine()}.`,
    [part]: tables[part](figures),
  })
  if (part in headlines) await fill('README.md', { [part]: headlines[part](figures) })
  if (part === 'running')
    fs.writeFileSync(path.join(root, '../docs/performance.svg'), chart(figures))
}
