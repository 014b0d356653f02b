// Compiles the package afresh, and notes the digest of the result. Arguments go to tsc.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

const root = path.join(import.meta.dirname, '..')
const dist = path.join(root, 'dist')
const tsc = path.join(root, '../../node_modules/typescript/bin/tsc')

fs.rmSync(dist, { recursive: true, force: true })
const { status } = spawnSync(process.execPath, [tsc, ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
})
if (status !== 0) process.exit(status ?? 1)

const hash = createHash('sha1')
const names = fs.readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.js'))
for (const name of names.map((each) => each.replaceAll(path.sep, '/')).sort())
  hash.update(`${name}\0`).update(fs.readFileSync(path.join(dist, name)))
fs.writeFileSync(path.join(dist, 'digest.txt'), hash.digest('hex').slice(0, 12))
