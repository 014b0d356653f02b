import { project, run, tsconfig } from '../../../../test/support/consumer.js'
import { sources, triangle } from '../hosts/program.js'
import fs from 'node:fs'
import path from 'node:path'

/** A tool that compiles by itself, through a host whose methods are inherited and private. */
const tool = `#!/usr/bin/env node
const ts = require('typescript')
const { options, fileNames } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys)
class Host {
  #inner = ts.createCompilerHost(options)
  static {
    for (const name of Object.keys(ts.createCompilerHost(options)))
      Host.prototype[name] = function (...args) { return this.#inner[name](...args) }
  }
}
const errors = ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options, new Host()))
console.log(process.argv.slice(2).join(), errors.map(({ code }) => code).join())
process.exitCode = 3`

function create(options) {
  const folder = project({
    ...tsconfig(options),
    ...sources,
    ...triangle,
    'node_modules/.bin/tool': tool,
  })
  fs.chmodSync(path.join(folder, 'node_modules/.bin/tool'), 0o755)
  return folder
}

test("a tool's TypeScript runs the plugin, and the tool keeps its arguments and its exit code", () => {
  expect(run('casework exec tool --help "a b"', create())).toMatchObject({
    status: 3,
    output: '--help,a b 880301\n',
  })
})

test.each([
  ['', 2, 'Name a tool to run.'],
  ['absent', 1, "No package of this project has a command 'absent'."],
  ['tool', 1, "tsconfig.json lacks Casework's plugin entry."],
])('casework exec %s ends with %i', (args, status, words) => {
  expect(run(`casework exec ${args}`, create({ plugins: undefined }))).toMatchObject({
    status,
    stderr: expect.stringContaining(words),
  })
})
