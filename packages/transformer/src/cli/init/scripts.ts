// The edits to a package's `scripts`.
import fs from 'node:fs'
import { commandOptions, nativeRefusals } from '../../build/refused-options.js'
import { isPluginEntry } from '../../options.js'
import {
  compilesFiles,
  effectiveOptions,
  effectivePlugins,
  isRecord,
  referencedConfigs,
  type TsconfigFile,
} from '../tsconfig-file.js'
import type { Command } from './commands.js'
import { inline, set } from './json-insert.js'
import type { Package } from './workspace.js'

const register = '--import @casework/transformer/register'
/** These have TypeScript 5 or 6 compile for them. */
const throughPatch = 'nest (build|start)|ng (build|serve|test)|tsup(-node)?'
const checkers = 'casework build|tspc|next build|casework exec (nest|ng|vue-tsc|svelte-check)'
export const jestCommand = String.raw`jest|node .*jest(\.js)?`
const bundlers =
  'tsdown|rollup|rolldown|webpack|rspack|esbuild|bun build|babel|casework exec tsup(-node)?'
/** The tools that check no types, by the script that is to. */
const unchecked: Readonly<Record<string, string>> = {
  build: `vite build|${bundlers}`,
  dev: String.raw`vite|next|webpack-dev-server|${bundlers}|tsx|(node|bun|deno) .*\.(tsx|[cm]?ts)`,
  test: `vitest|${jestCommand}|bun test|(node|tsx) .*--test`,
}
/** These run TypeScript in a way of their own. */
const otherRunners =
  /^(ts-node-dev|tsnd|tsc-watch|esno|jiti)\b|\b(ts-node|@swc-node|esbuild-register)\/|^(nodemon|mocha|ava|tap)\b.*\.(tsx|[cm]?ts)\b/

const isCall = (words: string, { line }: Command): boolean =>
  new RegExp(`^(${words})( |$)`).test(line)

export const needsPatch = (target: Package): boolean => target.runs(`${throughPatch}|ts-node`)

export function editScripts(target: Package): void {
  const change = (name: string, from: string, to: string): void => {
    const text = set(target.draft.read(target.manifest), ['scripts'], name, inline(to))
    if (to !== from) target.draft.write(target.manifest, text, `the script "${name}" runs: ${to}`)
  }
  for (const [name, script] of target.scripts) {
    const leave = (why: string): void =>
      target.draft.leave(target.manifest, `the script "${name}" ${why}`)
    const edits = target.commandsIn(script).flatMap((each) => editOf(target, each, leave) ?? [])
    change(
      name,
      script,
      edits.reduceRight(
        (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
        script,
      ),
    )
  }

  for (const [name, script] of target.scripts.filter(([name]) => Object.hasOwn(unchecked, name))) {
    const all = withCalledScripts(target, name).flatMap((each) => target.commandsIn(each))
    const config = tsconfigOf(target)
    if (
      config &&
      all.some((each) => isCall(unchecked[name]!, each)) &&
      !all.some((each) => isCall(checkers, each))
    )
      change(
        name,
        script,
        `casework build ${compilesFiles(config) ? '--noEmit' : '-b'} --onlyPatterns && ${script}`,
      )
  }
}

function editOf(
  target: Package,
  command: Command,
  leave: (why: string) => void,
): { start: number; end: number; text: string } | undefined {
  const { tool, name, args, line } = command
  const after = ({ end }: { end: number }, text: string): ReturnType<typeof editOf> => ({
    start: end,
    end,
    text: ` ${text}`,
  })
  if (line.includes('@casework/') || line.includes('ts-patch/')) return undefined
  if (isCall('tsc|tsgo', command)) {
    if (/^\S+ (--(init|version|help|showConfig)|-[vh])\b/.test(line)) return undefined
    const obstacle = obstacleToBuild(target, line)
    if (obstacle) return void leave(`runs ${tool} ${obstacle}.`)
    return { ...name, text: 'casework build' }
  }
  if (isCall(`${throughPatch}|vue-tsc|svelte-check`, command))
    return { ...name, text: `casework exec ${tool}` }
  // Jest transforms its own files, whatever Node has loaded.
  if (isCall(jestCommand, command)) return undefined
  if (otherRunners.test(line))
    return void leave(
      `runs TypeScript through '${line}', which does not lower it. Run it with: node ${register}`,
    )
  if (tool === 'tsx') return after(args[0]?.text === 'watch' ? args[0] : name, register)
  if (tool === 'ts-node' && !/ (-C|--compiler)\b/.test(line))
    return after(name, '-C ts-patch/compiler')
  if (tool !== 'node' || !/\.(tsx|[cm]?ts)( |$)|--import[ =]tsx|--test$/.test(line))
    return undefined
  // The hook that is registered last sees a file first.
  return after(args.find(({ text }) => /^(--import=)?tsx(\/|$)/.test(text)) ?? name, register)
}

function tsconfigOf(target: Package, named = '.'): TsconfigFile | undefined {
  const fileName = [named, `${named}/tsconfig.json`]
    .map((each) => target.file(each))
    .find((each) => fs.existsSync(each) && fs.statSync(each).isFile())
  return fileName ? target.draft.readJson(fileName) : undefined
}

const refused = [
  ...commandOptions.filter((name) => name !== 'build'),
  ...Object.keys(nativeRefusals),
]
const refusedAdvice =
  "which 'casework build' refuses. Drop it and run this again, or on TypeScript 5 or 6 run 'tspc' there"
const isFlag = (word: string, name: string): boolean =>
  word.replace(/^--?/, '--').toLowerCase() === `--${name.toLowerCase()}`

function obstacleToBuild(target: Package, line: string): string | undefined {
  if (/ [^\s-]\S*\.(tsx|[cm]?ts)( |$)/.test(line))
    return "on single files, which stock tsc cannot read with Casework's syntax. List them in a tsconfig, and run 'casework build -p' on that"
  const flag = line.split(' ').find((word) => refused.some((name) => isFlag(word, name)))
  if (flag) return `with ${flag}, ${refusedAdvice}`
  const named = / (?:-p|--project)[ =](\S+)/.exec(line)?.[1]
  const config = tsconfigOf(target, named)
  if (!config) return undefined
  const { readJson } = target.draft
  const plugins = effectivePlugins(config, readJson)
  const options = effectiveOptions(config, readJson)
  const option = refused.find((name) => options[name])
  if (option) return `on a tsconfig with "${option}", ${refusedAdvice}`
  const hasChain = referencedConfigs(config).some(
    (each) => referencedConfigs(readJson(each)).length > 0,
  )
  if (
    hasChain &&
    /--noEmit\b/.test(line) &&
    (!compilesFiles(config) || / (-b|--build)\b/.test(line))
  )
    return "with --noEmit on projects that need each other's declarations. Run 'casework build -b' there"
  const isOther = (each: unknown): boolean =>
    isRecord(each) && 'transform' in each && !isPluginEntry(each)
  return plugins?.some(isOther)
    ? "with other transformers. Run 'tspc' there, unless tsc is patched"
    : undefined
}

/** A script, and those that it or the package manager runs along with it. */
function withCalledScripts(target: Package, name: string): string[] {
  const scripts = new Map(target.scripts)
  const reached = new Set([`pre${name}`, name, `post${name}`])
  for (const each of reached) {
    const called =
      /\b(?:npm run|pnpm(?: run)?|yarn(?: run)?|bun run|run-[sp]|npm-run-all) ([^;&|]*)/g
    for (const [, words] of scripts.get(each)?.matchAll(called) ?? [])
      for (const word of words!.match(/[\w:.-]+/g) ?? []) reached.add(word)
  }
  return [...reached].flatMap((each) => scripts.get(each) ?? [])
}
