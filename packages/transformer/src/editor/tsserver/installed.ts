import path from 'node:path'
import type TypeScript from 'typescript'
import { pluginName } from '../../options.js'

/** Casework may be installed while the editor runs, so a folder without it is looked at again. */
const recheckMilliseconds = 3000

const folders = new Map<string, { has: boolean; at: number }>()

/** Whether a file would find Casework in a `node_modules`. */
export function hasCasework(ts: typeof TypeScript, fileName: string): boolean {
  const folder = path.dirname(fileName)
  let known = folders.get(folder)
  if (!known || (!known.has && Date.now() - known.at > recheckMilliseconds)) {
    const has =
      ts.sys.fileExists(path.join(folder, 'node_modules', pluginName, 'package.json')) ||
      (folder !== fileName && hasCasework(ts, folder))
    folders.set(folder, (known = { has, at: Date.now() }))
  }
  return known.has
}
