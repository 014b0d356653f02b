// Node cannot see the names on the function that index.js exports, so they are listed here.
import casework from './index.js'

export type { Diagnostic } from './diagnostics/located.js'
export { lower, type LowerOptions, type LowerResult } from './hosts/lower.js'
export type { Options } from './options.js'
export type { SourceMap } from './text/source-map.js'
export const { factory, version } = casework
export default casework
