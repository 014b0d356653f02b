import path from 'node:path'
import type { CompilerHost, CompilerOptions, Program } from 'typescript'
import { createLoweredProgram, loweredOf } from '../../program/lower-program.js'
import { isRedirect } from '../../typescript-internals.js'
import { algebraicLibrary } from './module-names.js'
import type { Project } from './project.js'

/** The program that a build would check, with `texts` in place of what is on the disk. */
export function createProgram(project: Project, texts: ReadonlyMap<string, string>): Program {
  const { ts, config, options, casework } = project
  const host = createHost(project, texts, options)
  const { fileNames: rootNames, projectReferences } = config
  const input = { rootNames, projectReferences, options, host }
  const program = createLoweredProgram(ts, input, casework, undefined)
  // Of a lowered file only that tree is kept, and not the one of the user's text.
  for (const file of program.getSourceFiles())
    if (!isRedirect(file)) project.parsed.set(file.fileName, file)
  // Binding gives every node its parent.
  program.getTypeChecker()
  return program
}

function createHost(
  project: Project,
  texts: ReadonlyMap<string, string>,
  options: CompilerOptions,
): CompilerHost {
  const { ts, parsed, resolutions, libraries } = project
  const readFile = (fileName: string): string | undefined =>
    texts.get(fileName) ?? project.read(fileName)?.text
  return {
    ...ts.createCompilerHost(options),
    ...(libraries && {
      getDefaultLibLocation: () => libraries,
      getDefaultLibFileName: (own) => path.join(libraries, ts.getDefaultLibFileName(own)),
    }),
    jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
    getCurrentDirectory: () => path.dirname(project.configPath),
    readFile,
    getSourceFile(fileName, parsing) {
      const text = readFile(fileName)
      if (text === undefined) return undefined
      const known = parsed.get(fileName)
      const isKnown = known && (loweredOf(known) ?? known).text === text
      return isKnown ? known : ts.createSourceFile(fileName, text, parsing)
    },
    getModuleResolutionCache: () => resolutions,
    resolveModuleNameLiterals: (literals, from, redirect, ownOptions, file) =>
      literals.map((literal) => {
        // Each version of algebraic_enum has types of its own, and a URL has none. Ours serve for all.
        const name = algebraicLibrary.test(literal.text) ? project.algebraicEntry : literal.text
        const mode = ts.getModeForUsageLocation(file, literal, ownOptions)
        const resolve = (module: string): ReturnType<typeof ts.resolveModuleName> =>
          ts.resolveModuleName(module, from, ownOptions, ts.sys, resolutions, redirect, mode)
        const found = resolve(name)
        return found.resolvedModule ? found : resolve(literal.text)
      }),
  }
}
