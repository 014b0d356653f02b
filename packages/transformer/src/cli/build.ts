import fs from 'node:fs'
import path from 'node:path'
import { build } from '../build/build.js'
import { nativeRefusals } from '../build/refused-options.js'
import {
  type BuildRequest,
  type BuildSwitch,
  buildSwitches,
  type EngineName,
} from '../build/request.js'
import { shownPath } from './text-file.js'
import { findConfig } from './tsconfig-file.js'
import { UsageError } from './usage.js'

export const buildHelp = `Usage: casework build [-p tsconfig] [options]
       casework build -b [projects] [options]

Checks and emits a project as tsc does, with its messages and exit codes. It needs neither ts-patch
nor a plugin entry.

Options:
  -p, --project <path>  A tsconfig file or its folder. The default is the nearest tsconfig.json
  -b, --build           Build referenced projects first, and skip those that are up to date
  -w, --watch           Build again whenever a file changes
  --noEmit              Only check
  --onlyPatterns        Report Casework's errors and syntax errors, and no type errors
  --pretty false        Print each error on one line, without colour
  --engine native|js    TypeScript 7.1, or TypeScript 5 or 6. The default is native where installed

With -b:
  -f, --force           Build every project afresh
  --clean               Delete the outputs
  -d, --dry             Say what would be built or deleted
  -v, --verbose         Say which projects are built
  --stopBuildOnErrors   Skip a project if one that it needs has errors

Any other compiler option, such as --outDir, is taken as tsc takes it, or refused by name.`

export const buildCommand = async (args: string[]): Promise<number> => build(readRequest(args))

/** As in tsc, case does not matter, nor whether there is one dash or two. */
const nameOf = (flag: string): string | undefined => /^--?(.*)/s.exec(flag)?.[1]?.toLowerCase()

const shortSwitches: Readonly<Record<string, string>> = { d: 'dry', f: 'force', v: 'verbose' }

const buildSwitchNamed = (name = ''): BuildSwitch | undefined =>
  buildSwitches.find((each) => each.toLowerCase() === (shortSwitches[name] ?? name))

/** Takes out the flags that are the command's own. The compiler reads the rest. */
function readRequest(args: readonly string[]): BuildRequest {
  const rest = args.flatMap((each) => /^(--project|--engine)=(.*)/s.exec(each)?.slice(1) ?? each)
  const isBuildFlag = (flag: string): boolean => ['b', 'build'].includes(nameOf(flag) ?? '')
  const buildMode = rest.some(isBuildFlag) ? new Set<BuildSwitch>() : undefined
  const isOn = (): boolean =>
    rest[0] === 'true' || rest[0] === 'false' ? rest.shift() === 'true' : true
  const flags: string[] = []
  let project: string | undefined
  let engine: EngineName | undefined
  let [watch, onlyPatterns] = [false, false]
  for (let flag = rest.shift(); flag !== undefined; flag = rest.shift()) {
    const name = nameOf(flag)
    const buildSwitch = buildSwitchNamed(name)
    if (name === 'p' || name === 'project') {
      project = rest.shift()
      if (!project) throw new UsageError(`'${flag}' needs the path of a tsconfig.`)
    } else if (name === 'engine') {
      const value = rest.shift()
      if (value !== 'native' && value !== 'js')
        throw new UsageError(`'--engine' must be 'native' or 'js'.`)
      engine = value
    } else if (buildMode && name === 'builders') {
      throw new UsageError(`'${flag}' is refused. ${nativeRefusals.builders}`)
    } else if (name === 'w' || name === 'watch') watch = isOn()
    else if (name === 'onlypatterns') onlyPatterns = isOn()
    else if (buildMode && buildSwitch) {
      if (isOn()) buildMode.add(buildSwitch)
    } else if (!isBuildFlag(flag)) flags.push(flag)
  }
  if (buildMode) refuseCombinations(new Set([...buildMode, ...(watch ? ['watch'] : [])]))

  // Only the compiler knows which arguments are the values of its flags.
  const named = buildMode && flags.findLast((each) => !nameOf(each) && fs.existsSync(each))
  const findProjects = (names: readonly string[]): string[] => {
    if (buildMode && names.length > 0)
      return [...(project ? [project] : []), ...names].map((each) => findConfig(each))
    if (names[0] === undefined) return [findConfig(project)]
    throw new Error(
      `It builds a whole project, not '${shownPath(names[0]) || '.'}'. Name a tsconfig with '-p'.`,
    )
  }
  const directory = named && !project ? path.resolve(named) : path.dirname(findConfig(project))
  return { findProjects, directory, flags, engine, watch, onlyPatterns, buildMode }
}

function refuseCombinations(given: ReadonlySet<string>): void {
  for (const pair of [
    ['clean', 'force'],
    ['clean', 'watch'],
    ['dry', 'watch'],
  ]) {
    if (pair.every((name) => given.has(name)))
      throw new UsageError(`'--${pair.join("' and '--")}' cannot be combined.`)
  }
}
