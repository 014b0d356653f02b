// The edits to a package's `scripts`.
import fs from 'node:fs'
import { isPluginEntry } from '../../options.js'
import { compilesFiles, effectivePlugins, isRecord } from '../tsconfig-file.js'
import { inline, set } from './json-insert.js'
import type { Package } from './workspace.js'

const start = String.raw`(?<=^\s*|[;&|("']\s*)`
const wrappers = String.raw`(?:(?:\w+=\S*|cross-env|npx|bunx|pnpm(?: exec)?|yarn)\s+)*`

/** Finds each call of a tool in a script: what stands before its name, the name, and its arguments. */
const calls = (tools: string): RegExp =>
  new RegExp(String.raw`${start}(${wrappers})(${tools})(?![^\s;&|)"'])([^;&|)"']*)`, 'g')

export const runs = (target: Package, tools: string): boolean =>
  target.scripts.some(([, command]) => calls(`(?:casework exec )?(?:${tools})`).test(command))

const register = '--import @casework/transformer/register'
/** These have TypeScript 5 or 6 compile for them. */
const throughPatch = 'nest (?:build|start)|ng (?:build|serve|test)|tsup(?:-node)?'
const bundlers =
  'vite build|tsdown|rollup|rolldown|webpack|rspack|esbuild|bun build|babel|casework exec tsup(?:-node)?'
const checkers = 'casework build|tspc|next build|casework exec (?:nest|ng|vue-tsc|svelte-check)'
const testRunners = String.raw`vitest|jest|bun test|(?:node|tsx)(?= .*(?:--test|jest\.js))`

export const needsPatch = (target: Package): boolean => runs(target, `${throughPatch}|ts-node`)

export function editScripts(target: Package): void {
  const change = (name: string, from: string, to: string): void => {
    const text = set(target.draft.read(target.manifest), ['scripts'], name, inline(to))
    if (to !== from) target.draft.write(target.manifest, text, `the script "${name}" runs: ${to}`)
  }
  for (const [name, command] of target.scripts)
    change(name, command, rewritten(target, name, command))

  const check = checkCommand(target)
  for (const [name, command] of target.scripts) {
    const tools = { build: bundlers, test: testRunners }[name]
    const all = tools ? withCalledScripts(target, name) : ''
    if (check && tools && calls(tools).test(all) && !calls(checkers).test(all))
      change(name, command, `${check} && ${command}`)
  }
}

function rewritten(target: Package, name: string, command: string): string {
  const insert = (tools: string, edit: (tool: string, rest: string) => string | false): void => {
    command = command.replace(calls(tools), (whole, before: string, tool: string, rest: string) => {
      const edited = edit(tool, rest)
      return edited ? before + edited : whole
    })
  }
  insert('tsc|tsgo', (tool, rest) => {
    if (
      /\s(--(init|version|help|showConfig)|-[vh])\s*$/.test(rest) &&
      !/\s(-b|--build)\b/.test(rest)
    )
      return false
    const obstacle = obstacleToBuild(target, rest)
    if (obstacle)
      target.draft.leave(target.manifest, `the script "${name}" runs ${tool} ${obstacle}.`)
    return !obstacle && `casework build${rest}`
  })
  insert(`${throughPatch}|vue-tsc|svelte-check`, (tool, rest) => `casework exec ${tool}${rest}`)
  insert('tsx(?: watch)?', (tool, rest) => !rest.includes(register) && `${tool} ${register}${rest}`)
  insert(
    'ts-node',
    (tool, rest) => !/\s(-C|--compiler)\b/.test(rest) && `${tool} -C ts-patch/compiler${rest}`,
  )
  insert('node', (tool, rest) => {
    const runsSource = /\.(tsx|[cm]?ts)(\s|$)|--import[ =]tsx|--test\s*$/.test(rest)
    return runsSource && !/@casework|ts-node/.test(rest) && `${tool}${withRegister(rest)}`
  })
  return command
}

/** The hook that is registered last sees a file first. */
const withRegister = (rest: string): string =>
  rest.replace(/^(.*--import[ =]tsx\S*)?/, `$& ${register}`)

function obstacleToBuild(target: Package, rest: string): string | undefined {
  if (/\s[^\s-]\S*\.(tsx|[cm]?ts)(\s|$)/.test(rest))
    return "on single files, which stock tsc cannot read with Casework's syntax. List them in a tsconfig, and run 'casework build -p' on that"
  const flag = /--(list\w*Files\w*|\w*diagnostics|explainFiles|generate\w+|traceResolution)/i.exec(
    rest,
  )?.[0]
  if (flag)
    return `with ${flag}, which 'casework build' refuses. Run 'tspc' there, or drop the flag`
  const config = target.file('tsconfig.json')
  const plugins =
    fs.existsSync(config) && effectivePlugins(target.draft.readJson(config), target.draft.readJson)
  const isOther = (each: unknown): boolean =>
    isRecord(each) && 'transform' in each && !isPluginEntry(each)
  const advice = "with other transformers. Run 'tspc' there, unless tsc is patched"
  return plugins && plugins.some(isOther) ? advice : undefined
}

/** Undefined where only a tool of the framework can check the project. */
function checkCommand(target: Package): string | undefined {
  const config = target.file('tsconfig.json')
  if (!fs.existsSync(config)) return undefined
  const onlyLists = !compilesFiles(target.draft.readJson(config))
  const flags = onlyLists ? '-b' : '--noEmit'
  if (!target.dependency('vue')) return `casework build ${flags}`
  return target.dependency('vue-tsc') && `casework exec vue-tsc ${flags}`
}

/** A script, and those that it or the package manager runs along with it. */
function withCalledScripts(target: Package, name: string): string {
  const scripts = new Map(target.scripts)
  const reached = new Set([`pre${name}`, name, `post${name}`])
  for (const each of reached) {
    const called =
      /\b(?:npm run|pnpm(?: run)?|yarn(?: run)?|bun run|run-[sp]|npm-run-all) ([^;&|]*)/g
    for (const [, words] of scripts.get(each)?.matchAll(called) ?? [])
      for (const word of words!.match(/[\w:.-]+/g) ?? []) reached.add(word)
  }
  return [...reached].flatMap((each) => scripts.get(each) ?? []).join(' ; ')
}
