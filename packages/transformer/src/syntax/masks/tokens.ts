import type TypeScript from 'typescript'
import { slice, type Span } from '../../text/span.js'
import { rangeFrom } from './range.js'

export interface Token extends Span {
  readonly kind: TypeScript.SyntaxKind
  readonly onNewLine: boolean
}

export interface NestedToken extends Token {
  /** How many brackets are open around it. */
  readonly depth: number
  readonly afterOperand: boolean
}

const operatorWords = new Set(['as', 'satisfies', 'instanceof', 'return', 'await', 'yield', 'try'])

/** TypeScript's scanner, for looking ahead from a keyword through types and patterns. */
export class Tokens {
  private readonly scanner: TypeScript.Scanner
  private readonly mayHaveRanges: boolean

  constructor(
    readonly ts: typeof TypeScript,
    readonly text: string,
  ) {
    this.scanner = ts.createScanner(ts.ScriptTarget.Latest, true, ts.LanguageVariant.Standard)
    this.mayHaveRanges = /(?<!\.)\.\.(?!\.[a-zA-HJ-Z_$([{]|\/)/.test(text)
  }

  /** The first token at or after an offset. A range is one token, of the kind of a number. */
  after(offset: number): Token {
    const token = this.plain(offset)
    return (this.mayHaveRanges && rangeFrom(this, token)) || token
  }

  /** The first token at or after an offset, as TypeScript reads it. */
  plain(offset: number): Token {
    this.scanner.setText(this.text, offset)
    return this.current(this.scanner.scan())
  }

  /** The rest of a template, from the `}` that ends a substitution. */
  templateFrom(closeBrace: Token): Token {
    this.plain(closeBrace.start)
    return this.current(this.scanner.reScanTemplateToken(false))
  }

  /**
   * The tokens from an offset on, up to a bracket that was opened before it. A template or a
   * regular expression is read as such. A bracket has the depth of what is around it.
   */
  *from(offset: number): Generator<NestedToken> {
    const { SyntaxKind } = this.ts
    const open: TypeScript.SyntaxKind[] = []
    let afterOperand = false
    for (let token = this.after(offset); token.end > token.start; token = this.after(token.end)) {
      const first = this.text.charAt(token.start)
      if (first === '/' && !afterOperand && this.text[token.start - 1] !== '<') {
        this.plain(token.start)
        token = this.current(this.scanner.reScanSlashToken())
      }
      if (')]}'.includes(first)) {
        const opener = open.pop()
        if (opener === undefined) return
        if (opener === SyntaxKind.TemplateHead) token = this.templateFrom(token)
      }
      yield { ...token, depth: open.length, afterOperand }
      const { kind } = token
      const opensTemplate = kind === SyntaxKind.TemplateHead || kind === SyntaxKind.TemplateMiddle
      if (opensTemplate) open.push(SyntaxKind.TemplateHead)
      else if ('([{'.includes(first)) open.push(kind)
      afterOperand = this.isWord(token)
        ? !operatorWords.has(slice(this.text, token)) || this.text[token.start - 1] === '.'
        : kind === SyntaxKind.ExclamationToken
          ? afterOperand
          : !opensTemplate && (kind <= SyntaxKind.LastTemplateToken || ')]}'.includes(first))
    }
  }

  /** An identifier or a keyword. */
  isWord({ kind }: Token): boolean {
    const { SyntaxKind } = this.ts
    return (
      kind === SyntaxKind.Identifier ||
      (kind >= SyntaxKind.FirstKeyword && kind <= SyntaxKind.LastKeyword)
    )
  }

  /** The `)` that matches `open`, around a payload or a pattern. */
  closingParenthesis(open: Token): Token | undefined {
    const { SyntaxKind } = this.ts
    const openers = [SyntaxKind.OpenParenToken, SyntaxKind.OpenBraceToken, SyntaxKind.TemplateHead]
    const stack: Token[] = []
    for (
      let token = open;
      token.kind !== SyntaxKind.EndOfFileToken;
      token = this.after(token.end)
    ) {
      const innermost = stack.at(-1)?.kind
      if (openers.includes(token.kind)) {
        stack.push(token)
      } else if (token.kind === SyntaxKind.CloseParenToken) {
        if (stack.pop()?.kind !== SyntaxKind.OpenParenToken) return undefined
        if (stack.length === 0) return token
      } else if (token.kind === SyntaxKind.CloseBraceToken) {
        if (innermost === SyntaxKind.OpenParenToken) return undefined
        if (innermost === SyntaxKind.TemplateHead) token = this.templateFrom(token)
        if (token.kind !== SyntaxKind.TemplateMiddle) stack.pop()
      } else if (token.kind === SyntaxKind.CaseKeyword && this.isWord(this.after(token.end))) {
        return undefined
      }
    }
    return undefined
  }

  private current(kind: TypeScript.SyntaxKind): Token {
    // The replacements of these two deprecated methods are newer than TypeScript 5.0.
    const start = this.scanner.getTokenPos()
    const end = this.scanner.getTextPos()
    return { kind, start, end, onNewLine: this.scanner.hasPrecedingLineBreak() }
  }
}
