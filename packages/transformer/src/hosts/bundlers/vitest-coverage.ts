// Keeps our own code out of Vitest's coverage. That takes a second plugin, after the one that strips types.
import type { LoweredFile } from '../../lower/lower-file.js'
import { createSourceMap, type SourceMap } from '../../text/source-map.js'
import { Compiled } from '../coverage/compiled.js'
import { withHints } from '../coverage/hinted.js'

/** @param loweredAt the latest lowering of a module, if coverage is being measured */
export function coveragePlugin(loweredAt: (fileName: string) => LoweredFile | undefined): object {
  function transform(
    this: { getCombinedSourcemap(): { mappings: string } },
    code: string,
    id: string,
  ): { code: string; map: SourceMap } | undefined {
    const lowered = loweredAt(id.split('?')[0]!)
    const hinted =
      lowered && withHints(new Compiled(code, this.getCombinedSourcemap().mappings, lowered))
    return hinted && { code: hinted.code, map: createSourceMap(hinted, id) }
  }
  return { name: 'casework:coverage', transform }
}
