// The hashes of files, each read again only when the disk says that it has changed.
import fs from 'node:fs'
import { exactVersion } from '../../version.js'
import { stampOf } from '../inputs.js'
import { hashOf, readSealed, writeSealed } from './sealed.js'

type Entries = Record<string, readonly [stamp: string, hash: string]>

export class Hashes {
  private earlier: Entries | undefined
  private current: Entries = {}
  private hasNews = false

  constructor(private readonly cacheFile: string) {}

  /** Undefined if the file cannot be read. */
  of(fileName: string): string | undefined {
    const stamp = stampOf(fileName)
    let entry = this.current[fileName] ?? (this.earlier ??= this.load())[fileName]
    if (entry?.[0] !== stamp) {
      try {
        entry = [stamp, hashOf(fs.readFileSync(fileName))]
      } catch {
        return undefined
      }
      this.hasNews = true
    }
    this.current[fileName] = entry
    return entry[1]
  }

  save(): void {
    if (this.hasNews)
      writeSealed(this.cacheFile, { version: exactVersion(), entries: this.current })
    this.hasNews = false
  }

  private load(): Entries {
    const stored = readSealed<{ version: string; entries: Entries }>(this.cacheFile)
    return stored?.version === exactVersion() ? stored.entries : {}
  }
}
