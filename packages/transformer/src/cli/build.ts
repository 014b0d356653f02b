import { build } from '../build/build.js'
import type { BuildRequest, Engine } from '../build/request.js'
import { findConfig } from './tsconfig-file.js'
import { UsageError } from './usage.js'

export const buildHelp = `Usage: casework build [-p tsconfig] [options]

Checks and emits a project as tsc does, with its messages and exit codes. It needs neither ts-patch
nor a plugin entry.

Options:
  -p, --project <path>  A tsconfig file or its folder. The default is the nearest tsconfig.json
  -w, --watch           Build again whenever a file changes
  --noEmit              Only check
  --pretty false        Print each error on one line, without colour
  --engine native|js    TypeScript 7.1, or TypeScript 5 or 6. The default is native where installed

Any other compiler option, such as --outDir, is taken as tsc takes it, or refused by name.`

export const buildCommand = async (args: string[]): Promise<number> => build(readRequest(args))

/** Takes out the flags that are the command's own. The compiler reads the rest. */
function readRequest(args: readonly string[]): BuildRequest {
  const rest = args.flatMap((each) => /^(--project|--engine)=(.*)/s.exec(each)?.slice(1) ?? each)
  const flags: string[] = []
  let project: string | undefined
  let engine: Engine | undefined
  let watch = false
  for (let flag = rest.shift(); flag !== undefined; flag = rest.shift()) {
    // As in tsc, case does not matter, nor whether there is one dash or two.
    const name = /^--?(.*)/s.exec(flag)?.[1]?.toLowerCase()
    if (name === 'p' || name === 'project') {
      project = rest.shift()
      if (!project) throw new UsageError(`'${flag}' needs the path of a tsconfig.`)
    } else if (name === 'engine') {
      const value = rest.shift()
      if (value !== 'native' && value !== 'js')
        throw new UsageError(`'--engine' must be 'native' or 'js'.`)
      engine = value
    } else if (name === 'w' || name === 'watch') {
      watch = rest[0] === 'true' || rest[0] === 'false' ? rest.shift() === 'true' : true
    } else if (name === 'b' || name === 'build') {
      throw new UsageError(
        `It cannot honour '${flag}', since it builds one project: name each with '-p', in order.`,
      )
    } else flags.push(flag)
  }
  return { configFile: findConfig(project), flags, engine, watch }
}
