// Writes a project's outputs, and knows whether those of an earlier build are still as it left them.
// An interrupted build, another at the same time, or `rm -r dist` may all have changed them.
import fs from 'node:fs'
import path from 'node:path'
import { Hashes } from './hashes.js'
import { hashOf, localFile, located, portable } from './sealed.js'

/** The hash of each output, by its portable path. */
export type OutputHashes = Readonly<Record<string, string>>

export class Outputs {
  readonly hashes: Hashes
  private readonly folders = new Set<string>()
  private readonly written: Record<string, string> = {}

  /** @param isTracked whether a later build will ask about them */
  constructor(
    private readonly configFile: string,
    readonly isTracked: boolean,
    hashes?: Hashes,
  ) {
    this.hashes = hashes ?? new Hashes(localFile(configFile, 'hashes'))
  }

  /** Those that this build wrote or kept. */
  get all(): OutputHashes {
    return this.written
  }

  /** Takes over the outputs of an earlier build, if all are as they were. */
  keep(earlier: OutputHashes): boolean {
    const isIntact = Object.entries(earlier).every(
      ([name, hash]) => this.hashes.of(located(this.configFile, name)) === hash,
    )
    if (isIntact) Object.assign(this.written, earlier)
    return isIntact
  }

  /**
   * A tracked file that would stay the same is left untouched, so that whatever reads the outputs
   * does not take them all for new.
   *
   * @throws Error if the file cannot be written
   */
  write(fileName: string, content: string): OutputHashes {
    const hash = this.isTracked ? hashOf(content) : undefined
    if (hash === undefined || this.hashes.of(fileName) !== hash) {
      const folder = path.dirname(fileName)
      if (!this.folders.has(folder)) fs.mkdirSync(folder, { recursive: true })
      this.folders.add(folder)
      fs.writeFileSync(fileName, content)
    }
    const entry = hash === undefined ? {} : { [portable(this.configFile, fileName)]: hash }
    Object.assign(this.written, entry)
    return entry
  }
}
