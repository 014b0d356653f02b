import type TypeScript from 'typescript'
import { type HostHints, type LoweredFile, lowerFile } from '../../lower/lower-file.js'
import type { Options } from '../../options.js'
import { makeUserFacing } from '../../program/user-facing.js'
import { type Warn, warningPrinter } from '../../program/warnings.js'
import { isLowerable } from '../../syntax/parse.js'

/**
 * `ts`, but for its language services, which read lowered text. What ts-jest asks of them, errors
 * and output, comes in terms of the user's text.
 */
export function withLoweringService(
  ts: typeof TypeScript,
  options: Options,
  hints: HostHints,
): typeof TypeScript {
  const createLanguageService: typeof ts.createLanguageService = (host, ...rest) => {
    const files = new Map<string, { text: string; lowered: LoweredFile | undefined }>()
    const getScriptSnapshot = (fileName: string): TypeScript.IScriptSnapshot | undefined => {
      const snapshot = host.getScriptSnapshot(fileName)
      if (!snapshot || !isLowerable(fileName)) return snapshot
      const text = snapshot.getText(0, snapshot.getLength()).replace(/^\uFEFF/, '')
      if (files.get(fileName)?.text !== text)
        files.set(fileName, { text, lowered: lowerFile(ts, text, fileName, options, hints) })
      const lowered = files.get(fileName)?.lowered
      return lowered ? ts.ScriptSnapshot.fromString(lowered.code) : snapshot
    }

    const service = ts.createLanguageService({ ...host, getScriptSnapshot }, ...rest)
    // ts-jest makes a new program for many a file, and each would warn again.
    const print = warningPrinter(ts, { pretty: false })
    const printed = new Set<string>()
    const warn: Warn = (warning) => {
      const key = `${warning.file?.fileName} ${warning.start} ${warning.code}`
      if (printed.size < printed.add(key).size) print(warning)
    }
    const ready = (): TypeScript.LanguageService => {
      const program = service.getProgram()
      if (program)
        makeUserFacing(ts, program, (file) => files.get(file.fileName)?.lowered, options, warn)
      return service
    }
    return {
      ...service,
      getEmitOutput: (...args) => ready().getEmitOutput(...args),
      getSemanticDiagnostics: (fileName) => ready().getSemanticDiagnostics(fileName),
      getSyntacticDiagnostics: (fileName) => ready().getSyntacticDiagnostics(fileName),
    }
  }
  return Object.create(ts, { createLanguageService: { value: createLanguageService } })
}
