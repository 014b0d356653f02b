// Which folders must have a shadow for a file to be understood, and which files it imports.
import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import type TypeScript from 'typescript'
import { normalized } from './shadow-paths.js'

const has = (folder: string, name: string): boolean => fs.existsSync(path.join(folder, name))

const isWorkspace = (folder: string): boolean =>
  has(folder, 'pnpm-workspace.yaml') ||
  (has(folder, 'package.json') &&
    /"workspaces"\s*:/.test(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')))

/** The file's workspace, or else its package or project; and the projects that those refer to. */
export function rootsFor(ts: typeof TypeScript, fileName: string): string[] {
  if (fileName.includes('/node_modules/')) return []
  const above: string[] = []
  for (
    let folder = path.dirname(fileName);
    folder !== path.dirname(folder);
    folder = path.dirname(folder)
  )
    above.push(normalized(folder))
  const project = above.findIndex(
    (each) => has(each, 'tsconfig.json') || has(each, 'jsconfig.json'),
  )
  if (project < 0) return []
  const outer = above.slice(project)
  const root =
    outer.find(isWorkspace) ?? outer.find((each) => has(each, 'package.json')) ?? outer[0]!

  const configs = new Set([`${outer[0]}/tsconfig.json`])
  for (const config of configs) {
    const { references } = ts.readConfigFile(config, ts.sys.readFile).config ?? {}
    for (const reference of Array.isArray(references) ? references : []) {
      const target = normalized(path.resolve(path.dirname(config), String(reference?.path)))
      configs.add(target.endsWith('.json') ? target : `${target}/tsconfig.json`)
    }
  }
  return [
    root,
    ...[...configs].map((each) => path.posix.dirname(each)).filter((each) => fs.existsSync(each)),
  ]
}

const specifiers = /(?:\bfrom|\bimport|\brequire|<reference\s+path\s*=)\s*\(?\s*['"]([^'"\n]+)['"]/g

/** The source files that a text imports; undefined if one of them cannot be told. It may err towards more. */
export function importsOf(
  ts: typeof TypeScript,
  fileName: string,
  text: string,
  options: TypeScript.CompilerOptions,
  cache: TypeScript.ModuleResolutionCache,
): string[] | undefined {
  const found: string[] = []
  for (const [, specifier] of text.matchAll(specifiers)) {
    const name = ts.resolveModuleName(specifier!, fileName, options, ts.sys, cache).resolvedModule
      ?.resolvedFileName
    const isForeign =
      name === undefined
        ? isBuiltin(specifier!) || /\.(?![cm]?[jt]sx?$)\w+(\?.*)?$/.test(specifier!)
        : name.includes('/node_modules/')
    if (isForeign) continue
    // For the output of a project that is referred to, an editor reads that project's sources.
    if (name === undefined || /\.(d\.[cm]?ts|[cm]?js)$/.test(name)) return undefined
    found.push(normalized(name))
  }
  return found
}

/** Whether a file can change the types of one that does not import it. */
export const mayDeclareGlobals = (text: string): boolean =>
  /\bdeclare\s+(global|module)\b/.test(text) || !/^\s*(import|export)\b/m.test(text)
