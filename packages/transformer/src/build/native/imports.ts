// Which files of a native program each of its files imports. Fetching the trees would take longer
// than the build, so the text names the candidates, and the compiler says which of them it resolved.
import type { NativeApi, Sync } from './api.js'
import { inBatches } from './queries.js'

/** For each pair, the files that the specifier leads to: one may be both imported and required. */
export function resolveAll(
  { ModuleKind }: NativeApi['sync'],
  api: Sync.API,
  program: Sync.Program,
  questions: readonly (readonly [fileName: string, specifier: string])[],
): string[][] {
  const modes = [ModuleKind.None, ModuleKind.CommonJS, ModuleKind.ESNext]
  const answers = modes.map((mode) =>
    inBatches(api, questions, ([fileName, specifier]) =>
      program.getResolvedModule.gen(fileName, specifier, mode),
    ),
  )
  return questions.map((_, index) => [
    ...new Set(answers.flatMap((each) => each[index]?.resolvedFileName || [])),
  ])
}

/** Whether a module may change the types that a file sees which does not import it. */
export const reachesBeyondImporters = (fileName: string, text: string): boolean =>
  /\bdeclare(?:\s|\/\*.*?\*\/)+(?:global|module)\b|\bas(?:\s|\/\*.*?\*\/)+namespace\b/.test(text) ||
  // The compiler imports these by itself.
  /\b(?:jsx-(?:dev-)?runtime|tslib)\b/.test(fileName)
