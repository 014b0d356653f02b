// Writes the site to dist. Every address in it is relative, so it can be served under any path.
import { build } from 'esbuild'
import fs from 'node:fs'
import path from 'node:path'
import { grammars } from '../../vscode/scripts/grammars.mjs'
import { declarations } from './declarations.mjs'
import { examples } from './examples.mjs'

const root = path.join(import.meta.dirname, '..')
const dist = path.join(root, 'dist')

const built = {
  'built:examples': examples,
  'built:declarations': declarations,
  'built:grammars': () =>
    grammars
      .filter(({ injectTo }) => injectTo.includes('source.ts'))
      .map((each) => ({ ...each, name: each.scopeName })),
}
const plugin = {
  name: 'built',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^built:/ }, ({ path }) => ({ path, namespace: 'built' }))
    onLoad({ filter: /./, namespace: 'built' }, ({ path }) => ({
      contents: `export default ${JSON.stringify(built[path]())}`,
    }))
  },
}
const bundle = (options) =>
  build({
    absWorkingDir: root,
    bundle: true,
    minify: true,
    target: 'es2022',
    plugins: [plugin],
    ...options,
  })
const textOf = async (entry, options) =>
  (await bundle({ entryPoints: [entry], write: false, ...options })).outputFiles[0].text

/** The frame has no origin, so it can load no script, and holds its own. */
async function runPage() {
  const workerSource = JSON.stringify(await textOf('src/runner/worker.ts', { keepNames: true }))
  const script = await textOf('src/runner/frame.ts', { define: { workerSource } })
  const policy = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:"
  return `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>A program of the playground</title>
<script>if (origin === 'null') {${script}}</script>
`
}

fs.rmSync(dist, { recursive: true, force: true })
await Promise.all([
  bundle({
    entryPoints: { main: 'src/page/main.ts', style: 'src/style.css' },
    outdir: dist,
    format: 'esm',
    splitting: true,
  }),
  bundle({ entryPoints: { checker: 'src/checker/worker.ts' }, outdir: dist }),
])
fs.writeFileSync(path.join(dist, 'run.html'), await runPage())
fs.copyFileSync(path.join(root, 'src/index.html'), path.join(dist, 'index.html'))
