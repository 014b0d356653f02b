// Tests and scripts are often left out of the tsconfig. They cannot be rewritten without types, so
// whatever they import must keep its shape.
import path from 'node:path'
import type { Node, SourceFile, Type } from 'typescript'
import type { Snapshot } from './snapshot.js'

export interface OutsideUse {
  readonly type: Type
  /** The export that is used. */
  readonly node: Node
  /** The file that uses it, relative to the tsconfig. */
  readonly user: string
}

const extensions = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs', 'vue', 'svelte', 'astro']

/** The exports of the project's files that are imported by files beside them, outside the program. */
export function outsideUses(snapshot: Snapshot): OutsideUse[] {
  const { ts, project, program } = snapshot
  const { directory, options } = project
  const outputs = [options.outDir, options.declarationDir].filter((each) => each !== undefined)
  const excluded = ['**/node_modules', ...outputs.filter((each) => each !== directory)]
  return ts.sys
    .readDirectory(
      directory,
      extensions.map((each) => `.${each}`),
      excluded,
      ['**/*'],
    )
    .filter((fileName) => !program.getSourceFile(fileName) && !isOutput(snapshot, fileName))
    .flatMap((fileName) => {
      const text = ts.sys.readFile(fileName) ?? ''
      const user = path.relative(directory, fileName).replaceAll(path.sep, '/')
      return ts.preProcessFile(text, true, true).importedFiles.flatMap((imported) => {
        const file = program.getSourceFile(project.resolve(imported.fileName, fileName) ?? '')
        if (!file || !snapshot.owns(file)) return []
        const before = text.slice(Math.max(0, imported.pos - 4000), imported.pos)
        const names = /(?:import|export)(?: type)?\s*\{([^{}]*)\}\s*from\s*['"]?$/.exec(before)?.[1]
        return exportsOf(snapshot, file, names?.split(/[\s,]+/)).map((use) => ({ ...use, user }))
      })
    })
}

/** With no `outDir`, a build writes beside the source. */
const isOutput = ({ program }: Snapshot, fileName: string): boolean =>
  ['ts', 'tsx'].some((ending) =>
    program.getSourceFile(fileName.replace(/\.(?:d\.([cm]?)ts|([cm]?)jsx?)$/, `.$1$2${ending}`)),
  )

function exportsOf(
  snapshot: Snapshot,
  file: SourceFile,
  names: readonly string[] | undefined,
): Omit<OutsideUse, 'user'>[] {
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
      return types.flat().map((type) => ({ type, node }))
    })
}
