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

/** That of the plugins listed before this one, such as one that sorts imports, or else Prettier's. */
async function otherParser({ plugins }: Options): Promise<Parser<Node>> {
  const all = plugins.flatMap(
    (each) => (typeof each === 'object' && 'parsers' in each && each.parsers?.typescript) || [],
  )
  const own = all.indexOf(parser)
  // The first is Prettier's own, of which this module has a copy loaded.
  const found: Parser<Node> | (() => Promise<Parser<Node>>) =
    own > 1 ? all[own - 1]! : builtinParsers.typescript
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
      return unmask(await other.parse(code, options), view, text)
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

// Users are not to need Prettier's types.
export const parsers: Record<string, object> = { typescript: parser } satisfies Plugin['parsers']
export const printers: Record<string, object> = { estree: extendPrinter(builtinPrinters.estree!) }
