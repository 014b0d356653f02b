import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { versionOf } from '../load-typescript.js'
import { isPluginEntry } from '../options.js'
import { findUp } from './manifests.js'
import { shownPath } from './text-file.js'
import { effectivePlugins, findConfig, withReferences } from './tsconfig-file.js'
import { UsageError } from './usage.js'

export const execHelp = `Usage: casework exec <tool> [its arguments]

Runs a tool that compiles with TypeScript 5 or 6 by itself, so that it reads Casework's syntax:

  casework exec nest build
  casework exec ng build
  casework exec tsup
  casework exec vue-tsc -b
  casework exec svelte-check

All but the last two need ts-patch, and the plugin entry in tsconfig.json. No file is patched.`

const readsLowered = ['vue-tsc', 'svelte-check']

export async function execCommand([tool, ...args]: string[]): Promise<number> {
  if (tool === undefined) throw new UsageError('Name a tool to run.')
  const isWindows = process.platform === 'win32'
  const command = findUp(`node_modules/.bin/${tool}${isWindows ? '.cmd' : ''}`, '.')
  if (!command) throw new Error(`No package of this project has a command '${tool}'.`)
  if (!readsLowered.includes(tool)) requirePlugin(tool)

  const preload = readsLowered.includes(tool) ? 'lowered-reads' : 'patched-typescript'
  const file = JSON.stringify(path.join(__dirname, `../hosts/exec/${preload}.js`))
  const NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --require ${file}`.trim()
  const env = { ...process.env, NODE_OPTIONS, CASEWORK_PROJECT: process.cwd() }
  // Only a shell runs a `.cmd`.
  const quoted = (word: string): string => (isWindows ? `"${word}"` : word)
  const child = spawn(quoted(command), args.map(quoted), {
    env,
    stdio: 'inherit',
    shell: isWindows,
  })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => child.kill(signal))
  const [status] = await once(child, 'exit')
  const isChecking =
    readsLowered.includes(tool) &&
    !args.some((each) => /^(--(help|version|clean)|-[hv])$/.test(each))
  return status === 0 && isChecking ? checkPatterns(args) : (status ?? 1)
}

/** The tool has checked the types, and knows nothing of coverage. */
async function checkPatterns(args: readonly string[]): Promise<number> {
  const named = /(?:^|\0)(?:-p|--project|--tsconfig)[=\0]([^\0]+)/.exec(args.join('\0'))?.[1]
  const flags = '--noEmit --onlyPatterns --composite false --incremental false'.split(' ')
  const { buildCommand } = await import('./build.js')
  return buildCommand([...(named ? ['-p', named] : []), ...flags])
}

/** Without any of these the tool would run, and misread the syntax. */
function requirePlugin(tool: string): void {
  const install = 'Run: npm install --save-dev'
  if (!(Number.parseInt(versionOf('typescript', '.') ?? '') < 7))
    throw new Error(`'${tool}' needs TypeScript 5 or 6 to run plugins. ${install} typescript@6`)
  if (!versionOf('ts-patch', '.'))
    throw new Error(`'${tool}' needs ts-patch. ${install} ts-patch@3`)
  const root = findConfig(undefined)
  if (!withReferences(root).some((each) => effectivePlugins(each)?.some(isPluginEntry)))
    throw new Error(`${shownPath(root)} lacks Casework's plugin entry. Run: casework init`)
}
