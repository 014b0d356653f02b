import { parseArgs } from 'node:util'
import { formatDiagnostics } from '../diagnostics/code-frame.js'
import { lower } from '../hosts/lower.js'
import { Projects } from '../hosts/nearest-project.js'
import { pluginOptions } from '../options.js'
import { isCheckOn } from '../tsconfig.js'
import { readTextFile } from './text-file.js'
import { UsageError } from './usage.js'

export const lowerHelp = `Usage: casework lower FILE [options]

Prints the plain TypeScript that FILE compiles to, each line where it was. Types are not checked,
so a missing case is not reported.

  --run               Print what runs: leave out the code that only the type checker needs

Options, which override those of the plugin entry in tsconfig.json:
  --runtime <module>  The module that lowered code imports. The default is @casework/runtime
  --globals <names>   Global names that no file declares, separated by commas`

export function lowerCommand(args: string[]): number {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { run: { type: 'boolean' }, runtime: { type: 'string' }, globals: { type: 'string' } },
  })
  const [fileName] = positionals
  if (fileName === undefined || positionals.length > 1) throw new UsageError('Name one file.')
  if (!/\.(tsx|[cm]?ts)$/.test(fileName))
    throw new UsageError(`'${fileName}' is not a .ts, .tsx, .mts or .cts file.`)

  const { text } = readTextFile(fileName)
  const { ts, compilerOptions } = new Projects().of(fileName)
  const given = { runtime: values.runtime, globals: values.globals?.split(',') }
  const options = pluginOptions(compilerOptions.plugins, given)
  const noImplicitAny = isCheckOn(ts, compilerOptions, 'noImplicitAny')
  const { code, diagnostics } = lower(text, {
    ...options,
    fileName,
    typescript: ts,
    noImplicitAny,
    run: values.run,
  })
  if (diagnostics.length > 0) {
    process.stderr.write(formatDiagnostics(diagnostics, text))
    return 1
  }
  process.stdout.write(code)
  return 0
}
