// Builds, by the clock: JavaScript, declarations and source maps.
import fs from 'node:fs'
import path from 'node:path'
import { inTurns, node, root, tools } from './commands.mjs'
import { edit, folder, generated, plugins, project, removeCaches } from './projects.mjs'
import { watchRound } from './watching.mjs'

function fromNothing(cwd) {
  fs.rmSync(path.join(cwd, 'dist'), { recursive: true, force: true })
  removeCaches()
}

/** @param builds for each name, the project's folder and the command */
function race(builds, rounds, prepare = fromNothing) {
  const printed = new Set()
  const figures = inTurns(Object.keys(builds), rounds, (name) => {
    const [cwd, ...command] = builds[name]
    prepare(cwd)
    const start = performance.now()
    const { stderr } = node(
      ['--require', path.join(import.meta.dirname, 'peak-memory.cjs'), ...command],
      cwd,
    )
    const seconds = (performance.now() - start) / 1000
    if (prepare === fromNothing && fs.existsSync(path.join(cwd, 'src/main.ts')))
      printed.add(node(['dist/main.js'], cwd).stdout)
    return { seconds, megabytes: Number(/peak (\d+)\n$/.exec(stderr)?.[1]) / 1024 }
  })
  if (printed.size > 1) throw new Error(`The builds print different results: ${[...printed]}`)
  return figures
}

const withTspc = (files, cases, rounds) =>
  race(
    {
      byHand: [generated(0, files, { cases }), tools.tspc],
      casework: [generated(1, files, { cases }), tools.tspc],
    },
    rounds,
  )

const nativeBuilds = (shares, options) => ({
  byHand: [generated(0, 2000, options), tools.tsc7],
  ...Object.fromEntries(
    shares.map((share) => [
      share,
      [generated(share, 2000, options), tools.casework, 'build', '--engine', 'native'],
    ]),
  ),
})

function afterAnEdit(rounds) {
  const builds = nativeBuilds([0.05, 1], { incremental: true })
  for (const [cwd, ...command] of Object.values(builds)) node(command, cwd)
  return race(builds, rounds, edit)
}

async function inAWatch(rounds) {
  const figures = {}
  for (const engine of ['native', 'js']) {
    figures[engine] = {}
    for (const files of [200, 2000])
      figures[engine][files] = await watchRound(generated(1, files), engine, rounds)
  }
  return figures
}

/** The sources of rxjs: a real project with no Casework syntax. */
function plain(rounds) {
  const options = { module: 'preserve', types: ['node'], lib: ['es2022', 'dom'] }
  const [byHand, casework] = [{}, { plugins }].map((more, index) => {
    const cwd = project(`plain-${index}`, {}, { ...options, ...more })
    const filter = (file) => !/\.(js|json)$/.test(file)
    fs.cpSync(path.join(root, 'node_modules/rxjs/src'), path.join(cwd, 'src'), {
      recursive: true,
      filter,
    })
    // This one file has a type error under TypeScript 6.
    const socket = path.join(cwd, 'src/internal/observable/dom/WebSocketSubject.ts')
    fs.writeFileSync(socket, `// @ts-nocheck\n${fs.readFileSync(socket, 'utf8')}`)
    return cwd
  })
  return race({ byHand: [byHand, tools.tspc], casework: [casework, tools.tspc] }, rounds)
}

const builds = {
  native: (rounds) => race(nativeBuilds([0, 0.05, 1]), rounds),
  edited: (rounds) => afterAnEdit(2 * rounds),
  watch: inAWatch,
  files200: (rounds) => withTspc(200, 8, rounds),
  plain,
  files2000: (rounds) => withTspc(2000, 8, Math.min(rounds, 3)),
  cases100: (rounds) => withTspc(1, 100, rounds),
  cases1000: (rounds) => withTspc(1, 1000, rounds),
}

export async function measureBuilding(rounds) {
  fs.rmSync(folder, { recursive: true, force: true })
  // The first run of tspc patches TypeScript, and caches that.
  node([tools.tspc, '--version'])
  const figures = {}
  for (const [name, measure] of Object.entries(builds)) figures[name] = await measure(rounds)
  return figures
}
