// Builds and runs an example with tspc, then builds a copy of it that lacks a case.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const example = path.join(import.meta.dirname, '../examples/maybe')
const PATH = path.join(example, 'node_modules/.bin') + path.delimiter + process.env.PATH

function run(command, cwd) {
  console.log(`\n$ ${command}`)
  const options = { cwd, shell: true, stdio: 'inherit', env: { ...process.env, PATH } }
  return spawnSync(command, options).status === 0
}

console.log(`examples/maybe/src/main.ts:\n`)
const source = fs.readFileSync(path.join(example, 'src/main.ts'), 'utf8')
console.log(source.trimEnd())
if (!run('tspc', example) || !run('node dist/main.js', example)) process.exit(1)

const copy = fs.mkdtempSync(path.join(example, 'dist/copy-'))
try {
  for (const name of ['src', 'tsconfig.json']) {
    fs.cpSync(path.join(example, name), path.join(copy, name), { recursive: true })
  }
  fs.writeFileSync(
    path.join(copy, 'src/main.ts'),
    source.replace(/^ *case none:\s+return .*\r?\n/m, ''),
  )
  console.log('\nNow without the arm for `case none`:')
  if (run('tspc --noEmit --pretty', copy)) process.exitCode = 1
} finally {
  fs.rmSync(copy, { recursive: true })
}
