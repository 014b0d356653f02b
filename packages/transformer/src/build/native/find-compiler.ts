import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { resolveFrom, versionOf } from '../../load-typescript.js'
import type { NativeApi } from './api.js'

/** The names under which a project may have TypeScript 7. */
export const nativeNames = ['typescript', '@typescript/native']

export interface NativeCompiler {
  load(): Promise<NativeApi>
}

/** TypeScript 7.1 or later: 7.0 has no API. */
export function findNativeCompiler(directory: string): NativeCompiler | undefined {
  for (const name of nativeNames) {
    const version = versionOf(name, directory) ?? ''
    const [major = 0, minor = 0] = version.split('.').map(Number)
    const [sync, fs] = ['sync', 'fs'].map((entry) => resolveFrom(directory, `${name}/${entry}`))
    if ((major > 7 || (major === 7 && minor >= 1)) && sync && fs) {
      return { load: async () => ({ version, sync: await load(sync), fs: await load(fs) }) }
    }
  }
  return undefined
}

/** Where Node can require an ES module, that is quicker: it does not wait for each file in turn. */
const load = async <Module>(file: string): Promise<Module> =>
  process.features.require_module ? createRequire(file)(file) : import(pathToFileURL(file).href)
