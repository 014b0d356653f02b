// Stands in for TypeScript 7's extension, which no npm registry has. It has that one's id, so that VS Code
// turns tsserver off, and its `registerLspMiddleware`. Behind it runs the real, bare `tsc --lsp`.
import { buildSync } from 'esbuild'
import { zipSync } from 'fflate'
import fs from 'node:fs'
import path from 'node:path'
import { installed } from '../../../test/support/consumer.js'
import { typescript7 } from '../../transformer/test/build/engines.js'
import { newFolder } from '../../transformer/test/stacks/support.js'

const source = (tsc) => `
const vscode = require('vscode')
const { LanguageClient } = require('vscode-languageclient/node')

exports.activate = () => {
  const transforms = new Map()
  async function sendRequest(type, params, token, next) {
    const method = type.method ?? type
    const result = await next(type, params, token)
    if (method === 'textDocument/diagnostic' && result.items?.length > 1)
      vscode.window.setStatusBarMessage('tsc 7 answered')
    return transforms.has(method) ? transforms.get(method)(result, { params }) : result
  }
  new LanguageClient(
    'native',
    { command: process.execPath, args: [${JSON.stringify(tsc)}, '--lsp', '--stdio'] },
    { documentSelector: [{ language: 'typescript', scheme: 'file' }], middleware: { sendRequest } },
  ).start()
  return {
    registerLspMiddleware(method, transform) {
      transforms.set(method, transform)
      return new vscode.Disposable(() => transforms.delete(method))
    },
  }
}`

/** Gives the path of a .vsix. */
export function nativeExtension() {
  const tsc = path.join(installed(typescript7), 'node_modules/typescript/bin/tsc')
  const { outputFiles } = buildSync({
    stdin: { contents: source(tsc), resolveDir: __dirname },
    bundle: true,
    platform: 'node',
    external: ['vscode'],
    write: false,
  })
  const manifest = {
    name: 'native-preview',
    publisher: 'typescriptteam',
    version: '0.0.0',
    engines: { vscode: '^1.95.0' },
    activationEvents: ['onLanguage:typescript'],
    main: 'index.js',
  }
  const file = path.join(newFolder(), 'native.vsix')
  const bytes = (text) => new Uint8Array(Buffer.from(text))
  fs.writeFileSync(
    file,
    zipSync({
      'extension/package.json': bytes(JSON.stringify(manifest)),
      'extension/index.js': bytes(outputFiles[0].text),
    }),
  )
  return file
}
