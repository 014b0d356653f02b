// `require` of TypeScript files. Node 20 has no public hooks for that, so this uses the private
// ones that ts-node and its like rely on. Tried with Node 20, 22 and 24.
import Module from 'node:module'
import path from 'node:path'
import type { Formats } from './format.js'
import { isPath, isSource, sourceExtensions, sourceFor } from './sources.js'
import { transpile } from './transpile.js'

interface Loader {
  _resolveFilename(request: string, parent: Module | undefined, ...rest: unknown[]): string
}

interface Compilable extends NodeJS.Module {
  _compile(code: string, fileName: string, format: string): void
}

export function hookRequire(formats: Formats): void {
  const loader = Module as unknown as Loader
  const resolve = loader._resolveFilename
  loader._resolveFilename = function (request, parent, ...rest) {
    const importer = parent?.filename
    const source =
      importer && isSource(importer) && isPath(request)
        ? sourceFor(path.resolve(importer, '..', request))
        : undefined
    try {
      return resolve.call(this, source ?? request, parent, ...rest)
    } catch (error) {
      // Where `imports` or `exports` led to a file that is not there, only the message names it.
      const [, missed = ''] = /^Cannot find module '(.*)'$/.exec((error as Error).message) ?? []
      const found = path.isAbsolute(missed) && sourceFor(missed)
      if (!found) throw error
      return resolve.call(this, found, parent, ...rest)
    }
  }

  for (const extension of sourceExtensions) {
    const earlier = require.extensions[extension]
    require.extensions[extension] = (module, fileName) => {
      if (earlier && !formats.isOurs(fileName)) return earlier(module, fileName)
      const format = formats.of(fileName)
      const code = transpile(fileName, format)
      if (format === 'module') requireModule(module as Compilable, code, fileName)
      else (module as Compilable)._compile(code, fileName, format)
    }
  }
}

/** Compiled to CommonJS instead, it would run a second time where it is also imported. */
function requireModule(module: Compilable, code: string, fileName: string): void {
  const refuse = (reason: string, cause?: unknown): never => {
    const message = `Casework cannot require ${fileName}, an ES module, on Node ${process.versions.node}: ${reason}. Load it with import(), or use Node 22.15 or later.`
    throw Object.assign(new Error(message, { cause }), { code: 'ERR_REQUIRE_ESM' })
  }
  if (!process.features.require_module) refuse('this Node requires no ES module')
  try {
    module._compile(code, fileName, 'module')
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException
    const isUnhooked =
      !('registerHooks' in Module) && /^ERR_(UNKNOWN_FILE_EXT|MODULE_NOT_FOUND)/.test(code)
    if (!isUnhooked) throw error
    refuse('its own imports reach no hook there', error)
  }
}
