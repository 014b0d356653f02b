// What a variant and a switch add to a bundle.
import { lower } from '@casework/transformer'
import { buildSync, transformSync } from 'esbuild'
import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { root } from './commands.mjs'

const program = `
variant Shape { case point; case circle(number); case rect(number, number) }
function area(shape: Shape): number {
  switch (shape) {
    case point: return 0
    case circle(radius): return Math.PI * radius ** 2
    case rect(width, height): return width * height
  }
}
console.log(area(Shape.rect(2, 3)))
`
const unused = `variant Unused { case spare; case other(string); show(): string { return this.case } }`

function bundle(source) {
  const stdin = { contents: lower(source, { run: true }).code, loader: 'ts', resolveDir: root }
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false })
    .outputFiles[0].text
}

const minified = (code) => transformSync(code, { loader: 'ts', minify: true }).code.length
const read = (name) => fs.readFileSync(path.join(root, name), 'utf8')

export function measureSize() {
  const rules = lower(read('../packages/transformer/test/samples/shipped/rules.ts'), { run: true })
  const code = bundle(program)
  return {
    gzipped: gzipSync(code, { level: 9 }).length,
    rules: minified(rules.code),
    rulesByHand: minified(read('size/rules-by-hand.ts')),
    addedByUnused: bundle(program + unused).length - code.length,
  }
}
