// What a package must depend on to build with Casework.
import path from 'node:path'
import { parserPackage } from '../../load-typescript.js'
import { defaultRuntime, pluginName } from '../../options.js'
import { installedPackage } from '../manifests.js'
import { inline, nodeAt, set } from './json-insert.js'
import type { Package } from './workspace.js'

const [javaScriptCompiler, nativeCompiler] = ['~6.0.3', '~7.1.2']

/** Says whether it added anything. */
export function addDependencies(target: Package, needsPatch: boolean): boolean {
  const before = target.draft.read(target.manifest)
  addCasework(target)
  const isNative = settleTypeScript(target)
  const [, parser = '', parserRange] = /^(.+)@(.+)$/.exec(parserPackage) ?? []
  const has = (name: string): boolean =>
    !!(target.dependency(name) ?? target.root?.dependency(name))
  if (isNative && !has(parser))
    depend(
      target,
      'devDependencies',
      parser,
      `~${parserRange}.0`,
      'the parser that TypeScript 7 lacks',
    )
  if (needsPatch && !isNative && !has('ts-patch'))
    depend(target, 'devDependencies', 'ts-patch', '^3.3.0')
  return target.draft.read(target.manifest) !== before
}

/** A member takes Casework from where its root does. No registry has it, so nothing is guessed. */
function addCasework(target: Package): void {
  const wanted = [
    [defaultRuntime, 'dependencies'],
    [pluginName, 'devDependencies'],
  ] as const
  for (const [name, field] of wanted) {
    const { root } = target
    const range = root?.dependency(name)?.range
    if (root && range && !target.dependency(name)) {
      const rebased = range.replace(
        /^(file:|link:)(?![/~]|\w:)(.*)/,
        (_, protocol: string, file: string) =>
          protocol + path.relative(target.folder, root.file(file)).replaceAll(path.sep, '/'),
      )
      depend(target, field, name, rebased)
    } else if (!installedPackage(name, target.folder)) {
      throw new Error(
        `${name} is not installed. Install both of Casework's packages, and run this again.`,
      )
    }
  }
}

/** Leaves a TypeScript that Casework can build with, and says whether that is version 7. */
function settleTypeScript(target: Package): boolean {
  const owner = [target, target.root].find((each) => each?.dependency('typescript'))
  const asked = owner?.dependency('typescript')
  const installed = installedPackage('typescript', target.folder)?.version
  if (!owner || !asked) {
    const range = installed && isUsable(installed) ? `~${installed}` : javaScriptCompiler
    depend(target, 'devDependencies', 'typescript', range)
    return Number.parseInt(range.slice(1)) >= 7
  }
  const version = installed ?? /\d+\.\d+|\d+/.exec(asked.range)?.[0] ?? ''
  const isNative = Number.parseInt(version) >= 7
  const range = isNative ? nativeCompiler : javaScriptCompiler
  if (isUsable(version) || asked.range === range) return isNative
  const why = isNative ? '7.0 has no API to build through' : 'Casework needs 5.0 or later'
  // A catalog or an alias says the version elsewhere.
  if (asked.range.includes(':'))
    target.draft.leave(
      owner.manifest,
      `TypeScript ${version} will not do: ${why}. Where "${asked.range}" leads, write:`,
      `typescript: ${range}`,
    )
  else depend(owner, asked.field, 'typescript', range, `CHANGED from ${asked.range}: ${why}`)
  return isNative
}

export const isOnTypeScript7 = (target: Package): boolean =>
  Number.parseInt(installedPackage('typescript', target.folder)?.version ?? '') >= 7

/** Version 6 for the tools that load `typescript`, and version 7 for Casework. */
export const bothCompilers = `typescript@${javaScriptCompiler} @typescript/native@npm:typescript@${nativeCompiler}`

const isUsable = (version: string): boolean => !/^([0-4]|7\.0)(\.|$)/.test(version)

function depend(target: Package, field: string, name: string, range: string, why?: string): void {
  let text = target.draft.read(target.manifest)
  if (nodeAt(text, [field])?.type !== 'object') text = set(text, [], field, '{}')
  const reason = `depends on ${name} ${range}${why ? ` (${why})` : ''}`
  target.draft.write(target.manifest, set(text, [field], name, inline(range)), reason)
}
