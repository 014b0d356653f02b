import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { resolveFrom, versionOf } from '../../load-typescript.js'
import type { NativeApi } from './api.js'

/** The names under which a project may have TypeScript 7. */
export const nativeNames = ['typescript', '@typescript/native']

export interface NativeCompiler {
  /** Its package.json. */
  readonly manifest: string
  load(): Promise<NativeApi>
}

/** What a build calls that a later version might take away. */
const needed = {
  API: 'batch createSnapshot getTsBuildInfoEmitOutputFilePath parseCommandLine parseConfigFile',
  Snapshot: 'dispose getProgram update',
  Program: `emitToString getDeclarationDiagnostics getDeclarationEmit getGlobalDiagnostics
    getJavaScriptEmit getProgramDiagnostics getResolvedModule getSemanticDiagnostics
    getSourceFileNames getSyntacticDiagnostics`,
  Checker: `getApparentType getBaseConstraintOfType getIndexInfosOfType getPropertiesOfType
    getReducedType getSymbolAtPosition getSymbolOfSourceFile getTypeArguments getTypeAtLocation
    getTypeAtPosition getTypeOfPropertyOfType getTypeOfSymbol isArrayLikeType typeToString`,
}

/** TypeScript 7.1 or later: 7.0 has no API. */
export function findNativeCompiler(directory: string): NativeCompiler | undefined {
  for (const name of nativeNames) {
    const version = versionOf(name, directory) ?? ''
    const [major = 0, minor = 0] = version.split('.').map(Number)
    if (major > 7 || (major === 7 && minor >= 1))
      return {
        manifest: resolveFrom(directory, `${name}/package.json`)!,
        load: () => loadApi(name, version, directory),
      }
  }
  return undefined
}

/** Where the program for this platform is, with its `lib` files. */
export function nativeFolder(manifest: string): string | undefined {
  const name = `@typescript/typescript-${process.platform}-${process.arch}/package.json`
  const own = resolveFrom(path.dirname(manifest), name)
  return own && path.join(own, '../lib')
}

async function loadApi(name: string, version: string, directory: string): Promise<NativeApi> {
  const lacks = (what: string): never => {
    const wanted = name === 'typescript' ? 'typescript@7.1' : `${name}@npm:typescript@7.1`
    throw new Error(
      `TypeScript ${version} lacks '${what}', which the native engine needs. Update Casework, or run: npm install --save-dev ${wanted}`,
    )
  }
  const entry = <Module>(part: string): Promise<Module> =>
    load(resolveFrom(directory, `${name}/${part}`) ?? lacks(`${name}/${part}`))
  const api: NativeApi = { version, sync: await entry('sync'), fs: await entry('fs') }
  for (const [owner, members] of Object.entries(needed)) {
    const { prototype = {} } = api.sync[owner as keyof typeof needed] ?? {}
    for (const member of members.split(/\s+/))
      if (!(member in prototype)) lacks(`${owner}.${member}`)
  }
  for (const member of ['createFileSystemLayer', 'serverFS']) if (!(member in api.fs)) lacks(member)
  return api
}

/** Where Node can require an ES module, that is quicker: it does not wait for each file in turn. */
const load = async <Module>(file: string): Promise<Module> =>
  process.features.require_module ? createRequire(file)(file) : import(pathToFileURL(file).href)
