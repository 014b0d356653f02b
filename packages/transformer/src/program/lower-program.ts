import type TypeScript from 'typescript'
import { type LoweredFile, lowerFile } from '../lower/lower-file.js'
import { type Options, optionsKey } from '../options.js'
import { isLowerable } from '../syntax/parse.js'
import { hintsFor } from '../tsconfig.js'
import { copyVersion, isRedirect, unpatchedCreateProgram } from '../typescript-internals.js'
import { exactVersion } from '../version.js'
import { augmentationsKey } from './augmentations.js'
import { makeUserFacing } from './user-facing.js'
import type { Warn } from './warnings.js'

type SourceFile = TypeScript.SourceFile

const lowerings = new WeakMap<SourceFile, LoweredFile>()

const markedStrict = new WeakSet<SourceFile>()

/** Watch and build hosts hand out the same file until it changes, so it is lowered only once. */
const cache = new WeakMap<SourceFile, Entry>()

interface Entry {
  readonly key: string
  readonly lowered: LoweredFile | undefined
  /** Parsed only when a program asks, since only `createProgram` knows how to parse it. */
  file?: SourceFile
}

/** The lowering that a file of a lowered program was parsed from; undefined if it is the user's text. */
export const loweredOf = (file: SourceFile): LoweredFile | undefined => lowerings.get(file)

/**
 * A program over the lowered files of `program`, whose diagnostics, Casework's among them, and
 * source maps are in terms of the user's text. With nothing to lower, it is `program` itself.
 *
 * @param warn is given each warning when its file is checked
 * @example
 * const host = ts.createCompilerHost(options)
 * const program = lowerProgram(ts, ts.createProgram(files, options, host), host)
 * ts.getPreEmitDiagnostics(program)
 */
export function lowerProgram(
  ts: typeof TypeScript,
  program: TypeScript.Program,
  host: TypeScript.CompilerHost = ts.createCompilerHost(program.getCompilerOptions()),
  options: Options = {},
  warn?: Warn,
): TypeScript.Program {
  if (!needsLowering(ts, program, options)) return finish(ts, program, options, warn)
  let parsedOnce: TypeScript.Program | undefined = program
  const getSourceFile: TypeScript.CompilerHost['getSourceFile'] = (name, ...rest) => {
    const known = parsedOnce?.getSourceFile(name)
    return known?.fileName === name && !isRedirect(known)
      ? known
      : host.getSourceFile(name, ...rest)
  }
  const input = {
    rootNames: program.getRootFileNames(),
    options: program.getCompilerOptions(),
    projectReferences: program.getProjectReferences(),
    configFileParsingDiagnostics: program.getConfigFileParsingDiagnostics(),
    host: withSourceFiles(host, getSourceFile),
  }
  const result = createLoweredProgram(ts, input, options, warn)
  parsedOnce = undefined
  return result
}

/** As `lowerProgram`, for a caller that has no program yet. */
export function createLoweredProgram(
  ts: typeof TypeScript,
  input: TypeScript.CreateProgramOptions & { host: TypeScript.CompilerHost },
  options: Options,
  warn: Warn | undefined,
): TypeScript.Program {
  const host = withSourceFiles(input.host, (name, parsing, ...rest) => {
    let file: SourceFile | undefined
    try {
      file = input.host.getSourceFile(name, parsing, ...rest)
    } catch (error) {
      // A file that overflows the parser's stack stands as an empty one, with the error that says so.
      const text = error instanceof RangeError && input.host.readFile(name)
      const lowered = text && lowerFile(ts, text, name, options)
      if (!lowered || lowered.parsed.syntaxErrors.length === 0) throw error
      const empty = Object.assign(ts.createSourceFile(name, '', parsing), { version: 'too deep' })
      lowerings.set(empty, lowered)
      return empty
    }
    const entry = file && lowerOnce(ts, file, input.options, options)
    if (!file || !entry?.lowered) return file
    entry.file ??= ts.createSourceFile(name, entry.lowered.code, parsing)
    copyVersion(file, entry.file, `+casework@${exactVersion()}${entry.key}`)
    lowerings.set(entry.file, entry.lowered)
    return entry.file
  })
  return finish(ts, unpatchedCreateProgram(ts)({ ...input, host }), options, warn)
}

/** A host may be an instance of a class, whose methods a spread would lose. */
const withSourceFiles = (
  host: TypeScript.CompilerHost,
  getSourceFile: TypeScript.CompilerHost['getSourceFile'],
): TypeScript.CompilerHost =>
  new Proxy({ getSourceFile } as TypeScript.CompilerHost, {
    get(own, key) {
      const value: unknown = Reflect.get(Object.hasOwn(own, key) ? own : host, key)
      return typeof value === 'function' ? value.bind(host) : value
    },
  })

function finish(
  ts: typeof TypeScript,
  result: TypeScript.Program,
  options: Options,
  warn: Warn | undefined,
): TypeScript.Program {
  // A builder keeps the diagnostics of a version, and an ordinary switch may have warnings.
  for (const file of options.strict ? result.getSourceFiles() : []) {
    if (
      isLowerable(file.fileName) &&
      !lowerings.has(file) &&
      file.text.includes('switch') &&
      !markedStrict.has(file)
    ) {
      markedStrict.add(file)
      copyVersion(file, file, '+strict')
    }
  }
  const augmentations = augmentationsKey(ts, result)
  for (const file of augmentations ? result.getSourceFiles() : [])
    if (lowerings.has(file)) copyVersion(file, file, augmentations)
  // The emitter names a file by its transformed copy.
  makeUserFacing(
    ts,
    result,
    (file) => loweredOf(ts.getOriginalNode(file, ts.isSourceFile)),
    options,
    warn,
  )
  return result
}

/** Whether any file of `program` has Casework syntax. */
export const needsLowering = (
  ts: typeof TypeScript,
  program: TypeScript.Program,
  options: Options,
): boolean =>
  program
    .getSourceFiles()
    .some((file) => lowerOnce(ts, file, program.getCompilerOptions(), options).lowered)

function lowerOnce(
  ts: typeof TypeScript,
  file: SourceFile,
  compilerOptions: TypeScript.CompilerOptions,
  options: Options,
): Entry {
  if (!isLowerable(file.fileName) || lowerings.has(file)) return { key: '', lowered: undefined }
  const hints = hintsFor(ts, file.fileName, compilerOptions, () => file.impliedNodeFormat)
  const key = optionsKey(options) + JSON.stringify(hints)
  let entry = cache.get(file)
  if (entry?.key !== key) {
    entry = {
      key,
      lowered: lowerFile(ts, file.text, file.fileName, options, { ...hints, sourceFile: file }),
    }
    cache.set(file, entry)
  }
  return entry
}
