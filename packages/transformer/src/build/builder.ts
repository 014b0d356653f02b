// Builds one project, as often as it is asked to, unless nothing that it depends on has changed.
import path from 'node:path'
import { optionsKey } from '../options.js'
import { exactVersion } from '../version.js'
import { Hashes } from './cache/hashes.js'
import { type OutputHashes, Outputs } from './cache/outputs.js'
import { hashOf, localFile, portable, readSealed, writeSealed } from './cache/sealed.js'
import { noErrors, notStarted, type Outcome } from './compilation.js'
import { type Engine, isIncremental, type Project } from './engine.js'
import { type Answers, Inputs } from './inputs.js'

/** A build that had nothing to say. */
interface CleanBuild {
  readonly key: string
  readonly answers: Answers
  readonly outputs: OutputHashes
}

export interface Mode {
  readonly isWatching: boolean
  /** Whether a project is skipped that an earlier command left up to date. */
  readonly skipsUpToDate: boolean
  readonly force: boolean
}

export class Builder {
  /** Those of the last build, in a watch. */
  inputs: Inputs | undefined
  private last: { readonly key: string; readonly outcome: Outcome } | undefined
  private readonly hashes: Hashes

  constructor(
    private readonly engine: Engine,
    private readonly configFile: string,
  ) {
    this.hashes = new Hashes(localFile(configFile, 'hashes'))
  }

  /** The outcome of the last build, if another would have the same. */
  standing(project: Project, { skipsUpToDate, force }: Mode): Outcome | undefined {
    const key = this.wholeKey(project)
    if (force) return undefined
    if (this.last)
      return this.last.key === key && !this.inputs?.hasChanged() ? this.last.outcome : undefined
    const stored = skipsUpToDate ? readSealed<CleanBuild>(this.recordFile) : undefined
    if (stored?.key !== key || new Inputs(stored.answers).hasChanged()) return undefined
    const isIntact = new Outputs(this.configFile, true, this.hashes).keep(stored.outputs)
    this.hashes.save()
    return isIntact ? noErrors : undefined
  }

  build(project: Project, { isWatching, skipsUpToDate, force }: Mode): Outcome {
    const key = this.wholeKey(project)
    const edited = this.last?.key === key ? this.inputs?.takeEdits() : undefined
    if (!edited) this.inputs = isWatching || skipsUpToDate ? new Inputs() : undefined
    const { inputs } = this
    const isTracked = !!inputs || isIncremental(project.compilerOptions)
    const outputs = new Outputs(this.configFile, isTracked, this.hashes)
    const outcome =
      project.refusals.length > 0
        ? notStarted(project.refusals)
        : project.build({ key: this.optionsKey(project), outputs, inputs, edited, force })
    if (isWatching) this.last = { key, outcome }
    else this.hashes.save()
    if (skipsUpToDate && inputs && outcome.diagnostics.length === 0) {
      const record: CleanBuild = { key, answers: inputs.answers, outputs: outputs.all }
      writeSealed(this.recordFile, record)
    }
    return outcome
  }

  private get recordFile(): string {
    return localFile(this.configFile, 'inputs')
  }

  private optionsKey({ compilerOptions, options }: Project): string {
    const anywhere = (name: string, value: unknown): unknown =>
      name === 'pretty' || name === 'preserveWatchOutput' || name === 'configFile'
        ? undefined
        : typeof value === 'string' && path.isAbsolute(value)
          ? portable(this.configFile, value)
          : value
    const versions = [exactVersion(), this.engine.version, this.engine.ts.version]
    return hashOf(JSON.stringify([versions, optionsKey(options), compilerOptions], anywhere))
  }

  /** Stands for all that the tsconfig says. */
  private wholeKey(project: Project): string {
    const { fileNames, references, configErrors, refusals } = project
    const errors = [...configErrors, ...refusals].map((each) => [each.start, each.messageText])
    return hashOf(JSON.stringify([this.optionsKey(project), fileNames, references, errors]))
  }
}
