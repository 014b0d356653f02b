// The files of the checker's project: as much of the standard library as it uses, and the runtime.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

const require = createRequire(import.meta.url)

export function declarations() {
  const files = {}
  const libraries = new Set(['esnext', 'webworker'])
  for (const name of libraries) {
    const text = fs.readFileSync(require.resolve(`typescript/lib/lib.${name}.d.ts`), 'utf8')
    for (const [, other] of text.matchAll(/<reference lib="(.*?)"/g)) libraries.add(other)
    files[`/lib.${name}.d.ts`] = text
  }
  const runtime = path.dirname(require.resolve('@casework/runtime/package.json'))
  const built = fs.readdirSync(path.join(runtime, 'dist'), { recursive: true })
  for (const name of [
    'package.json',
    ...built.map((each) => `dist/${each.replaceAll(path.sep, '/')}`),
  ]) {
    if (/\.(d\.ts|json)$/.test(name))
      files[`/node_modules/@casework/runtime/${name}`] = fs.readFileSync(
        path.join(runtime, name),
        'utf8',
      )
  }
  return files
}
