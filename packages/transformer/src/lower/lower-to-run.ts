import type TypeScript from 'typescript'
import { SourceError } from '../diagnostics/code-frame.js'
import { loweringDiagnostics } from '../diagnostics/located.js'
import type { Options } from '../options.js'
import { isLowerable } from '../syntax/parse.js'
import { withoutOmissions } from '../text/omissions.js'
import type { Mapped } from '../text/source-map.js'
import { type HostHints, type LoweredFile, lowerFile } from './lower-file.js'

/**
 * As `lowerFile`, for a host that has no list of diagnostics to add to.
 *
 * @throws SourceError when the file has an error that needs no types
 */
export function lowerChecked(
  ts: typeof TypeScript,
  text: string,
  fileName: string,
  options: Options,
  hints?: HostHints,
): LoweredFile | undefined {
  if (!isLowerable(fileName)) return undefined
  const lowered = lowerFile(ts, text.replace(/^\uFEFF/, ''), fileName, options, hints)
  return lowered && requireRunnable(lowered, fileName)
}

/** As `lowerChecked`, giving the text that runs. */
export function lowerToRun(...args: Parameters<typeof lowerChecked>): Mapped | undefined {
  const lowered = lowerChecked(...args)
  return lowered && withoutOmissions(lowered)
}

/** @throws SourceError when the file has an error that needs no types */
export function requireRunnable(lowered: LoweredFile, fileName: string): LoweredFile {
  const diagnostics = loweringDiagnostics(lowered, fileName)
  if (diagnostics.length > 0) throw new SourceError(diagnostics, lowered.text)
  return lowered
}
