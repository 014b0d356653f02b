// Emits a native program, or some of its files, and writes the outputs.
import type TypeScript from 'typescript'
import { retargetOutput } from '../../text/emitted-maps.js'
import type { OutputHashes } from '../cache/outputs.js'
import { couldNotWrite } from '../compilation.js'
import { withoutFile } from '../settings.js'
import type { Sync } from './api.js'
import { isDeclarationFile, type Subject, type Work } from './incremental.js'

interface Emitted {
  readonly emitSkipped: boolean
  readonly reported: readonly Sync.Diagnostic[]
  /** An error for each file that could not be written. */
  readonly failures: readonly TypeScript.Diagnostic[]
}

export function emitFiles(subject: Subject, work: Work | undefined, isPartial: boolean): Emitted {
  const { ts, sources, run } = subject
  const parts = emitToStrings(subject, isPartial ? work?.filesThat('needsEmit') : undefined)
  const reported = parts.flatMap((each) => each.diagnostics)
  const failed = new Set<string>(reported.flatMap((each) => each.fileName ?? []))
  const written = new Map<string, OutputHashes>()
  const failures: TypeScript.Diagnostic[] = []
  for (const [fileName, { text, sourceFileName = '' }] of parts.flatMap((each) => [
    ...each.outputFiles,
  ])) {
    const source = sources.get(sourceFileName)
    const content = source?.isLowered ? retargetOutput(fileName, text, () => source.lowered) : text
    try {
      written.set(sourceFileName, {
        ...written.get(sourceFileName),
        ...run.outputs.write(fileName, content),
      })
    } catch (error) {
      const message = `Could not write file '${fileName}': ${(error as Error).message}.`
      failures.push(withoutFile(ts, { code: couldNotWrite, message }))
      failed.add(sourceFileName)
    }
  }
  if (isPartial) work?.emitted(written, failed)
  return { emitSkipped: parts.some((each) => each.emitSkipped), reported, failures }
}

function emitToStrings(
  { program, config }: Subject,
  fileNames: string[] | undefined,
): Sync.EmitOutput[] {
  if (!fileNames) return [program.emitToString()]
  const { declaration, composite, emitDeclarationOnly } = config.compilerOptions
  const own = fileNames.filter((each) => !isDeclarationFile(each))
  if (own.length === 0) return []
  return [
    ...(emitDeclarationOnly ? [] : [program.getJavaScriptEmit(own)]),
    ...(declaration || composite ? [withoutFaulty(program.getDeclarationEmit(own))] : []),
  ]
}

/** Asked for by name, declarations come even with errors, where `tsc` holds them back. */
function withoutFaulty({ diagnostics, outputFiles }: Sync.EmitOutput): Sync.EmitOutput {
  const faulty = new Set(diagnostics.map((each) => each.fileName))
  const sound = [...outputFiles].filter(([, { sourceFileName }]) => !faulty.has(sourceFileName))
  return { diagnostics, emitSkipped: faulty.size > 0, outputFiles: new Map(sound) }
}
