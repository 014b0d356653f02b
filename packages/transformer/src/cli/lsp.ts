import { parseArgs } from 'node:util'
import { requireCompiled } from '../build/cache/code-cache.js'
import { findNativeCompiler } from '../build/native/find-compiler.js'
import { loadTypeScript, versionOf } from '../load-typescript.js'
import { startServer } from '../lsp/native/start.js'
import { UsageError } from './usage.js'

export const lspHelp = `Usage: casework lsp --stdio

Runs a language server for an editor, in front of that of the project's TypeScript 7. Start it in the
project's folder. On TypeScript 5 or 6, use the plugin for tsserver, which 'casework init' sets up.

Options:
  --stdio  Speak the Language Server Protocol on standard input and output`

export async function lspCommand(args: string[]): Promise<number> {
  // Some editors add their process's id. The end of the input tells as much.
  const { values } = parseArgs({
    args,
    options: { stdio: { type: 'boolean' }, clientProcessId: { type: 'string' } },
  })
  if (!values.stdio) throw new UsageError("Write 'casework lsp --stdio'.")
  const directory = process.cwd()
  const compiler = findNativeCompiler(directory)
  if (!compiler) throw new Error(adviceFor(versionOf('typescript', directory)))

  const first = startServer(compiler.manifest)
  try {
    const api = compiler.load()
    const [{ serve }] = await Promise.all([import('../lsp/serve.js'), api])
    return await serve(loadTypeScript(directory, requireCompiled), {
      manifest: compiler.manifest,
      api,
      first,
    })
  } finally {
    first.kill('SIGKILL')
  }
}

const adviceFor = (version: string | undefined): string =>
  version && parseInt(version) < 7
    ? `This project has TypeScript ${version}: use your editor's tsserver, into which 'casework init' puts Casework's plugin.`
    : `It needs TypeScript 7.1 or later${version ? `, and this project has ${version}` : ''}. Run: npm install --save-dev typescript@7`
