// A program's diagnostics as the user is to see them.
import type TypeScript from 'typescript'
import { checkCaseAsType, typeAsNamespace } from '../check/case-types.js'
import { checkFile, inUserText } from '../check/check-file.js'
import type { FileTypes } from '../check/types.js'
import { isWarning, type Problem } from '../diagnostics/catalogue.js'
import { reconcile, type Reported } from '../diagnostics/reconcile.js'
import { inUserWords } from '../diagnostics/wording.js'
import type { LoweredFile } from '../lower/lower-file.js'
import type { Options } from '../options.js'
import { readOrdinarySwitches } from '../syntax/ordinary-switches.js'
import { isLowerable } from '../syntax/parse.js'
import { Tree } from '../syntax/tree.js'
import { type Span, spanOf } from '../text/span.js'
import { hasNoCheckComment, viewWithText } from '../typescript-internals.js'
import { checkerTypes } from './checker-types.js'

type Diagnostic = TypeScript.Diagnostic
type SourceFile = TypeScript.SourceFile

/** Stands for the program of a compiler with another API, which runs the checks itself. */
export interface OtherCompiler {
  problems(file: SourceFile): Problem[]
  types(file: SourceFile): FileTypes
}

export class ProgramDiagnostics {
  private readonly views = new WeakMap<SourceFile, SourceFile>()
  private readonly checked = new WeakMap<SourceFile, readonly Problem[]>()

  /**
   * @param program has the types
   * @param loweredOf gives the lowering that a file of the program was parsed from, if any
   */
  constructor(
    private readonly ts: typeof TypeScript,
    private readonly program: TypeScript.Program | OtherCompiler,
    private readonly loweredOf: (file: SourceFile) => LoweredFile | undefined,
    private readonly options: Options,
  ) {}

  /** The file with the user's text, which is what a diagnostic points into. */
  userFile(file: SourceFile): SourceFile {
    const lowered = this.loweredOf(file)
    if (!lowered) return file
    const view = this.views.get(file) ?? viewWithText(file, lowered.text)
    this.views.set(file, view)
    return view
  }

  /** The syntax errors of the user's text, in the place of those of the lowered text. */
  syntactic(file: SourceFile, reported: readonly Diagnostic[]): Diagnostic[] {
    const errors = this.loweredOf(file)?.parsed.syntaxErrors ?? []
    return errors.length > 0 ? errors.map((each) => this.own(file, each)) : this.translate(reported)
  }

  /** The checker's diagnostics for one file, with Casework's own. */
  semantic(file: SourceFile, reported: readonly Diagnostic[]): Diagnostic[] {
    const isOwn = (each: Diagnostic): boolean => each.file === file
    const problems = [...this.problems(file), ...this.casesAsTypes(file, reported.filter(isOwn))]
    const others = this.translate(reported.filter((each) => !isOwn(each)))
    return [...others, ...this.merge(file, reported.filter(isOwn), problems)]
  }

  /** Casework's errors in a file, before directives are applied. */
  problems(file: SourceFile): readonly Problem[] {
    const problems = this.checked.get(file) ?? [
      ...(this.loweredOf(file)?.parsed.problems ?? []),
      // What is only a warning hides no error.
      ...this.check(file).map((each) => (this.isOnlyWarning(each) ? { ...each, mutes: [] } : each)),
    ]
    this.checked.set(file, problems)
    return problems
  }

  /** Any diagnostics, of any files. Those that are translated already stay as they are. */
  translate(reported: readonly Diagnostic[]): Diagnostic[] {
    const byFile = new Map<SourceFile | undefined, Diagnostic[]>()
    for (const each of reported) {
      if (!byFile.get(each.file)?.push(each)) byFile.set(each.file, [each])
    }
    return [...byFile].flatMap(([file, list]) =>
      file ? this.merge(file, list, []) : list.map((each) => this.moved(each, undefined)),
    )
  }

  private check(file: SourceFile): Problem[] {
    const { ts, program } = this
    if ('problems' in program) return program.problems(file)
    const isChecked = isLowerable(file.fileName) && !hasNoCheckComment(file)
    if (!isChecked || program.getCompilerOptions().noCheck) return []
    const lowered = this.loweredOf(file)
    const ordinary = readOrdinarySwitches(new Tree(ts, file.text, file))
    if (!lowered && ordinary.length === 0) return []
    return checkFile({ code: file.text, lowered, ordinary }, checkerTypes(ts, program, file))
  }

  private casesAsTypes(file: SourceFile, reported: readonly Diagnostic[]): Problem[] {
    const { ts, program } = this
    return reported.flatMap(({ code, start = 0, length = 0 }) => {
      if (code !== typeAsNamespace) return []
      const types = 'problems' in program ? program.types(file) : checkerTypes(ts, program, file)
      const found = checkCaseAsType(file.text, spanOf(start, start + length), types)
      return found ? inUserText(found, this.loweredOf(file)) : []
    })
  }

  private merge(
    file: SourceFile,
    reported: readonly Diagnostic[],
    own: readonly Problem[],
  ): Diagnostic[] {
    const lowered = this.loweredOf(file)
    if (!lowered && own.length === 0) return reported.map((each) => this.moved(each, undefined))
    const read = ({ code, start = 0, length = 0 }: Diagnostic): Reported => ({
      code,
      span: spanOf(start, start + length),
    })
    const { kept, problems } = reconcile(lowered?.text ?? file.text, lowered, reported, read, own)
    return [
      ...kept.map(({ diagnostic, span }) => this.moved(diagnostic, span)),
      ...problems.map((each) => this.own(file, each)),
    ].sort((left, right) => (left.start ?? 0) - (right.start ?? 0))
  }

  private isOnlyWarning({ code }: Problem): boolean {
    return isWarning(code) && !this.options.strict
  }

  private own(file: SourceFile, found: Problem): Diagnostic {
    const { code, message, span } = found
    const { Error, Warning } = this.ts.DiagnosticCategory
    return {
      file: this.userFile(file),
      start: span.start,
      length: span.end - span.start,
      code,
      category: this.isOnlyWarning(found) ? Warning : Error,
      messageText: message,
    }
  }

  /** A diagnostic or a note on one, in the user's words and, given a span, at that span. */
  private moved<
    Located extends TypeScript.DiagnosticRelatedInformation &
      Pick<Diagnostic, 'relatedInformation'>,
  >(diagnostic: Located, span: Span | undefined): Located {
    const { file, messageText, relatedInformation } = diagnostic
    const names = file && this.loweredOf(file)?.generatedNames
    const reword = (message: string): string => inUserWords(message, names)
    const notes = relatedInformation?.map((note) => {
      const { start = 0, length = 0 } = note
      const map = note.file && this.loweredOf(note.file)?.map
      return this.moved(note, map?.toSourceSpan(spanOf(start, start + length)))
    })
    return {
      ...diagnostic,
      ...(file &&
        span && { file: this.userFile(file), start: span.start, length: span.end - span.start }),
      ...(notes && { relatedInformation: notes }),
      messageText:
        typeof messageText === 'string' ? reword(messageText) : reworded(messageText, reword),
    }
  }
}

const reworded = (
  chain: TypeScript.DiagnosticMessageChain,
  reword: (message: string) => string,
): TypeScript.DiagnosticMessageChain => ({
  ...chain,
  messageText: reword(chain.messageText),
  ...(chain.next && { next: chain.next.map((each) => reworded(each, reword)) }),
})
