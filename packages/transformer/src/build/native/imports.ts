// Which files of a native program each of its files imports. Fetching the trees would take longer
// than the build, so the text names the candidates, and the compiler says which of them it resolved.
import type { NativeApi, Sync } from './api.js'
import { inBatches } from './queries.js'

const gap = String.raw`(?:\s|/\*[^]*?\*/|//.*\n)*`
const quoted = ['"', "'", '`']
  .map((mark) => `${mark}((?:[^${mark}\\\\\\n]|\\\\.)+)${mark}`)
  .join('|')
const mention = new RegExp(
  String.raw`\b(?:from|import|require|module|defer)(?=${gap}(?:\(${gap})?(?:${quoted}))`,
  'g',
)

/** Every specifier in a text, and perhaps other strings. */
export function specifiersIn(text: string): string[] {
  const unescaped = (written: string): string =>
    written.replace(
      /\\(?:x(\w\w)|u(\w{4})|u\{(\w+)\}|(.))/g,
      (_, short, long, braced, plain) =>
        plain ??
        String.fromCodePoint(Math.min(parseInt(short ?? long ?? braced, 16) || 0, 0x10ffff)),
    )
  return [
    ...new Set(
      [...text.matchAll(mention)].map((found) => unescaped(found[1] ?? found[2] ?? found[3]!)),
    ),
  ]
}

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
  /\bdeclare\s+(?:global|module)\b|\bexport\s+as\s+namespace\b/.test(text) ||
  // The compiler imports these by itself.
  /\b(?:jsx-(?:dev-)?runtime|tslib)\b/.test(fileName)
