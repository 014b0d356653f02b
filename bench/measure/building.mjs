// Whole builds, by the clock: JavaScript, declarations and source maps, with nothing cached.
import fs from 'node:fs'
import path from 'node:path'
import { inTurns, node, root, tools } from './commands.mjs'
import { generate, spellings } from './programs.mjs'

const folder = path.join(root, 'dist/projects')
const plugins = [{ transform: '@casework/transformer', transformProgram: true }]

function project(name, files, options) {
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    types: [],
    skipLibCheck: true,
    declaration: true,
    sourceMap: true,
    rootDir: 'src',
    outDir: 'dist',
    ...options,
  }
  const cwd = path.join(folder, name)
  fs.mkdirSync(path.join(cwd, 'src'), { recursive: true })
  fs.writeFileSync(
    path.join(cwd, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, include: ['src'] }),
  )
  for (const [file, text] of Object.entries(files))
    fs.writeFileSync(path.join(cwd, 'src', file), text)
  return cwd
}

/** @param builds for each name, the project's folder and the command */
function race(builds, rounds) {
  const printed = new Set()
  const figures = inTurns(Object.keys(builds), rounds, (name) => {
    const [cwd, ...command] = builds[name]
    fs.rmSync(path.join(cwd, 'dist'), { recursive: true, force: true })
    const start = performance.now()
    const { stderr } = node(
      ['--require', path.join(import.meta.dirname, 'peak-memory.cjs'), ...command],
      cwd,
    )
    const seconds = (performance.now() - start) / 1000
    if (fs.existsSync(path.join(cwd, 'src/main.ts')))
      printed.add(node(['dist/main.js'], cwd).stdout)
    return { seconds, megabytes: Number(/peak (\d+)\n$/.exec(stderr)[1]) / 1024 }
  })
  if (printed.size > 1) throw new Error(`The builds print different results: ${[...printed]}`)
  return figures
}

function generated(files, cases, rounds, withNative = false) {
  const [byHand, casework] = ['byHand', 'casework'].map((spelling) =>
    project(
      `${spelling}-${files}-${cases}`,
      generate(spellings[spelling], files, cases),
      spelling === 'casework' && { plugins },
    ),
  )
  const native = withNative && { native: [casework, tools.casework, 'build', '--engine', 'native'] }
  return race({ byHand: [byHand, tools.tspc], casework: [casework, tools.tspc], ...native }, rounds)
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
  // The targets for these two are close, so noise would decide them in fewer rounds.
  files200: (rounds) => generated(200, 8, 2 * rounds, true),
  plain: (rounds) => plain(2 * rounds),
  files2000: (rounds) => generated(2000, 8, Math.min(rounds, 3), true),
  cases100: (rounds) => generated(1, 100, rounds),
  cases1000: (rounds) => generated(1, 1000, rounds),
}

export function measureBuilding(rounds) {
  fs.rmSync(folder, { recursive: true, force: true })
  // The first run of tspc patches TypeScript, and caches that.
  node([tools.tspc, '--version'])
  return Object.fromEntries(
    Object.entries(builds).map(([name, measure]) => [name, measure(rounds)]),
  )
}
