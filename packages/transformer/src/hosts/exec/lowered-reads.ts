// Preloaded by `casework exec` into vue-tsc and svelte-check, which make programs that no plugin can
// enter. They read each source lowered, so its lines are right and its columns may not be.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { SourceError } from '../../diagnostics/code-frame.js'
import { ModuleLowerer, sourceIds } from '../lower-module.js'

const lowerer = new ModuleLowerer({ components: true }, {}, (checked) => checked)

function lowered(file: unknown, content: string | Buffer): string | Buffer {
  if (typeof file !== 'string' || !sourceIds.test(file)) return content
  try {
    const code = lowerer.lower(content.toString(), file)?.code
    return code === undefined ? content : typeof content === 'string' ? code : Buffer.from(code)
  } catch (error) {
    // TypeScript would take any error here for a missing file.
    console.error(error instanceof SourceError ? error.message : error)
    process.once('exit', () => void (process.exitCode ||= 1))
    return content
  }
}

const { readFileSync } = fs
Object.assign(fs, {
  readFileSync: (...args: Parameters<typeof readFileSync>) =>
    lowered(args[0], readFileSync(...args)),
})
syncBuiltinESMExports()
