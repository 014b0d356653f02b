// Guesses, from the tokens after a keyword, where the text is not standard TypeScript, and how to
// mask it. A guess may be wrong, in a comment for one: the parser confirms or refutes each.
import type { Edits } from '../../text/edits.js'
import { slice, spanOf } from '../../text/span.js'
import { occurrences } from '../tree.js'
import type { Token, Tokens } from './tokens.js'

export interface Guess {
  readonly kind: 'variant' | 'cases' | 'label' | 'switch'
  /** The keyword's offset in the user's text. */
  readonly offset: number
  /** Makes the edits, except at the keyword's start. */
  readonly mask: (edits: Edits) => void
}

export function guessMasks(tokens: Tokens): Guess[] {
  const { text } = tokens
  const variants = [...occurrences(text, 'variant')].flatMap((at) => variant(tokens, at) ?? [])
  const firstVariant = variants[0]?.offset ?? Infinity
  const others = [...occurrences(text, 'case')]
    .filter((at) => text[at - 1] !== '.' && !/['"]/.test(text.charAt(at - 1)))
    .flatMap((at) => label(tokens, at) ?? (at > firstVariant ? cases(tokens, at) : []) ?? [])
  return [...variants, ...others]
}

/** `variant Shape {` becomes `class   Shape {`. */
function variant(tokens: Tokens, offset: number): Guess | undefined {
  const { SyntaxKind } = tokens.ts
  const keyword = spanOf(offset, offset + 'variant'.length)
  const name = tokens.after(keyword.end)
  if (name.onNewLine || tokens.text[offset - 1] === '@') return undefined
  const isOperator = /^(as|satisfies|in|instanceof|of|is|extends|implements)$/.test(
    tokens.text.slice(name.start, name.end),
  )
  const opensDeclaration = [
    SyntaxKind.OpenBraceToken,
    SyntaxKind.LessThanToken,
    SyntaxKind.ImplementsKeyword,
    SyntaxKind.ExtendsKeyword,
  ].includes(tokens.after(name.end).kind)
  const isUnnamedDefault =
    name.kind === SyntaxKind.OpenBraceToken &&
    tokens.text
      .slice(Math.max(0, offset - 20), offset)
      .trimEnd()
      .endsWith('export default')
  if (!isUnnamedDefault && !(tokens.isWord(name) && !isOperator && opensDeclaration))
    return undefined
  return { kind: 'variant', offset, mask: (edits) => edits.replace(keyword, 'class  ') }
}

/**
 * A payload has the syntax of a tuple type, so
 * `case a, b(x: number)` becomes `case:{ a, b:[x: number]};`.
 */
function cases(tokens: Tokens, offset: number): Guess | undefined {
  const { SyntaxKind } = tokens.ts
  const parentheses: [Token, Token][] = []
  let end = offset + 'case'.length
  let next: Token
  for (let name = tokens.after(end); ; name = tokens.after(next.end)) {
    if (!tokens.isWord(name) && name.kind !== SyntaxKind.StringLiteral) return undefined
    end = name.end
    next = tokens.after(end)
    if (next.kind === SyntaxKind.OpenParenToken) {
      const close = closingParenthesis(tokens, next)
      if (!close) return undefined
      parentheses.push([next, close])
      end = close.end
      next = tokens.after(end)
    }
    if (next.kind !== SyntaxKind.CommaToken) break
  }
  const isLabel = [SyntaxKind.ColonToken, SyntaxKind.DotToken].includes(next.kind)
  const endsMember = [SyntaxKind.SemicolonToken, SyntaxKind.CloseBraceToken].includes(next.kind)
  if (isLabel || !(next.onNewLine || endsMember || next.start === next.end)) return undefined

  const mask = (edits: Edits): void => {
    edits.insert(offset + 'case'.length, ':{')
    for (const [open, close] of parentheses) {
      edits.replace(open, ':[')
      edits.replace(close, ']')
    }
    edits.insert(end, next.kind === SyntaxKind.SemicolonToken ? '}' : '};')
  }
  return { kind: 'cases', offset, mask }
}

function closingParenthesis(tokens: Tokens, open: Token): Token | undefined {
  const { SyntaxKind } = tokens.ts
  const openers = [SyntaxKind.OpenParenToken, SyntaxKind.OpenBraceToken, SyntaxKind.TemplateHead]
  const stack: Token[] = []
  for (
    let token = open;
    token.kind !== SyntaxKind.EndOfFileToken;
    token = tokens.after(token.end)
  ) {
    const innermost = stack.at(-1)?.kind
    if (openers.includes(token.kind)) {
      stack.push(token)
    } else if (token.kind === SyntaxKind.CloseParenToken) {
      if (stack.pop()?.kind !== SyntaxKind.OpenParenToken) return undefined
      if (stack.length === 0) return token
    } else if (token.kind === SyntaxKind.CloseBraceToken) {
      if (innermost === SyntaxKind.OpenParenToken) return undefined
      if (innermost === SyntaxKind.TemplateHead) token = tokens.templateFrom(token)
      if (token.kind !== SyntaxKind.TemplateMiddle) stack.pop()
    } else if (token.kind === SyntaxKind.CaseKeyword && tokens.isWord(tokens.after(token.end))) {
      return undefined
    }
  }
  return undefined
}

const outerPunctuation = ['.', '|', '-']
const innerPunctuation = [...outerPunctuation, ',', ':', '...']

/** `case .some(x) if x > 0:` becomes `case _.some(x) && x > 0:`. A label with no such need gives []. */
function label(tokens: Tokens, offset: number): Guess | [] | undefined {
  const { SyntaxKind } = tokens.ts
  const dots: Token[] = []
  let guard: Token | undefined
  let depth = 0
  let afterOperand = false
  let afterDot = false
  for (let token = tokens.after(offset + 'case'.length); ; token = tokens.after(token.end)) {
    const { kind } = token
    if (kind === SyntaxKind.EndOfFileToken) break
    if (kind === SyntaxKind.ColonToken && depth === 0 && dots.length === 0) return []
    if (afterOperand && depth === 0 && kind === SyntaxKind.IfKeyword) {
      // On a new line, after `case a`, this may also be a method of a variant, named `if`.
      guard = token
      break
    }
    if (kind <= SyntaxKind.LastLiteralToken || tokens.isWord(token)) {
      if (afterOperand && kind !== SyntaxKind.AsKeyword && kind !== SyntaxKind.SatisfiesKeyword)
        break
      if (kind === SyntaxKind.CaseKeyword && !afterDot && depth === 0) break
      afterOperand = !afterOperand
      afterDot = false
      continue
    }
    const text = slice(tokens.text, token)
    const closes = ')]}'.includes(text)
    afterDot = text === '.'
    if (afterDot && !afterOperand) dots.push(token)
    if ('([{'.includes(text)) depth++
    else if (closes) depth--
    else if (!(depth > 0 ? innerPunctuation : outerPunctuation).includes(text)) break
    if (depth < 0) break
    afterOperand = closes
  }
  if (dots.length === 0 && !guard) return undefined

  const mask = (edits: Edits): void => {
    for (const dot of dots) edits.insert(dot.start, ' _')
    if (guard) edits.replace(guard, '&&')
  }
  return { kind: 'label', offset, mask }
}

/** `case (p):` loses its parentheses, or TypeScript may take `(p): return {` for an arrow function. */
export function guessParenthesizedLabels(tokens: Tokens): Guess[] {
  const { OpenParenToken, ColonToken } = tokens.ts.SyntaxKind
  return [...occurrences(tokens.text, 'case')].flatMap((offset): Guess[] => {
    const open = tokens.after(offset + 'case'.length)
    const isSingle = open.kind === OpenParenToken && tokens.after(open.end).kind !== OpenParenToken
    const close = isSingle && closingParenthesis(tokens, open)
    if (!close || tokens.after(close.end).kind !== ColonToken) return []
    const mask = (edits: Edits): void => {
      edits.replace(open, ' ')
      edits.replace(close, ' ')
    }
    return [{ kind: 'label', offset, mask }]
  })
}
