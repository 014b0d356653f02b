// Builds dist/cjs, which holds the only type declarations, and dist/esm, which points at them.
// A second set would declare a second `unique symbol` for `unit`, and a value typed through
// `require` would not fit a type written through `import`.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

const root = path.join(import.meta.dirname, '..')
const require = createRequire(import.meta.url)

fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true })

for (const project of ['tsconfig.json', 'tsconfig.esm.json']) {
  const command = [require.resolve('typescript/bin/tsc'), '--project', project]
  const { status } = spawnSync(process.execPath, command, { cwd: root, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

// Bundlers read `sideEffects` from the nearest package.json, so it is repeated here.
fs.writeFileSync(
  path.join(root, 'dist/esm/package.json'),
  `${JSON.stringify({ type: 'module', sideEffects: false })}\n`,
)

for (const entry of Object.values(require('../package.json').exports)) {
  if (!entry.import) continue
  const target = path.posix.relative(path.posix.dirname(entry.import), entry.default)
  const declarations = path.join(root, entry.import.replace(/\.js$/, '.d.ts'))
  fs.writeFileSync(declarations, `export * from '${target}'\n`)
}
