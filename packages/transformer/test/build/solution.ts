// A workspace of two projects, under a tsconfig that only lists them.
import fs from 'node:fs'
import path from 'node:path'
import { read, tsconfig } from '../../../../test/support/consumer.js'

export const config = (options = {}, references = []) => ({
  ...tsconfig({
    plugins: undefined,
    lib: ['es2018'],
    composite: true,
    sourceMap: true,
    declarationMap: true,
    ...options,
  })['tsconfig.json'],
  references: references.map((each) => ({ path: each })),
})

export const shape = (more = '') => `export variant Shape { case dot, circle(number)${more} }\n`

export const area = (more = '') => `import type { Shape } from '../../lib/dist/index.js'
export const area = (shape: Shape) => switch (shape) { case dot: 0; case circle(r): r * r;${more} }
`

export const solution = {
  'tsconfig.json': { files: [], references: [{ path: 'app' }] },
  'lib/tsconfig.json': config(),
  'lib/src/shape.ts': shape(),
  'lib/src/index.ts': "export * from './shape.js'\n",
  'app/tsconfig.json': config({}, ['../lib']),
  'app/src/area.ts': area(),
}

/** The files under a folder whose paths match, each with its text. */
export function filesIn(folder, pattern) {
  const names = fs.readdirSync(folder, { recursive: true }).sort()
  const isFile = (name) => pattern.test(name) && fs.statSync(path.join(folder, name)).isFile()
  return Object.fromEntries(names.filter(isFile).map((name) => [name, read(folder, name)]))
}

/** With a `node_modules` of its own, a project has its caches to itself. */
export const ownCaches = { 'node_modules/.keep': '' }
export const caches = /\.tsbuildinfo$|\.cache\/casework\//
export const outputs = /dist\//
