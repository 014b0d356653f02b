// Picks the engine for a build.
import { findCompiler, versionOf } from '../load-typescript.js'
import { notStarted } from './compilation.js'
import type { Engine } from './engine.js'
import { findNativeCompiler, nativeNames } from './native/find-compiler.js'
import { Reporter } from './reporter.js'
import type { BuildRequest } from './request.js'
import { Rounds } from './rounds.js'
import { warnIfUntested } from './tested-versions.js'

/**
 * Checks and emits projects, and gives `tsc`'s exit code. With `watch`, it never ends.
 *
 * @throws Error where there is no compiler to build with, or its process fails
 */
export async function build(request: BuildRequest): Promise<number> {
  const { directory } = request
  const native = request.engine === 'js' ? undefined : findNativeCompiler(directory)
  if (native) {
    const { withNativeEngine } = await import('./native/engine.js')
    const api = await native.load()
    warnIfUntested('native', api.version)
    return withNativeEngine(api, request, (engine) => buildWith(engine, request))
  }
  const ts = request.engine === 'native' ? undefined : findCompiler(directory)
  if (!ts) throw new Error(missingCompiler(request, directory))
  warnIfUntested('js', ts.version)
  const { JavaScriptEngine } = await import('./js/engine.js')
  return buildWith(new JavaScriptEngine(ts, request), request)
}

async function buildWith(engine: Engine, request: BuildRequest): Promise<number> {
  const { ts, flags } = engine
  if (flags.errors.length > 0) {
    const reporter = new Reporter(ts, flags.options)
    const exitCode = reporter.report(notStarted(flags.errors))
    reporter.summarize()
    return exitCode
  }
  const rounds = new Rounds(engine, request.findProjects(flags.fileNames), request)
  return request.watch ? rounds.watch() : rounds.once()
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
