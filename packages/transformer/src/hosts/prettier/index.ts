// `"plugins": ["@casework/transformer/prettier"]`, for Prettier 3.
import path from 'node:path'
import type { Parser, ParserOptions, Plugin, Printer } from 'prettier'
import * as estree from 'prettier/plugins/estree'
import { parsers as builtinParsers } from 'prettier/plugins/typescript'
import { lazy } from '../../lazy.js'
import { loadTypeScript } from '../../load-typescript.js'
import { isLowerable } from '../../syntax/parse.js'
import { mayNeedLowering } from '../../syntax/quick-test.js'
import { type StandardView, standardView } from '../../syntax/standard-view.js'
import { Lines } from '../../text/lines.js'
import type { Node } from './nodes.js'
import { extendPrinter } from './printer.js'
import { unmask } from './unmask.js'

type Options = ParserOptions<Node>

/** That of the last other plugin, such as one that sorts imports, or else Prettier's. */
async function otherParser({ plugins }: Options): Promise<Parser<Node>> {
  const all = plugins.flatMap(
    (each) => (typeof each === 'object' && 'parsers' in each && each.parsers?.typescript) || [],
  )
  const others = all.filter((each) => each !== parser)
  // The first is Prettier's own, of which this module has a copy loaded.
  const found: Parser<Node> | (() => Promise<Parser<Node>>) =
    others.length > 1 ? others.at(-1)! : builtinParsers.typescript
  return typeof found === 'function' ? (found as () => Promise<Parser<Node>>)() : found
}

let last: { text: string; fileName: string; view: StandardView | undefined } | undefined

function viewOf(
  text: string,
  { filepath: fileName = 'module.ts' }: Options,
): StandardView | undefined {
  if (!mayNeedLowering(text) || /\.d\.[cm]?ts$/.test(fileName)) return undefined
  if (last?.text === text && last.fileName === fileName) return last.view
  const ts = loadTypeScript(path.dirname(fileName))
  const plain = standardView(ts, text, isLowerable(fileName) ? fileName : 'module.ts')
  // A block of Markdown or a component does not say whether it has JSX.
  const withJsx = lazy(() => standardView(ts, text, 'module.tsx'))
  const view =
    plain?.syntaxError && !isLowerable(fileName) && !withJsx()?.syntaxError ? withJsx() : plain
  last = { text, fileName, view }
  return view
}

function located(message: string, text: string, offset: number): SyntaxError {
  const { line, column } = new Lines(text).locate(offset)
  const start = { line: line + 1, column: column + 1 }
  return Object.assign(new SyntaxError(`${message} (${start.line}:${start.column})`), {
    loc: { start },
  })
}

const parser: Parser<Node> = {
  ...builtinParsers.typescript,

  // Another plugin's would misread Casework's syntax, and might remove an import that it uses.
  async preprocess(text, options) {
    // Prettier's printer, and other plugins, know TypeScript by this name.
    options.parser = 'typescript'
    const other = await otherParser(options)
    return other.preprocess && !viewOf(text, options) ? other.preprocess(text, options) : text
  },

  async parse(text, options) {
    const other = await otherParser(options)
    const view = viewOf(text, options)
    if (!view) return other.parse(text, options)
    const { code, map, syntaxError } = view
    if (syntaxError) throw located(syntaxError.message, text, syntaxError.span.start)
    try {
      return Object.assign(unmask(await other.parse(code, options), view, text), {
        isUnmasked: true,
      })
    } catch (error) {
      const { loc, message } = error as Error & {
        loc?: { start: { line: number; column: number } }
      }
      if (!loc) throw error
      const offset = new Lines(code).offsetAt(loc.start.line - 1, loc.start.column - 1)
      throw located(message.replace(/ \(\d+:\d+\)$/, ''), text, map.toSource(offset))
    }
  },
}

const { printers: builtinPrinters } = estree as { printers: Record<string, Printer<Node>> }

/** A file goes to the last plugin that has its parser. By a name of its own, this one gets it in any order. */
export const languages: object[] = [
  { name: 'Casework', extensions: ['.ts', '.tsx', '.mts', '.cts'], parsers: ['casework'] },
]

// Users are not to need Prettier's types.
export const parsers: Record<string, object> = {
  typescript: parser,
  casework: parser,
} satisfies Plugin['parsers']
export const printers: Record<string, object> = { estree: extendPrinter(builtinPrinters.estree!) }
