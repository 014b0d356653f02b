// The native compiler's diagnostics in the JavaScript compiler's form, in which they are moved to
// the user's text and printed as those of every other host are.
import type TypeScript from 'typescript'
import { standInFile } from '../../typescript-internals.js'
import type { Sync } from './api.js'

export class DiagnosticReader {
  private readonly files = new Map<string, TypeScript.SourceFile>()

  /** @param codeOf the text that the compiler saw, where that may differ from the disk's */
  constructor(
    private readonly ts: typeof TypeScript,
    private readonly codeOf: (fileName: string) => string | undefined = () => undefined,
  ) {}

  /** One object for each file, as in a program. */
  file(fileName: string): TypeScript.SourceFile {
    const { ts } = this
    const file =
      this.files.get(fileName) ??
      standInFile(ts, fileName, this.codeOf(fileName) ?? ts.sys.readFile(fileName) ?? '')
    this.files.set(fileName, file)
    return file
  }

  read(diagnostics: readonly Sync.Diagnostic[]): TypeScript.Diagnostic[] {
    return diagnostics.map((diagnostic) => {
      const { fileName, pos, end, code, category, text, relatedInformation } = diagnostic
      const file = fileName && pos >= 0 ? this.file(fileName) : undefined
      return {
        file,
        start: file && pos,
        length: file && end - pos,
        code,
        category,
        messageText: diagnostic.messageChain?.length ? chainOf(diagnostic) : text,
        ...(relatedInformation && { relatedInformation: this.read(relatedInformation) }),
      }
    })
  }
}

const chainOf = (diagnostic: Sync.Diagnostic): TypeScript.DiagnosticMessageChain => ({
  messageText: diagnostic.text,
  code: diagnostic.code,
  category: diagnostic.category,
  next: diagnostic.messageChain?.map(chainOf),
})
