// `plugins: ['@casework/transformer/babel']`, for Babel 7 and 8.
import type { LoweredFile } from '../../lower/lower-file.js'
import type { Options } from '../../options.js'
import { userCodeOf } from '../coverage/user-code.js'
import { withDefault } from '../entry.js'
import { ModuleLowerer } from '../lower-module.js'
import { moveToSource } from './positions.js'

interface ParserOptions {
  readonly sourceFileName?: string
  readonly sourceFilename?: string
}

type Parse = (text: string, options: ParserOptions) => object

/**
 * Babel parses the lowered text, and each node is then put where its source stands. So source maps,
 * coverage and the errors of other plugins all speak of the user's text.
 */
function casework(_babel: unknown, options?: Options): { name: string } {
  const lowerer = new ModuleLowerer({ ...options, components: false }, { onlyRuns: true })
  let latest: LoweredFile | undefined
  lowerer.onLowered = (_, lowered) => (latest = lowered)
  function parserOverride(text: string, parsing: ParserOptions, parse: Parse): object | undefined {
    const fileName = parsing.sourceFileName ?? parsing.sourceFilename ?? ''
    const lowered = lowerer.lower(text, fileName)
    return lowered && moveToSource(parse(lowered.code, parsing), lowered, userCodeOf(latest!))
  }
  return Object.assign({ name: 'casework' }, { parserOverride })
}

export = withDefault(casework)
