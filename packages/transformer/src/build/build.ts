// Picks the engine for a build.
import path from 'node:path'
import { findCompiler, versionOf } from '../load-typescript.js'
import { buildNatively } from './native/engine.js'
import { findNativeCompiler, nativeNames } from './native/find-compiler.js'
import type { BuildRequest } from './request.js'

/**
 * Checks and emits a project, and gives `tsc`'s exit code. With `watch`, it never ends.
 *
 * @throws Error where there is no compiler to build with, or its process fails
 */
export async function build(request: BuildRequest): Promise<number> {
  const directory = path.dirname(request.configFile)
  const native = request.engine === 'js' ? undefined : findNativeCompiler(directory)
  if (native) return buildNatively(await native.load(), request)
  const ts = request.engine === 'native' ? undefined : findCompiler(directory)
  if (!ts) throw new Error(missingCompiler(request, directory))
  const { buildInJavaScript } = await import('./js-engine.js')
  return buildInJavaScript(ts, request)
}

function missingCompiler({ engine }: BuildRequest, directory: string): string {
  const installed = nativeNames.flatMap((name) => {
    const version = versionOf(name, directory)
    return version ? [`${name} ${version}`] : []
  })
  const found = `This project has ${installed.join(' and ') || 'no TypeScript'}.`
  const install = 'npm install --save-dev'
  if (engine === 'js')
    return `The js engine needs TypeScript 5 or 6. ${found} Run: ${install} typescript@6`
  if (!engine)
    return `A build needs TypeScript 5, 6, or 7.1 or later. ${found} Run: ${install} typescript@7`
  // Whatever else uses the project's TypeScript 5 or 6 may not run on 7.
  const wanted = findCompiler(directory) ? '@typescript/native@npm:typescript@7' : 'typescript@7'
  return `The native engine needs TypeScript 7.1 or later. ${found} Run: ${install} ${wanted}`
}
