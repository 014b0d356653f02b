import { type ChildProcess, spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { nativeFolder } from '../../build/native/find-compiler.js'

/** Starts TypeScript 7's language server: the program itself, since the script that starts it may stay between us as a second Node. */
export function startServer(manifest: string): ChildProcess {
  const flags = ['--lsp', '--stdio']
  const options = {
    stdio: ['pipe', 'pipe', 'inherit'] satisfies ('pipe' | 'inherit')[],
    windowsHide: true,
  }
  try {
    const name = process.platform === 'win32' ? 'tsc.exe' : 'tsc'
    const program = path.join(nativeFolder(manifest)!, name)
    fs.accessSync(program, fs.constants.X_OK)
    return spawn(program, flags, options)
  } catch {
    return spawn(process.execPath, [path.join(manifest, '../bin/tsc'), ...flags], options)
  }
}
