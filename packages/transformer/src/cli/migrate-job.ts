// Works out what `casework migrate` is to print and write.
import fs from 'node:fs'
import path from 'node:path'
import { findNativeCompiler, nativeFolder } from '../build/native/find-compiler.js'
import { findCompiler, loadTypeScript } from '../load-typescript.js'
import { findDialects } from '../migrate/findings.js'
import { encode } from '../migrate/project/encoding.js'
import { Project } from '../migrate/project/project.js'
import { Snapshot } from '../migrate/project/snapshot.js'
import type { Replacement } from '../migrate/project/write.js'
import { Report } from '../migrate/report.js'
import { migrate, type Request } from '../migrate/routes.js'
import type { Progress } from '../migrate/step.js'
import { describe, placeOfError } from '../migrate/verify.js'
import { shownPath } from './text-file.js'

export interface Job {
  readonly config: string
  readonly paths: readonly string[]
  /** Without one, it lists what it finds. */
  readonly wanted: Omit<Request, 'isInPaths' | 'progress'> | undefined
  /** The arguments that each command of that list repeats. */
  readonly repeated: readonly string[]
  readonly isWritten: boolean
}

export interface Answer {
  readonly output: string
  readonly replacements: readonly Replacement[]
}

export function workOut(
  { config, paths, wanted, repeated, isWritten }: Job,
  progress: Progress,
): Answer {
  const project = openProject(config)
  const before = new Snapshot(project)
  const isInPaths = pathFilter(before, paths)
  const report = new Report(process.cwd())
  if (!wanted) {
    const lines = report.findings(findDialects(before, isInPaths), repeated)
    return { output: lines.join('\n'), replacements: [] }
  }

  checkReady(before)
  const request = { ...wanted, isInPaths, progress }
  const { snapshot: after, outcomes } = migrate(before, request)
  const changed = [...after.texts.keys()]
    .filter((name) => after.textOf(name) !== before.textOf(name))
    .sort()
  const replacements = (isWritten ? changed : []).map((fileName) => {
    // Only a file that was read can have been changed.
    const { bytes, encoding } = project.read(fileName)!
    return { fileName, before: bytes, after: encode(after.textOf(fileName), encoding) }
  })
  const diffs = isWritten ? [] : changed.map((name) => report.diff(before, after, name))
  const lines = [
    ...(diffs.length > 0 ? [diffs.join('')] : []),
    ...report.skipped(outcomes, isWritten ? after : before),
    ...report.doubts(outcomes, isWritten ? after : before),
    ...report.warnings(outcomes, request, project.casework.isConfigured),
    report.summary(outcomes, request, changed.length, isWritten),
  ]
  return { output: lines.join('\n'), replacements }
}

function openProject(config: string): Project {
  const directory = path.dirname(config)
  const ts = findCompiler(directory)
  if (ts) return new Project(ts, config)
  // The parser of a project on TypeScript 7 is the whole of version 6, but for the `lib` files.
  const parser = loadTypeScript(directory)
  const native = findNativeCompiler(directory)
  const libraries = native && nativeFolder(native.manifest)
  if (libraries) return new Project(parser, config, libraries)
  throw new Error('It needs TypeScript. Run: npm install --save-dev typescript')
}

function pathFilter({ files, project }: Snapshot, paths: readonly string[]): Request['isInPaths'] {
  const holds = (folder: string, fileName: string): boolean => {
    const relative = path.relative(fs.realpathSync(folder), fs.realpathSync(fileName))
    return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
  }
  const chosen = new Set<string>()
  for (const each of paths) {
    const held = files.filter(({ fileName }) => holds(each, fileName))
    if (held.length === 0)
      throw new Error(`'${shownPath(each)}' holds no file of ${shownPath(project.configPath)}.`)
    for (const { fileName } of held) chosen.add(fileName)
  }
  return (fileName) => paths.length === 0 || chosen.has(fileName)
}

function checkReady(snapshot: Snapshot): void {
  const { project, program, files } = snapshot
  const { runtime } = project.casework
  if (!project.resolve(runtime)) {
    throw new Error(
      `The result is checked against ${runtime}. Install it first: npm install ${runtime}`,
    )
  }
  // A broken file's tree is a guess, and so would be every edit to it.
  for (const file of files) {
    const [error] = program.getSyntacticDiagnostics(file)
    if (!error) continue
    const { fileName, line } = placeOfError(snapshot, file, error)
    throw new Error(
      `${shownPath(fileName)}:${line} has a syntax error (${describe(snapshot, error)}). Fix it first.`,
    )
  }
}
