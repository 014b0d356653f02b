// `require` of TypeScript files. Node 20 has no public hooks for that, so this uses the private
// ones that ts-node and its like rely on. Tried with Node 20, 22 and 24.
import Module from 'node:module'
import path from 'node:path'
import { isPath, isSource, sourceExtensions, sourceFor } from './sources.js'

interface Loader {
  _resolveFilename(request: string, parent: Module | undefined, ...rest: unknown[]): string
}

interface Compilable extends NodeJS.Module {
  _compile(code: string, fileName: string, format: string): void
}

export function hookRequire(): void {
  const loader = Module as unknown as Loader
  const resolve = loader._resolveFilename
  loader._resolveFilename = function (request, parent, ...rest) {
    const importer = parent?.filename
    const source =
      importer && isSource(importer) && isPath(request)
        ? sourceFor(path.resolve(importer, '..', request))
        : undefined
    return resolve.call(this, source ?? request, parent, ...rest)
  }

  for (const extension of sourceExtensions) {
    require.extensions[extension] = (module, fileName) => {
      // A program of ES modules is compiled on the hooks' thread, and needs no compiler on this one.
      // eslint-disable-next-line @typescript-eslint/no-require-imports
      const { transpile }: typeof import('./transpile.js') = require('./transpile.js')
      ;(module as Compilable)._compile(transpile(fileName, 'commonjs'), fileName, 'commonjs')
    }
  }
}
