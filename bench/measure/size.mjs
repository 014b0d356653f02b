// What a variant and a switch add to a bundle.
import { lower } from '@casework/transformer'
import { buildSync } from 'esbuild'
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
  const stdin = { contents: lower(source).code, loader: 'ts', resolveDir: root }
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false })
    .outputFiles[0].text
}

export function measureSize() {
  const code = bundle(program)
  return {
    gzipped: gzipSync(code, { level: 9 }).length,
    addedByUnused: bundle(program + unused).length - code.length,
  }
}
