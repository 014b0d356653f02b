// `require` gives the plugin itself, with the named exports on it. `import` goes through index.mts.
import type { Diagnostic as LocatedDiagnostic } from './diagnostics/located.js'
import { factory } from './hosts/ast-transformer.js'
import * as lowering from './hosts/lower.js'
import { plugin } from './hosts/plugin.js'
import { type Options as HostOptions, pluginName } from './options.js'
import type { SourceMap as Version3Map } from './text/source-map.js'
import { exactVersion } from './version.js'

// ts-jest copies the enumerable `name`, `version` and `factory` of an `astTransformers` entry.
Object.defineProperty(plugin, 'name', { value: pluginName, enumerable: true })
const casework = Object.assign(plugin, {
  default: plugin,
  lower: lowering.lower,
  factory,
  version: exactVersion(),
})

// eslint-disable-next-line @typescript-eslint/no-namespace -- `export =` has no other place for types
declare namespace casework {
  export type Diagnostic = LocatedDiagnostic
  export type LowerOptions = lowering.LowerOptions
  export type LowerResult = lowering.LowerResult
  export type Options = HostOptions
  export type SourceMap = Version3Map
}

export = casework
