// Keeps our own code out of Jest's coverage.
import type { LoweredFile } from '../../lower/lower-file.js'
import { splitInlineMap, withInlineMap } from '../../text/emitted-maps.js'
import { Compiled } from '../coverage/compiled.js'
import { hintedMappings, withHints } from '../coverage/hinted.js'
import { rangeMappings } from '../coverage/ranges.js'

export type CoverageProvider = 'babel' | 'v8'

/** Jest 29 and 30 hand a transformer the last two, though their types do not say so. */
interface CoverageOptions {
  readonly instrument: boolean
  readonly collectCoverage?: boolean
  readonly coverageProvider?: string
}

export const providerOf = ({
  instrument,
  collectCoverage,
  coverageProvider,
}: CoverageOptions): CoverageProvider | undefined =>
  instrument ? 'babel' : collectCoverage && coverageProvider === 'v8' ? 'v8' : undefined

/** @param output JavaScript with its map inline */
export function forCoverage(
  output: string,
  lowered: LoweredFile,
  provider: CoverageProvider,
): string {
  const { code, map } = splitInlineMap(output)
  if (!map) return output
  const compiled = new Compiled(code, map.mappings, lowered)
  if (provider === 'v8')
    return withInlineMap(code, { ...map, mappings: rangeMappings(compiled, lowered) })
  const hinted = withHints(compiled)
  return hinted
    ? withInlineMap(hinted.code, { ...map, mappings: hintedMappings(compiled, hinted) })
    : output
}
