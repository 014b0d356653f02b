import { lowerToRun } from '../../lower/lower-to-run.js'
import { type Options, pluginOptions } from '../../options.js'
import { isLowerable } from '../../syntax/parse.js'
import { mayNeedLowering } from '../../syntax/quick-test.js'
import { createSourceMap, type SourceMap } from '../../text/source-map.js'
import { Projects } from '../nearest-project.js'

/** Undefined leaves the module as it is. Errors in the text are thrown. */
export type LowerModule = (text: string, id: string) => { code: string; map: SourceMap } | undefined

/** A bundler's id may have a query, as in `worker.ts?worker_file`. */
export const sourceIds = /\.(tsx|[cm]?ts)(\?|$)/

export function moduleLowerer(given: Options): LowerModule {
  const projects = new Projects()
  return (text, id) => {
    const fileName = id.replace(/\?.*/s, '')
    if (!isLowerable(fileName) || !mayNeedLowering(text)) return undefined
    const { ts, compilerOptions } = projects.of(fileName)
    const lowered = lowerToRun(ts, text, fileName, pluginOptions(compilerOptions.plugins, given))
    return lowered && { code: lowered.code, map: createSourceMap(lowered, fileName) }
  }
}
