import { type ChildProcess, spawn } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

/** Starts TypeScript 7's language server: the program itself, since the script that starts it may stay between us as a second Node. */
export function startServer(manifest: string): ChildProcess {
  const flags = ['--lsp', '--stdio']
  const options = {
    stdio: ['pipe', 'pipe', 'inherit'] satisfies ('pipe' | 'inherit')[],
    windowsHide: true,
  }
  try {
    const own = createRequire(manifest).resolve(
      `@typescript/typescript-${process.platform}-${process.arch}/package.json`,
    )
    const program = path.join(own, '../lib', process.platform === 'win32' ? 'tsc.exe' : 'tsc')
    fs.accessSync(program, fs.constants.X_OK)
    return spawn(program, flags, options)
  } catch {
    return spawn(process.execPath, [path.join(manifest, '../bin/tsc'), ...flags], options)
  }
}
