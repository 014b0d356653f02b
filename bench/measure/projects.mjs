// The projects whose builds are timed.
import fs from 'node:fs'
import path from 'node:path'
import { root } from './commands.mjs'
import { generate } from './programs.mjs'

export const folder = path.join(root, 'dist/projects')
export const plugins = [{ transform: '@casework/transformer', transformProgram: true }]

export function project(name, files, options) {
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    types: [],
    skipLibCheck: true,
    declaration: true,
    sourceMap: true,
    rootDir: 'src',
    outDir: 'dist',
    ...options,
  }
  const cwd = path.join(folder, name)
  fs.mkdirSync(path.join(cwd, 'src'), { recursive: true })
  fs.writeFileSync(
    path.join(cwd, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, include: ['src'] }),
  )
  for (const [file, text] of Object.entries(files))
    fs.writeFileSync(path.join(cwd, 'src', file), text)
  return cwd
}

/** @param share of the files that have Casework's syntax */
export const generated = (share, files, { cases = 8, ...options } = {}) =>
  project([share, files, cases, ...Object.keys(options)].join('-'), generate(share, files, cases), {
    ...(share > 0 && { plugins }),
    ...options,
  })

let edits = 0

/** Changes the body of a function in the file in the middle. */
export function edit(cwd) {
  const file = path.join(cwd, `src/m${fs.readdirSync(path.join(cwd, 'src')).length >> 1}.ts`)
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/return \d+/, `return ${++edits}`))
}

/** Casework keeps them under the nearest `node_modules`, and beside the parser. */
export function removeCaches() {
  for (const place of ['.', '..'])
    fs.rmSync(path.join(root, place, 'node_modules/.cache/casework'), {
      recursive: true,
      force: true,
    })
}
