import type TypeScript from 'typescript'
import type { Span } from '../../text/span.js'

export interface Token extends Span {
  readonly kind: TypeScript.SyntaxKind
  readonly onNewLine: boolean
}

/** TypeScript's scanner, for looking ahead from a keyword through types and patterns. */
export class Tokens {
  private readonly scanner: TypeScript.Scanner

  constructor(
    readonly ts: typeof TypeScript,
    readonly text: string,
  ) {
    this.scanner = ts.createScanner(ts.ScriptTarget.Latest, true, ts.LanguageVariant.Standard)
  }

  /** The first token at or after an offset. */
  after(offset: number): Token {
    this.scanner.setText(this.text, offset)
    return this.current(this.scanner.scan())
  }

  /** The rest of a template, from the `}` that ends a substitution. */
  templateFrom(closeBrace: Token): Token {
    this.after(closeBrace.start)
    return this.current(this.scanner.reScanTemplateToken(false))
  }

  /** An identifier or a keyword. */
  isWord({ kind }: Token): boolean {
    const { SyntaxKind } = this.ts
    return (
      kind === SyntaxKind.Identifier ||
      (kind >= SyntaxKind.FirstKeyword && kind <= SyntaxKind.LastKeyword)
    )
  }

  private current(kind: TypeScript.SyntaxKind): Token {
    // The replacements of these two deprecated methods are newer than TypeScript 5.0.
    const start = this.scanner.getTokenPos()
    const end = this.scanner.getTextPos()
    return { kind, start, end, onNewLine: this.scanner.hasPrecedingLineBreak() }
  }
}
