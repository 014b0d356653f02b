// Puts figures into docs/performance.md, each part between its pair of comments.
import fs from 'node:fs'
import path from 'node:path'
import { format } from 'prettier'
import { root } from '../measure/commands.mjs'
import { chart } from './chart.mjs'
import { machine, tables } from './tables.mjs'

const page = path.join(root, '../docs/performance.md')

export async function writePage(part, figures) {
  let text = fs.readFileSync(page, 'utf8')
  for (const [name, content] of [
    ['machine', `The figures are from ${machine()}.`],
    [part, tables[part](figures)],
  ]) {
    const block = new RegExp(`(?<=<!-- ${name} -->)[^]*(?=<!-- /${name} -->)`)
    text = text.replace(block, () => `\n\n${content}\n\n`)
  }
  fs.writeFileSync(page, await format(text, { filepath: page }))
  if (part === 'running') fs.writeFileSync(page.replace(/md$/, 'svg'), chart(figures))
}
