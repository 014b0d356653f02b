import { pathToFileURL } from 'node:url'
import { lowerToRun } from '../../lower/lower-to-run.js'
import { pluginOptions } from '../../options.js'
import { Projects } from '../nearest-project.js'
import { transpile as transpileModule } from '../transpile.js'
import type { Format } from './format.js'

const projects = new Projects()

/** @throws SourceError when the file does not parse or lower */
export function transpile(fileName: string, format: Format): string {
  const project = projects.of(fileName)
  const { ts, compilerOptions } = project
  const text = ts.sys.readFile(fileName)
  if (text === undefined) throw new Error(`Casework cannot read ${fileName}.`)
  return transpileModule(project, {
    fileName,
    source: pathToFileURL(fileName).href,
    text,
    lowered: lowerToRun(ts, text, fileName, pluginOptions(compilerOptions.plugins)),
    isEcmaScript: format === 'module',
  })
}
