// A switch over literals is an ordinary one again once its only guard is deleted, and its arms then fall
// through. `noFallthroughCasesInSwitch` makes that an error, so `init` sets it where no code would fail it.
import fs from 'node:fs'
import path from 'node:path'
import type TypeScript from 'typescript'
import { findParser } from '../../load-typescript.js'
import { mayComplete } from '../../syntax/control-flow.js'
import { isLowerable, parse } from '../../syntax/parse.js'
import { standardTree } from '../../syntax/standard-view.js'
import { Lines } from '../../text/lines.js'
import { readTsconfig } from '../../tsconfig.js'
import { readTextFile, shownPath } from '../text-file.js'
import { ownPlugins } from '../tsconfig-file.js'
import type { Draft } from './draft.js'
import { set } from './json-insert.js'

const option = 'noFallthroughCasesInSwitch'

/**
 * Gives what to tell the user if some code is in the way. With no parser installed, it does nothing.
 *
 * @param configs the tsconfig files of one package. The option goes beside the plugin entries, and is inherited as they are.
 */
export function forbidFallthrough(draft: Draft, configs: readonly string[]): string[] {
  const ts = configs[0] && findParser(path.dirname(configs[0]))
  if (!ts) return []
  const unset = configs
    .filter((each) => ownPlugins(draft.readJson(each)))
    .filter((each) => readTsconfig(ts, each).config?.options[option] === undefined)
  if (unset.length === 0) return []
  // A tsconfig beside these may extend one of them, and have more files.
  const beside = unset.flatMap((each) =>
    fs
      .readdirSync(path.dirname(each))
      .filter((name) => /^tsconfig.*\.json$/.test(name))
      .map((name) => path.join(path.dirname(each), name)),
  )
  for (const config of new Set([...unset, ...beside])) {
    const parsed = readTsconfig(ts, config).config
    const obstacle = parsed && obstacleIn(ts, parsed)
    if (obstacle)
      return [
        `"${option}" stays off, since ${obstacle}. It would catch a pattern switch that an edit has made an ordinary one.`,
      ]
  }
  for (const config of unset)
    draft.write(
      config,
      set(draft.read(config), ['compilerOptions'], option, 'true'),
      `sets "${option}", so that no switch falls through by mistake`,
    )
  return []
}

function obstacleIn(
  ts: typeof TypeScript,
  { fileNames, options }: TypeScript.ParsedCommandLine,
): string | undefined {
  const files = new Set(fileNames)
  for (const fileName of files) {
    if (!fs.existsSync(fileName)) continue
    const { text } = readTextFile(fileName)
    const offset = text.includes('switch') ? fallingClause(ts, text, fileName) : undefined
    if (offset !== undefined)
      return `the arm at ${shownPath(fileName)}:${new Lines(text).lineAt(offset) + 1} may fall through`
    for (const { fileName: specifier } of ts.preProcessFile(text).importedFiles) {
      if (/\.(vue|svelte|astro)$/.test(specifier)) return `'init' cannot read ${specifier}`
      const found = ts.resolveModuleName(specifier, fileName, options, ts.sys).resolvedModule
      if (found && !found.resolvedFileName.includes('/node_modules/'))
        files.add(found.resolvedFileName)
    }
  }
  return undefined
}

/** It has no types, so to it an arm that ends in a call of a `never` function falls through. */
function fallingClause(ts: typeof TypeScript, text: string, fileName: string): number | undefined {
  const { tree } = standardTree(ts, text, fileName)
  const switches = (isLowerable(fileName) && parse(ts, text, fileName)?.switches) || []
  const starts = new Set(switches.map(({ keyword }) => keyword.start))
  const isPatternSwitch = (node: TypeScript.Node): boolean => starts.has(tree.span(node).start)
  for (const [node] of tree.pathsWithKeyword('switch', [ts.SyntaxKind.SwitchStatement])) {
    if (isPatternSwitch(node!)) continue
    const clause = (node as TypeScript.SwitchStatement).caseBlock.clauses
      .slice(0, -1)
      .find(
        ({ statements }) => statements.length > 0 && mayComplete(tree, statements, isPatternSwitch),
      )
    if (clause) return tree.span(clause).start
  }
  return undefined
}
