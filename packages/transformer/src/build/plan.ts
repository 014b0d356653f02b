// Which projects a build takes, and in what order.
import path from 'node:path'
import type TypeScript from 'typescript'
import { notStarted, type Outcome } from './compilation.js'
import type { Engine, Project } from './engine.js'
import type { Inputs } from './inputs.js'
import { exitCodes } from './request.js'
import { refusal, withoutFile } from './settings.js'

const [cannotReadFile, circularReferences] = [5083, 6202]

export interface Plan {
  /** Each after those that it refers to. */
  readonly projects: readonly Project[]
  /** What keeps the build from starting. */
  readonly failure: Outcome | undefined
}

/** A tsconfig that only lists projects has nothing else that could be meant. */
export const onlyLists = ({ fileNames, references }: Project): boolean =>
  fileNames.length === 0 && references.length > 0

export const shown = (fileName: string): string =>
  path.relative('.', fileName).replaceAll(path.sep, '/')

export function planBuild(
  engine: Engine,
  configFiles: readonly string[],
  isBuildMode: boolean,
  inputs?: Inputs,
): Plan {
  const { ts } = engine
  const projects: Project[] = []
  const errors: TypeScript.Diagnostic[] = []
  const seen = new Set<string>()
  let followsReferences = isBuildMode
  const visit = (configFile: string, trail: readonly string[]): void => {
    if (trail.includes(configFile)) {
      const cycle = [...trail.slice(trail.indexOf(configFile)), configFile].map(shown).join(' -> ')
      const message = `Project references may not form a circular graph. Cycle detected: ${cycle}`
      errors.push(withoutFile(ts, { code: circularReferences, message }))
    }
    if (seen.has(configFile)) return
    seen.add(configFile)
    inputs?.note('content', configFile)
    const project = engine.read(configFile, inputs)
    if (!project) {
      const message = `Cannot read file '${configFile}'.`
      return void errors.push(withoutFile(ts, { code: cannotReadFile, message }))
    }
    followsReferences ||= onlyLists(project)
    for (const each of followsReferences ? project.references : [])
      visit(path.resolve(each), [...trail, configFile])
    projects.push(project)
  }
  for (const each of configFiles) visit(each, [])

  if (followsReferences) errors.push(...refusedFlags(engine, projects))
  const hasCycle = errors.some(({ code }) => code === circularReferences)
  const failure = { ...notStarted(errors), ...(hasCycle && { exitCode: exitCodes.cycle }) }
  return { projects, failure: errors.length > 0 ? failure : undefined }
}

const pathFlags = ['declarationDir', 'outDir', 'outFile', 'rootDir', 'tsBuildInfoFile']

function refusedFlags(
  { ts, flags }: Engine,
  projects: readonly Project[],
): TypeScript.Diagnostic[] {
  const problems = pathFlags
    .filter((name) => flags.options[name] !== undefined)
    .map((name) => refusal(name, 'One path cannot serve every project: set it in each tsconfig.'))
  // Declarations from an earlier build would hide what has changed since.
  const [needed] = projects.filter((each) => !onlyLists(each)).flatMap((each) => each.references)
  if (flags.options.noEmit && needed) {
    const advice = `'${shown(needed)}' is read from its declarations, so they must be written: remove the flag.`
    problems.push(refusal('noEmit', advice))
  }
  return problems.map((each) => withoutFile(ts, each))
}
