import { quote } from '../text/spelling.js'
import type { Lowering } from './lowering.js'

/** The import of what the lowered file turned out to need. */
export function runtimeImport(lowering: Lowering, runtime: string): string {
  const specifiers = [
    ...[...lowering.values].map(([name, local]) => `${name} as ${local}`),
    ...[...lowering.types].map(([name, local]) => `type ${name} as ${local}`),
  ]
  if (specifiers.length === 0) return ''
  return lowering.usesRequire
    ? `import ${lowering.fresh('casework')} = require(${quote(runtime)});`
    : `import { ${specifiers.join(', ')} } from ${quote(runtime)};`
}
