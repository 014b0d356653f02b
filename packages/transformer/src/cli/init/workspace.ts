// The packages that `casework init --all` sets up.
import fs from 'node:fs'
import path from 'node:path'
import { findUp } from '../manifests.js'
import { isRecord } from '../tsconfig-file.js'
import { type Command, commandsIn } from './commands.js'
import type { Draft } from './draft.js'

/** One package.json and its folder. */
export class Package {
  readonly manifest: string

  constructor(
    readonly draft: Draft,
    readonly folder: string,
    /** The root of its workspace, whose tools it may use. */
    readonly root?: Package,
  ) {
    this.manifest = this.file('package.json')
  }

  file(name: string): string {
    return path.join(this.folder, name)
  }

  /** The files of this folder, or of one in it, whose names match. */
  files(pattern: RegExp, inside = '.'): string[] {
    const folder = this.file(inside)
    const entries = isFolder(folder) ? fs.readdirSync(folder, { withFileTypes: true }) : []
    return entries
      .filter((each) => !each.isDirectory() && pattern.test(each.name))
      .map((each) => path.join(folder, each.name))
  }

  /** A member of the manifest that is an object, as it will be. */
  table(name: string): Record<string, unknown> {
    const table = this.draft.readJson(this.manifest).json[name]
    return isRecord(table) ? table : {}
  }

  /** Where and how the manifest asks for a package. */
  dependency(name: string): { field: string; range: string } | undefined {
    const field = ['dependencies', 'devDependencies'].find((each) => name in this.table(each))
    return field === undefined ? undefined : { field, range: String(this.table(field)[name]) }
  }

  get scripts(): [name: string, command: string][] {
    return Object.entries(this.table('scripts')).map(([name, command]) => [name, String(command)])
  }

  commandsIn(script: string): Command[] {
    const scripts = this.table('scripts')
    return commandsIn(script, (name) => Object.hasOwn(scripts, name))
  }

  /** The commands of all its scripts that begin with these words, also after `casework exec`. */
  calls(words: string): Command[] {
    const pattern = new RegExp(`^(casework exec )?(${words})( |$)`)
    return this.scripts
      .flatMap(([, script]) => this.commandsIn(script))
      .filter(({ line }) => pattern.test(line))
  }

  runs(words: string): boolean {
    return this.calls(words).length > 0
  }

  /** The files that its scripts name as a tool's configuration. */
  configsNamedFor(words: string): string[] {
    return this.calls(words)
      .flatMap(({ line }) => / (?:-c|--config)[ =]([^-\s]\S*)/.exec(line)?.[1] ?? [])
      .map((name) => this.file(name))
      .filter((each) => fs.statSync(each, { throwIfNoEntry: false })?.isFile())
  }
}

const isFolder = (name: string): boolean =>
  !!fs.statSync(name, { throwIfNoEntry: false })?.isDirectory()

/** From a workspace's root, it and all its members; from anywhere else, the nearest package. */
export function findPackages(
  draft: Draft,
  directory: string,
): { root: Package; packages: Package[] } {
  const manifest = findUp('package.json', directory)
  if (!manifest)
    throw new Error("There is no package.json here or above. Write one with 'npm init'.")
  const own = path.dirname(manifest)
  for (let folder = own; ; folder = path.dirname(folder)) {
    const root = new Package(draft, folder)
    const members = fs.existsSync(root.manifest) ? membersOf(root) : []
    const within = (each: string): Package => new Package(draft, each, root)
    if (members.includes(own)) return { root, packages: [within(own)] }
    if (folder === own && members.length > 0)
      return { root, packages: [root, ...members.map(within)] }
    if (folder === path.dirname(folder)) break
  }
  const alone = new Package(draft, own)
  return { root: alone, packages: [alone] }
}

function membersOf(root: Package): string[] {
  const globs = globsOf(root).map((each) => each.replace(/^(!?)\.\//, '$1').replace(/\/+$/, ''))
  const matching = (isExcluded: boolean): string[] =>
    globs
      .filter((each) => each.startsWith('!') === isExcluded)
      .flatMap((each) => foldersAt(root.folder, each.replace(/^!/, '').split('/')))
  const excluded = new Set([root.folder, ...matching(true)])
  return [...new Set(matching(false))].filter(
    (each) => !excluded.has(each) && fs.existsSync(path.join(each, 'package.json')),
  )
}

function globsOf(root: Package): string[] {
  const yaml = root.draft.read(root.file('pnpm-workspace.yaml')).replace(/(^|\s)#.*/g, '')
  const list = /^packages:\s*(\[[^]*?\]|(?:\s*-.*)+)/m.exec(yaml)?.[1]
  if (list)
    return [...list.matchAll(/(?:^\s*-|[[,])\s*['"]?([^'",\]\s]+)/gm)].map(([, glob]) => glob!)
  const { workspaces } = root.draft.readJson(root.manifest).json
  const globs = isRecord(workspaces) ? workspaces.packages : workspaces
  return Array.isArray(globs) ? globs.map(String) : []
}

function foldersAt(folder: string, [step, ...rest]: readonly string[]): string[] {
  if (!isFolder(folder)) return []
  if (step === undefined) return [folder]
  if (!step.includes('*')) return foldersAt(path.join(folder, step), rest)
  const pattern = new RegExp(`^${step.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`)
  const children = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(
      (each) =>
        each.isDirectory() && pattern.test(each.name) && !/^(\.|node_modules$)/.test(each.name),
    )
    .map(({ name }) => path.join(folder, name))
  return step === '**'
    ? [...foldersAt(folder, rest), ...children.flatMap((each) => foldersAt(each, [step, ...rest]))]
    : children.flatMap((each) => foldersAt(each, rest))
}
