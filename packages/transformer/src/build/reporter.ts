// Prints what `tsc` would print.
import path from 'node:path'
import type TypeScript from 'typescript'
import { formatDiagnostic, isOwnWarning, printsPretty } from '../program/warnings.js'
import type { Outcome } from './compilation.js'
import type { OptionValues } from './settings.js'

type Diagnostics = readonly TypeScript.Diagnostic[]

const grey = (text: string): string => `\x1b[90m${text}\x1b[0m`
const errors = (count: number): string => `${count} ${count === 1 ? 'error' : 'errors'}`

export class Reporter {
  private readonly isPretty: boolean
  /** The errors so far. */
  private readonly printed: TypeScript.Diagnostic[] = []

  constructor(
    private readonly ts: typeof TypeScript,
    private readonly options: OptionValues,
  ) {
    this.isPretty = printsPretty(options.pretty)
  }

  /** Prints what the build of one project found, and gives its exit code. */
  report({ diagnostics, exitCode }: Outcome): number {
    this.printed.push(...this.print(diagnostics))
    return exitCode
  }

  summarize(): void {
    if (this.isPretty && this.printed.length > 0) this.write(`\n${this.summary(this.printed)}\n`)
  }

  startWatchRound(isFirst: boolean): void {
    if (!this.options.preserveWatchOutput && process.stdout.isTTY)
      this.write('\x1b[2J\x1b[3J\x1b[H')
    this.status(
      isFirst
        ? 'Starting compilation in watch mode...'
        : 'File change detected. Starting incremental compilation...',
    )
  }

  /** Problem matchers of editors wait for these very words. */
  finishWatchRound(): void {
    const { length } = this.printed
    if (!this.isPretty) this.write('\n')
    this.status(`Found ${errors(length)}. Watching for file changes.`)
  }

  status(message: string): void {
    const time = new Date().toLocaleTimeString('en-US').replace('\u202f', ' ')
    this.write(`${this.isPretty ? `[${grey(time)}]` : `${time} -`} ${message}\n\n`)
  }

  /** Gives the errors among them, as printed. */
  private print(diagnostics: Diagnostics): Diagnostics {
    const { ts } = this
    const sorted = ts.sortAndDeduplicateDiagnostics(diagnostics)
    this.write(sorted.map((each) => formatDiagnostic(ts, each, this.isPretty)).join(''))
    return sorted.filter((each) => !isOwnWarning(ts, each))
  }

  private summary(diagnostics: Diagnostics): string {
    const files = new Map<string, { firstError: string; count: number }>()
    for (const { file, start = 0 } of diagnostics) {
      if (!file) continue
      const { line } = this.ts.getLineAndCharacterOfPosition(file, start)
      const name = path.relative('.', file.fileName).replaceAll(path.sep, '/')
      const entry = files.get(name) ?? { firstError: name + grey(`:${line + 1}`), count: 0 }
      files.set(name, { ...entry, count: entry.count + 1 })
    }
    const found = `Found ${errors(diagnostics.length)}`
    const [first, second] = files.values()
    if (!first) return `${found}.\n`
    if (diagnostics.length === 1) return `${found} in ${first.firstError}\n`
    if (!second) return `${found} in the same file, starting at: ${first.firstError}\n`
    const rows = [...files.values()].map(
      ({ firstError, count }) => `${String(count).padStart('Errors'.length)}  ${firstError}`,
    )
    return [`${found} in ${files.size} files.`, '', 'Errors  Files', ...rows].join('\n')
  }

  private write(text: string): void {
    process.stdout.write(text)
  }
}
