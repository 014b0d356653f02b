// A user's project in a temporary folder, with a copy of the built package in its node_modules.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

export const packageRoot = path.join(__dirname, '..')

export function createProject() {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'casework-runtime-')))
  for (const name of ['dist', 'package.json']) {
    const target = path.join(root, 'node_modules/@casework/runtime', name)
    fs.cpSync(path.join(packageRoot, name), target, { recursive: true })
  }
  return {
    root,
    write(name, text) {
      const file = path.join(root, name)
      fs.mkdirSync(path.dirname(file), { recursive: true })
      fs.writeFileSync(file, text)
      return file
    },
    remove: () => fs.rmSync(root, { recursive: true, force: true }),
  }
}
