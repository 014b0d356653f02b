// Reads tsconfig.json without a compiler: `init` runs before one is installed, and on TypeScript 7.
import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { Lines } from '../text/lines.js'
import { findUp, installedPackage } from './manifests.js'
import { existing, readTextFile, shownPath, type TextFile } from './text-file.js'

export interface TsconfigFile extends TextFile {
  readonly json: Readonly<Record<string, unknown>>
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile()

/** The file that `--project` or a reference means: itself, or the tsconfig.json in it. */
const configAt = (location: string): string =>
  fs.existsSync(location) && !isFile(location) ? path.join(location, 'tsconfig.json') : location

/** The tsconfig that `--project` names, or else the nearest to here, or else that to `fallback`. */
export function findConfig(project: string | undefined, fallback = '.'): string {
  if (project !== undefined) return existing(configAt(path.resolve(project)))
  const nearest = findUp('tsconfig.json', '.') ?? findUp('tsconfig.json', fallback)
  if (nearest !== undefined) return nearest
  throw new Error(
    "There is no tsconfig.json here or above. Name one with '-p', or write one with 'tsc --init'.",
  )
}

/** @throws Error saying where the file is wrong */
export const readTsconfig = (fileName: string): TsconfigFile =>
  parseTsconfig(readTextFile(fileName))

export function parseTsconfig(file: TextFile): TsconfigFile {
  const { fileName } = file
  const errors: ParseError[] = []
  const json: unknown =
    parse(file.text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {}
  const name = shownPath(fileName)
  if (errors[0]) {
    const { line, column } = new Lines(file.text).locate(errors[0].offset)
    const reason = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&')
    throw new Error(`${name}:${line + 1}:${column + 1} is not valid JSON: ${reason.toLowerCase()}.`)
  }
  if (!isRecord(json)) throw new Error(`${name} must hold an object.`)
  return { ...file, json }
}

/** The `plugins` that a file itself sets. An explicit `null` drops the inherited ones. */
export function ownPlugins({ fileName, json }: TsconfigFile): readonly unknown[] | undefined {
  const options = json.compilerOptions ?? {}
  if (!isRecord(options))
    throw new Error(`${shownPath(fileName)}: "compilerOptions" must be an object.`)
  const { plugins } = options
  if (plugins === undefined || Array.isArray(plugins)) return plugins
  if (plugins === null) return []
  throw new Error(`${shownPath(fileName)}: "plugins" must be a list.`)
}

/** The `plugins` in force. Lists are not merged: the file's own wins, then that of its last base. */
export function effectivePlugins(
  config: TsconfigFile,
  read = readTsconfig,
  heirs: readonly string[] = [],
): readonly unknown[] | undefined {
  if (heirs.includes(config.fileName))
    throw new Error(`${shownPath(config.fileName)} extends itself.`)
  let plugins = ownPlugins(config)
  for (const base of [config.json.extends ?? []].flat().reverse()) {
    plugins ??= effectivePlugins(read(resolveBase(String(base), config.fileName)), read, [
      ...heirs,
      config.fileName,
    ])
  }
  return plugins
}

/** The `compilerOptions` in force, as they are written. Call `effectivePlugins` first, which refuses a circle. */
export function effectiveOptions(
  config: TsconfigFile,
  read = readTsconfig,
): Record<string, unknown> {
  const bases = [config.json.extends ?? []]
    .flat()
    .map((base) => effectiveOptions(read(resolveBase(String(base), config.fileName)), read))
  return Object.assign({}, ...bases, config.json.compilerOptions)
}

/** The files that `references` names. */
export function referencedConfigs({ fileName, json }: TsconfigFile): string[] {
  return (Array.isArray(json.references) ? json.references : [])
    .filter(isRecord)
    .map((reference) => configAt(path.resolve(fileName, '..', String(reference.path))))
}

/** A tsconfig, and all that it refers to, directly or not. */
export function withReferences(root: string): TsconfigFile[] {
  const configs = new Map([[root, readTsconfig(root)]])
  for (const config of configs.values()) {
    for (const fileName of referencedConfigs(config)) {
      if (!configs.has(fileName)) configs.set(fileName, readTsconfig(fileName))
    }
  }
  return [...configs.values()]
}

/** False of a file that only lists other projects. */
export function compilesFiles(config: TsconfigFile): boolean {
  const { files, include = [] } = config.json
  const isEmpty = (list: unknown): boolean => Array.isArray(list) && list.length === 0
  return !(isEmpty(files) && isEmpty(include) && referencedConfigs(config).length > 0)
}

function resolveBase(base: string, heir: string): string {
  const directory = path.dirname(heir)
  const isPath = path.isAbsolute(base) || /^\.\.?[/\\]/.test(base)
  const candidates = isPath
    ? [base, `${base}.json`].map((each) => path.resolve(directory, each))
    : [
        exportedFile(base, heir),
        ...[
          base,
          `${base}.json`,
          `${base}/${installedPackage(base, directory)?.tsconfig ?? 'tsconfig.json'}`,
        ].map((each) => findUp(`node_modules/${each}`, directory)),
      ]
  const found = candidates.find((each) => each !== undefined && isFile(each))
  if (found !== undefined) return fs.realpathSync(found)
  const advice = isPath ? '' : ' Install the dependencies first.'
  throw new Error(`${shownPath(heir)} extends '${base}', which was not found.${advice}`)
}

function exportedFile(specifier: string, from: string): string | undefined {
  try {
    const file = createRequire(from).resolve(specifier)
    return file.endsWith('.json') ? file : undefined
  } catch {
    return undefined
  }
}
