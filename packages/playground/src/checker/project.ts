// A project of one file, in memory, under the plugin that editors use.
import declarations from 'built:declarations'
import ts from 'typescript'
import { withCasework } from '../../../transformer/dist/editor/tsserver/service.js'

export const fileName = '/main.mts'

const options: ts.CompilerOptions = {
  strict: true,
  sourceMap: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.esnext.d.ts', 'lib.webworker.d.ts'],
  types: [],
}

let [text, version] = ['', 0]

export function setText(next: string): void {
  if (next !== text) [text, version] = [next, version + 1]
}

const readFile = (name: string): string | undefined =>
  name === fileName ? text : declarations[name]
const script = {
  getLatestVersion: () => String(version),
  getSnapshot: () => ts.ScriptSnapshot.fromString(text),
}
const host: ts.LanguageServiceHost = {
  getCompilationSettings: () => options,
  getScriptFileNames: () => [fileName],
  getScriptVersion: (name) => (name === fileName ? script.getLatestVersion() : '0'),
  getScriptSnapshot(name) {
    const found = readFile(name)
    return found === undefined ? undefined : ts.ScriptSnapshot.fromString(found)
  },
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => '/lib.d.ts',
  useCaseSensitiveFileNames: () => true,
  fileExists: (name) => readFile(name) !== undefined,
  readFile,
}

export const service = withCasework(ts, {
  languageService: ts.createLanguageService(host),
  languageServiceHost: host,
  config: { global: true },
  scriptOf: (name) => (name === fileName ? script : undefined),
  hasCasework: () => true,
  log: console.debug,
})
