// Tests and scripts are often left out of the tsconfig, and a package's users always are. They cannot
// be rewritten without types, so whatever they import must keep its shape.
import path from 'node:path'
import type { Node, SourceFile, Type } from 'typescript'
import type { Snapshot } from './snapshot.js'

/** An import in a file beside the project's, outside the program. */
export interface OutsideImport {
  readonly fileName: string
  readonly module: string
  /** Undefined if it can use any export. */
  readonly names: readonly string[] | undefined
}

export interface OutsideUse {
  readonly type: Type
  /** The export that is used. */
  readonly node: Node
  readonly reason: string
}

const extensions = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs', 'vue', 'svelte', 'astro']

export function outsideImports(snapshot: Snapshot): OutsideImport[] {
  const { ts, project, program } = snapshot
  const { directory, options } = project
  const outputs = [options.outDir, options.declarationDir].filter((each) => each !== undefined)
  const excluded = ['**/node_modules', ...outputs.filter((each) => each !== directory)]
  const endings = extensions.map((each) => `.${each}`)
  return ts.sys
    .readDirectory(directory, endings, excluded, ['**/*'])
    .filter((fileName) => !program.getSourceFile(fileName) && !isOutput(snapshot, fileName))
    .flatMap((fileName) => {
      const text = ts.sys.readFile(fileName) ?? ''
      return ts.preProcessFile(text, true, true).importedFiles.map((imported) => {
        const before = text.slice(Math.max(0, imported.pos - 4000), imported.pos)
        const names = /(?:import|export)(?: type)?\s*\{([^{}]*)\}\s*from\s*['"]?$/.exec(before)?.[1]
        return { fileName, module: imported.fileName, names: names?.split(/[\s,]+/) }
      })
    })
}

export const usedOutside = ({ project }: Snapshot, { fileName }: OutsideImport): string =>
  `used by ${path.relative(project.directory, fileName).replaceAll(path.sep, '/')}, which the tsconfig leaves out`

/** The exports that files beside the project's import, or that a built copy of it is asked for. */
export function outsideUses(snapshot: Snapshot): OutsideUse[] {
  const { project, program } = snapshot
  return outsideImports(snapshot).flatMap((each) => {
    const { fileName, module, names } = each
    const resolved = project.resolve(module, fileName)
    const target = module.startsWith('.') ? path.resolve(fileName, '..', module) : ''
    const isBuilt =
      project.options.outDir && target.startsWith(path.resolve(project.options.outDir))
    const file = program.getSourceFile(resolved ?? '') ?? (isBuilt && sourceOf(snapshot, target))
    const isOwn = file && snapshot.owns(file)
    return isOwn ? exportsOf(snapshot, file, usedOutside(snapshot, each), names) : []
  })
}

/** The exports of the modules that the nearest package.json offers. */
export function publishedExports(snapshot: Snapshot): OutsideUse[] {
  const { ts, project } = snapshot
  const manifest = ts.findConfigFile(project.directory, ts.sys.fileExists, 'package.json')
  const { main, module, types, typings, exports } =
    (manifest && ts.readConfigFile(manifest, ts.sys.readFile).config) ?? {}
  const pathsIn = (value: unknown): string[] =>
    typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(pathsIn)
  const entries = pathsIn([main, module, types, typings, exports])
  const isOpen = entries.some((entry) => entry.includes('*'))
  const files = isOpen
    ? snapshot.files
    : entries.flatMap((entry) => sourceOf(snapshot, entry) ?? [])
  const reason = "exported by the package (name it with '--type' to change it even so)"
  return [...new Set(files)].flatMap((file) => exportsOf(snapshot, file, reason))
}

/** The file that is most likely built into `output`, by whatever tool: `dist/esm/a/b.js` is `src/a/b.ts`. */
function sourceOf({ files }: Snapshot, output: string): SourceFile | undefined {
  const reversed = (name: string): string[] =>
    name
      .replace(/(\.d)?\.[cm]?[jt]sx?$/, '')
      .split(/[\\/]/)
      .reverse()
  const wanted = reversed(output)
  const ranked = files.map((file) => {
    const parts = reversed(file.fileName)
    const shared = parts.findIndex((part, index) => part !== wanted[index])
    return { file, shared: shared < 0 ? parts.length : shared, depth: parts.length }
  })
  const [best] = ranked.sort((a, b) => b.shared - a.shared || a.depth - b.depth)
  return best?.shared ? best.file : undefined
}

/** With no `outDir`, a build writes beside the source. */
const isOutput = ({ program }: Snapshot, fileName: string): boolean =>
  ['ts', 'tsx'].some((ending) =>
    program.getSourceFile(fileName.replace(/\.(?:d\.([cm]?)ts|([cm]?)jsx?)$/, `.$1$2${ending}`)),
  )

function exportsOf(
  snapshot: Snapshot,
  file: SourceFile,
  reason: string,
  names?: readonly string[],
): OutsideUse[] {
  const { ts, checker } = snapshot
  const module = checker.getSymbolAtLocation(file)
  return (module ? checker.getExportsOfModule(module) : [])
    .filter(({ name }) => names?.includes(name) ?? true)
    .flatMap((exported) => {
      const symbol = snapshot.resolve(exported)
      const node = symbol.declarations?.find((each) => snapshot.owns(each.getSourceFile())) ?? file
      const types = [
        symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : [],
        symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : [],
      ]
      return types.flat().map((type) => ({ type, node, reason }))
    })
}
