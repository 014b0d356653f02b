// Writes what the native compiler emitted.
import fs from 'node:fs'
import path from 'node:path'
import type TypeScript from 'typescript'
import { retargetOutput } from '../../text/emitted-maps.js'
import { withoutFile } from '../settings.js'
import type { Sync } from './api.js'
import type { Sources } from './sources.js'

const couldNotWrite = 5033

/**
 * @param keepsUnchanged whether a file that would stay the same is left untouched, so that whatever
 *   watches the outputs does not take them all for new
 * @returns an error for each file that could not be written
 */
export function writeOutputs(
  ts: typeof TypeScript,
  { outputFiles }: Sync.EmitOutput,
  sources: Sources,
  keepsUnchanged: boolean,
): TypeScript.Diagnostic[] {
  const folders = new Set<string>()
  return [...outputFiles].flatMap(([fileName, { text, sourceFileName }]) => {
    const lowered = sourceFileName && sources.get(sourceFileName)?.lowered
    const content = lowered ? retargetOutput(fileName, text, () => lowered) : text
    const folder = path.dirname(fileName)
    try {
      if (!folders.has(folder)) fs.mkdirSync(folder, { recursive: true })
      folders.add(folder)
      const isSame =
        keepsUnchanged && fs.existsSync(fileName) && fs.readFileSync(fileName, 'utf8') === content
      if (!isSame) fs.writeFileSync(fileName, content)
      return []
    } catch (error) {
      const message = `Could not write file '${fileName}': ${(error as Error).message}.`
      return [withoutFile(ts, { code: couldNotWrite, message })]
    }
  })
}
