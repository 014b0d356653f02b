// Users' projects: the packed tarballs installed with npm, beside real tools.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

export const repository = path.join(__dirname, '../..')
const scratch = process.env.CASEWORK_SCRATCH

/** The environment of a user's shell: nothing of this Jest, nor of the `npm test` around it. */
export function environment(cwd) {
  const bins = []
  for (let folder = cwd; folder.startsWith(scratch); folder = path.dirname(folder)) {
    bins.push(path.join(folder, 'node_modules/.bin'))
  }
  const paths = process.env.PATH.split(path.delimiter).filter(
    (each) => !each.startsWith(repository),
  )
  const own = /^(JEST_|NODE_ENV$|NODE_PATH$|FORCE_COLOR$|npm_(package|lifecycle|config_local)_)/
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name))),
    PATH: [...bins, ...paths].join(path.delimiter),
    NO_COLOR: '1',
    NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, 'short-runs.cjs'))}`,
  }
}

/** Runs a shell command, with the project's tools on the path. */
export function run(command, cwd, options = {}) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    shell: true,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: 170_000,
    ...options,
    env: { ...environment(cwd), ...options.env },
  })
  return { status, stdout, stderr, output: stdout + stderr }
}

/** As `run`, giving what the command printed; a failure fails the test. */
export function must(command, cwd, options) {
  const { status, stdout, output } = run(command, cwd, options)
  if (status !== 0) throw new Error(`${command} ended with ${status}:\n${output}`)
  return stdout
}

/** Writes files; an object is written as JSON. */
export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name)
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, isRaw ? content : JSON.stringify(content, null, 2))
  }
  return folder
}

export const read = (folder, name) => fs.readFileSync(path.join(folder, name), 'utf8')

export const tarballs = () =>
  fs
    .readdirSync(scratch)
    .filter((name) => name.endsWith('.tgz'))
    .map((name) => path.join(scratch, name))

/**
 * The configurations that a test runs in. `npm test` takes the main ones. For the files that
 * jest.stacks.config.js lists, `npm run test:stacks` takes the others, which mostly run the same code.
 */
export const configurations = (main, others) => (process.env.CASEWORK_STACKS ? others : main)

/** An install takes seconds, so tests share these where they can. */
export const toolsets = {
  typescript6: 'typescript@6.0.3 ts-patch@3.3.0 @types/react@19',
  typescript5: 'typescript@5.9.3 ts-patch@3.3.0',
}

/** A folder with our tarballs and `packages` installed, once in a run. Tests leave it as it is. */
export function installed(packages) {
  const folder = path.join(scratch, createHash('sha1').update(packages).digest('hex').slice(0, 8))
  const outcome = path.join(folder, 'outcome.txt')
  if (fs.mkdirSync(folder, { recursive: true })) {
    write(folder, { 'package.json': { name: 'consumer', private: true } })
    const ours = tarballs().map((file) => `"${file}"`)
    const flags = '--no-audit --no-fund --prefer-offline'
    const { status, output } = run(`npm install ${flags} ${ours.join(' ')} ${packages}`, folder)
    fs.writeFileSync(`${outcome}.new`, status === 0 ? '' : `npm install failed:\n${output}`)
    fs.renameSync(`${outcome}.new`, outcome)
  }
  // Another worker may be installing it.
  while (!fs.existsSync(outcome)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200)
  const failure = fs.readFileSync(outcome, 'utf8')
  if (failure) throw new Error(failure)
  return folder
}

/** A new ES module project that finds `packages` in the folder above it. */
export function project(files, packages = toolsets.typescript6) {
  const folder = fs.mkdtempSync(path.join(installed(packages), 'project-'))
  return write(folder, { 'package.json': { private: true, type: 'module' }, ...files })
}

export const plugin = { transform: '@casework/transformer', transformProgram: true }

/** Lowered code is clean under all of these. */
export const strictOptions = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  noFallthroughCasesInSwitch: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  exactOptionalPropertyTypes: true,
  allowUnreachableCode: false,
  allowUnusedLabels: false,
  verbatimModuleSyntax: true,
}

/** Builds `src` into `dist`. With no DOM and no `@types`, a build is quick: `console` is declared here. */
export const tsconfig = (options = {}) => ({
  'tsconfig.json': {
    compilerOptions: {
      target: 'es2022',
      lib: ['es2023'],
      module: 'nodenext',
      types: [],
      rootDir: 'src',
      outDir: 'dist',
      strict: true,
      skipLibCheck: true,
      plugins: [plugin],
      ...options,
    },
    include: ['src'],
  },
  'src/console.d.ts': 'declare const console: { log(...values: unknown[]): void }\n',
})
