// The program as the runner takes it.
import { decode } from '@jridgewell/sourcemap-codec'
import ts from 'typescript'
import type { Runnable } from './answers.js'

/** For each line of an output, the line of the input that it starts with. */
const linesOf = (map: string): (number | undefined)[] =>
  decode(JSON.parse(map).mappings).map(([first]) => first?.[2])

export function runnable(javascript: string, map: string): Runnable {
  const { outputText, sourceMapText } = ts.transpileModule(javascript, {
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      sourceMap: true,
    },
  })
  const inSource = linesOf(map)
  return {
    code: withoutMapLink(outputText),
    lines: linesOf(sourceMapText!).map((line) => inSource[line ?? -1]),
  }
}

export const withoutMapLink = (code: string): string =>
  code.replace(/\/\/# sourceMappingURL=\S*\s*$/, '')
