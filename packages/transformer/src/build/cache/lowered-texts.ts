// The lowered texts of a project, which a build and the language server keep for each other.
import type { HostHints } from '../../lower/lower-file.js'
import { type Options, optionsKey } from '../../options.js'
import { exactVersion } from '../../version.js'
import { hashOf, readSealed, writeSealed } from './sealed.js'

/** By `hashOfSource`; null for a text that stays as it is. */
export type KeptTexts = Readonly<Record<string, string | null>>

export const hashOfSource = (fileName: string, text: string, hints: HostHints): string =>
  hashOf(`${JSON.stringify(hints)}${fileName.slice(-4)}${text}`)

const keyOf = (options: Options): string => `${exactVersion()} ${optionsKey(options)}`

export function readKeptTexts(cacheFile: string, options: Options): KeptTexts | undefined {
  const stored = readSealed<{ key: string; texts: KeptTexts }>(cacheFile)
  return stored?.key === keyOf(options) ? stored.texts : undefined
}

export const writeKeptTexts = (cacheFile: string, options: Options, texts: KeptTexts): void =>
  writeSealed(cacheFile, { key: keyOf(options), texts })
