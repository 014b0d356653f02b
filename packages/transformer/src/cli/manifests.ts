// What package.json files say about a project and the packages that it has installed.
import fs from 'node:fs'
import path from 'node:path'

export interface Manifest {
  readonly name: string
  readonly version: string
  /** The file that a tsconfig.json means when it extends this package. */
  readonly tsconfig?: string
}

/** The nearest file at this relative path, in `directory` or above it. */
export function findUp(name: string, directory: string): string | undefined {
  const file = path.resolve(directory, name)
  if (fs.existsSync(file)) return file
  const parent = path.resolve(directory, '..')
  return parent === path.resolve(directory) ? undefined : findUp(name, parent)
}

/** A package as `directory` sees it, whatever its `exports` hide. */
export function installedPackage(name: string, directory: string): Manifest | undefined {
  const file = findUp(`node_modules/${name}/package.json`, directory)
  return file === undefined ? undefined : JSON.parse(fs.readFileSync(file, 'utf8'))
}
