// The loader, for Next. What Next cannot parse of a route's file, it is told to overlook. So this
// reports the syntax errors there, and the settings that would be lost with it.
import path from 'node:path'
import { SourceError } from '../../diagnostics/code-frame.js'
import { problem } from '../../diagnostics/catalogue.js'
import { locate } from '../../diagnostics/located.js'
import { loadTypeScript } from '../../load-typescript.js'
import { parseMasked } from '../../syntax/masks/masked-tree.js'
import { spanOf } from '../../text/span.js'
import { parseErrorsOf } from '../../typescript-internals.js'
import { refuseSyntaxErrors } from '../syntax-errors.js'
import loader from './loader.js'
import { routeFiles } from './next-files.js'

/** Next takes the others, such as `dynamic`, from the module as it runs. */
const readFromText =
  /(?<=^export (?:const|(?:async )?function) )(?:runtime|preferredRegion|maxDuration|config|instant|prefetch|unstable_\w+|generateSitemaps|generateImageMetadata)\b/m

interface LoaderContext {
  readonly resourcePath: string
  readonly rootContext: string
}

export default function nextLoader(this: LoaderContext, text: string, earlierMap: unknown): void {
  const fileName = this.resourcePath
  if (routeFiles.test(fileName)) {
    const ts = loadTypeScript(path.dirname(fileName))
    const { tree, hasMasks } = parseMasked(ts, text, fileName)
    if (!hasMasks) refuseSyntaxErrors(ts, parseErrorsOf(tree.file), fileName, text)
    const setting =
      hasMasks && isRoute(path.relative(this.rootContext, fileName)) && readFromText.exec(text)
    if (setting) {
      const span = spanOf(setting.index, setting.index + setting[0].length)
      throw new SourceError(
        locate([problem('unreadableSetting', span, setting[0])], text, fileName),
        text,
      )
    }
  }
  loader.call(this as never, text, earlierMap)
}

/** A module deeper in the project may well be named `proxy.ts`. */
const isRoute = (name: string): boolean =>
  /^(src[\\/])?(app[\\/]|pages[\\/]|(middleware|proxy)\.)/.test(name)
