// Casework as an emit-time transformer. The tree that it is handed is TypeScript's misreading of
// Casework syntax, so it answers with the same file of a second, lowered program. TypeScript's own
// transformers then ask the checker which imports are used and which names are exports, and only
// the checker of that second program knows.
import type TypeScript from 'typescript'
import { requireRunnable } from '../lower/lower-to-run.js'
import { type Options, pluginOptions } from '../options.js'
import { loweredOf, lowerProgram, needsLowering } from '../program/lower-program.js'
import { omitting } from '../program/omitting-transformer.js'
import { retargeting } from '../program/user-facing.js'
import {
  type EmitHost,
  type EmitResolver,
  emitResolverOf,
  internalContext,
  parseErrorsOf,
  unpatchedCreateProgram,
} from '../typescript-internals.js'
import { loadTypeScript } from '../load-typescript.js'
import { refuseSyntaxErrors } from './syntax-errors.js'

type Program = TypeScript.Program
type SourceFile = TypeScript.SourceFile
export type Factory = TypeScript.TransformerFactory<SourceFile>

export interface ClassicSettings {
  readonly ts?: typeof TypeScript | undefined
  /** Without one, or for a file that it lacks, each file is compiled alone. */
  readonly program: Program | undefined
  readonly options: Options | undefined
  /** Transformers that the host always runs before this one. They run again on a lowered file. */
  readonly earlier?: () => readonly Factory[]
}

export function classicTransformer(settings: ClassicSettings): Factory {
  const { ts = loadTypeScript(), program, earlier } = settings
  let wholeProgram: { lowered: Program | undefined } | undefined

  return (context) => {
    const options = pluginOptions(context.getCompilerOptions().plugins, settings.options)
    const lower = (source: Program, host?: TypeScript.CompilerHost): Program | undefined =>
      needsLowering(ts, source, options) ? lowerProgram(ts, source, host, options) : undefined
    const lowerWith = (file: SourceFile): Program | undefined =>
      program?.getSourceFile(file.fileName) === file
        ? (wholeProgram ??= { lowered: lower(program) }).lowered
        : lower(...programOfOne(ts, file, context.getCompilerOptions()))
    const useResolver = switchResolver(context)
    const repeated = earlier?.().map((factory) => factory(context))

    return (given) => {
      if (given.kind !== ts.SyntaxKind.SourceFile) throw new Error(wrongCompiler(ts))
      const original = ts.getOriginalNode(given, ts.isSourceFile) ?? given
      const lowered = lowerWith(original)
      const file = lowered?.getSourceFile(original.fileName)
      const lowering = file && loweredOf(file)
      // The host's own syntax errors have to be off, since it would report Casework's syntax.
      if (lowering) requireRunnable(lowering, original.fileName)
      else refuseSyntaxErrors(ts, parseErrorsOf(original), original.fileName, original.text)
      if (!lowered || !file) return given
      if (lowering && given !== original && !repeated) throw new Error(notFirst(file.fileName))

      useResolver(emitResolverOf(ts, lowered, file))
      const host = internalContext(context).getEmitHost()
      if (host) redirectOutput(host, lowered, file)
      if (!lowering) return given
      const transforms = [...(repeated ?? []), omitting(ts, () => lowering)(context)]
      return transforms.reduce((result, transform) => transform(result), file)
    }
  }
}

const wrongCompiler = ({ version }: typeof TypeScript): string =>
  `Casework parses with TypeScript ${version}, and another version is compiling. ` +
  'Pass that one in: casework(program, options, { ts }).'

const notFirst = (fileName: string): string =>
  `Another transformer changed ${fileName} before Casework could read it. ` +
  "Put Casework first among the 'before' transformers."

/** A program of `file` alone, as `transpileModule` makes one, and its host. */
function programOfOne(
  ts: typeof TypeScript,
  file: SourceFile,
  compilerOptions: TypeScript.CompilerOptions,
): [Program, TypeScript.CompilerHost] {
  const options = { ...compilerOptions, noLib: true, noResolve: true, types: [] }
  const host: TypeScript.CompilerHost = {
    ...ts.createCompilerHost(options),
    getSourceFile: (name) => (name === file.fileName ? file : undefined),
    fileExists: (name) => name === file.fileName,
  }
  return [unpatchedCreateProgram(ts)([file.fileName], options, host), host]
}

/** The transformers after this one take their resolver before any file is known. */
function switchResolver(context: TypeScript.TransformationContext): (next: EmitResolver) => void {
  const target = internalContext(context)
  let resolver = target.getEmitResolver() ?? {}
  const forwarder = new Proxy({}, { get: (_, name) => Reflect.get(resolver, name) })
  target.getEmitResolver = () => forwarder
  return (next) => (resolver = next)
}

/** For each emit, the lowered program of each file that has been through the transformer. */
const redirected = new WeakMap<EmitHost, Map<string, { program: Program; file: SourceFile }>>()

/** Leads source maps on to the user's text, and takes declarations from the lowered program. */
function redirectOutput(host: EmitHost, program: Program, file: SourceFile): void {
  if (redirected.get(host)?.set(file.fileName, { program, file })) return
  const files = new Map([[file.fileName, { program, file }]])
  redirected.set(host, files)
  const { writeFile } = host
  const writeCode = retargeting(writeFile, (fileName) => {
    const source = files.get(fileName)
    return source && loweredOf(source.file)
  })
  host.writeFile = (name, content, bom, onError, sources, data) => {
    const source = files.get(sources?.[0]?.fileName ?? '')
    if (!source || !/\.d\.[cm]?ts(\.map)?$/.test(name))
      return writeCode(name, content, bom, onError, sources, data)
    const pick: TypeScript.WriteFileCallback = (each, text) => {
      if (each === name) writeFile(name, text, bom, onError, sources)
    }
    source.program.emit(source.file, pick, undefined, true)
  }
}
