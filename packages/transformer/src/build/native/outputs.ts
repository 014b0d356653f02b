// Emits a native program, or some of its files, and writes the outputs.
import fs from 'node:fs'
import type TypeScript from 'typescript'
import { retargetOutput } from '../../text/emitted-maps.js'
import type { OutputHashes } from '../cache/outputs.js'
import { couldNotWrite } from '../compilation.js'
import { withoutFile } from '../settings.js'
import type { Sync } from './api.js'
import { isDeclarationFile, type Subject, type Work } from './incremental.js'
import { emitRunningCode, hasOmissions } from './running-code.js'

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
  const outputs = parts.flatMap((each) => [...each.outputFiles])
  const emitted = new Set(
    outputs.flatMap(([name, output]) =>
      isOfTypes(name) ? [] : sources.get(output.sourceFileName ?? ''),
    ),
  )
  const running = emitRunningCode(subject, [...emitted].filter(hasOmissions))
  for (const [fileName, { text, sourceFileName = '' }] of outputs) {
    const source = sources.get(sourceFileName)
    const content =
      running.get(fileName)?.text ??
      (source?.isLowered ? retargetOutput(fileName, text, () => source.lowered) : text)
    try {
      written.set(sourceFileName, {
        ...written.get(sourceFileName),
        ...run.outputs.write(fileName, content),
      })
    } catch (error) {
      failures.push(writeFailure(ts, fileName, error))
      failed.add(sourceFileName)
    }
  }
  if (isPartial) work?.emitted(written, failed)
  return { emitSkipped: parts.some((each) => each.emitSkipped), reported, failures }
}

const isOfTypes = (fileName: string): boolean => isDeclarationFile(fileName.replace(/\.map$/, ''))

function writeFailure(
  ts: typeof TypeScript,
  fileName: string,
  error: unknown,
): TypeScript.Diagnostic {
  const message = `Could not write file '${fileName}': ${(error as Error).message}.`
  return withoutFile(ts, { code: couldNotWrite, message })
}

/** After a whole build, puts the JavaScript that is to run in the place of that of the checked text. */
export function rewriteRunningCode(subject: Subject): TypeScript.Diagnostic[] {
  const { ts, config, program, sources } = subject
  const { noEmit, emitDeclarationOnly } = config.compilerOptions
  if (noEmit || emitDeclarationOnly || program.getProgramDiagnostics().length > 0) return []
  return [...emitRunningCode(subject, sources.all().filter(hasOmissions))].flatMap(
    ([fileName, { text }]) => {
      try {
        // What the compiler did not write, or could not, is left to it.
        if (fs.statSync(fileName, { throwIfNoEntry: false })?.isFile())
          fs.writeFileSync(fileName, text)
        return []
      } catch (error) {
        return writeFailure(ts, fileName, error)
      }
    },
  )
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
