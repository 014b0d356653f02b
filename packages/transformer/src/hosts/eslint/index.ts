// `casework.configs.recommended`, listed after typescript-eslint's. Every rule runs on the lowered
// text, where each binding has its scope and its type, and the reports are led back to the user's.
import { exactVersion } from '../../version.js'
import { withDefault } from '../entry.js'
import { lowerForLint, readLowered } from './lowering.js'
import { type Message, toSourceMessages } from './messages.js'
import { mustUseResult, mustUseResultName } from './must-use-result.js'
import { loweringDiagnostics } from '../../diagnostics/located.js'
import type { LoweredFile } from '../../lower/lower-file.js'

const meta = { name: '@casework/transformer', version: exactVersion() }
const underWay = new Map<string, LoweredFile | undefined>()

const processor = {
  meta,
  supportsAutofix: true,

  preprocess(text: string, fileName: string): string[] {
    readLowered()
    const lowered = lowerForLint(text.replace(/^\uFEFF/, ''), fileName)
    const [error] = lowered ? loweringDiagnostics(lowered, fileName) : []
    if (error) {
      const place = { lineNumber: error.line, column: error.column }
      throw Object.assign(new SyntaxError(`${error.message} (TS${error.code})`), place)
    }
    underWay.set(fileName, lowered)
    return [lowered ? (text.startsWith('\uFEFF') ? '\uFEFF' : '') + lowered.code : text]
  },

  postprocess(lists: Message[][], fileName: string): Message[] {
    const lowered = underWay.get(fileName)
    underWay.delete(fileName)
    return lowered ? toSourceMessages(lists.flat(), lowered, fileName) : lists.flat()
  },
}

const rules: Record<string, object> = { [mustUseResultName]: mustUseResult }

const recommended: { name: string; files: string[] } = Object.assign(
  { name: 'casework/recommended', files: ['**/*.{ts,tsx,mts,cts}'] },
  {
    processor,
    plugins: { casework: { meta, rules } },
    rules: { [`casework/${mustUseResultName}`]: 'error' },
  },
)

const configs = { recommended }
export = withDefault({ meta, configs })
// Node finds the names that a CommonJS module exports by looking for such assignments.
module.exports.meta = meta
module.exports.configs = configs
