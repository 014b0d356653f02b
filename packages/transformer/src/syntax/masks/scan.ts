// Finds the sites of a text in one pass. Of the grammar it follows only what decides how the next token
// is read: whether an operand has just ended, whether a statement may begin, and which brackets are open.
// The tree checks every mask that is made from its answers.
import type TypeScript from 'typescript'
import { type JsxState, opensElement, skipJsx } from './jsx.js'
import { isInRangeOperator } from './range.js'
import { mayBeOperand } from './try-operator.js'
import type { IsSite, Sites, SwitchSite } from './sites.js'

type Kind = TypeScript.SyntaxKind

/**
 * What the last token leaves the scan at:
 * - `statement`, `expression`: where one may begin
 * - `arm`: after a label of a switch expression
 * - `operand`: at the end of one, so that a line break may begin a statement
 * - `doubtful`: after `>` or `void`, which end a type or ask for an operand
 */
type Position = 'statement' | 'expression' | 'arm' | 'operand' | 'doubtful'

interface OpenSwitch {
  readonly start: number
  readonly place: SwitchSite['place']
}

/** What an open bracket holds. */
interface Frame {
  /** A `head` is the parentheses after `if` and the like, and an `arm` a block after a label. */
  readonly kind: 'block' | 'arm' | 'switch' | 'object' | 'head' | 'group' | 'template' | 'jsx'
  readonly start: number
  readonly owner?: OpenSwitch | undefined
  readonly jsx?: JsxState
  /** How many `?` wait for their `:`. */
  conditions: number
  inLabel: boolean
  /** A `const` that an `else` may yet follow. */
  constant?: number | undefined
  /** A function or a class that goes on to the end of the arm. */
  declaration?: number | undefined
  /** A switch statement after which there has been nothing but `;`. */
  lastSwitch?: number | undefined
}

const plainName = /const +[\w$]+ *(?::|= |of |in )/y

function followedBy(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset
  return pattern.test(text)
}

export const scanSites = (ts: typeof TypeScript, text: string, hasJsx: boolean): Sites =>
  new Scan(ts, text, hasJsx).run()

class Scan {
  private readonly sites: Sites = {
    variants: [],
    cases: [],
    switches: [],
    tests: [],
    constElses: [],
    constants: [],
    tries: [],
    declarations: [],
  }
  private readonly scanner: TypeScript.Scanner
  private readonly frames: Frame[] = []
  private frame: Frame = { kind: 'block', start: 0, conditions: 0, inLabel: false }
  private position: Position = 'statement'
  /** The three tokens before this one. A property's name counts as an identifier. */
  private last: Kind
  private second: Kind
  private third: Kind
  private lastEnd = 0
  /** Where the last token ends that is no `;`. */
  private contentEnd = 0
  private lastBeganStatement = false
  private isAnnotation = false
  /** A `switch` whose subject, or whose body, comes next. */
  private pending: OpenSwitch | undefined

  constructor(
    private readonly ts: typeof TypeScript,
    private readonly text: string,
    private readonly hasJsx: boolean,
  ) {
    this.scanner = ts.createScanner(ts.ScriptTarget.Latest, true, ts.LanguageVariant.Standard, text)
    this.last = this.second = this.third = ts.SyntaxKind.Unknown
  }

  run(): Sites {
    const { scanner } = this
    const { SyntaxKind } = this.ts
    for (let kind = scanner.scan(); kind !== SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
      const { last, position, frame } = this
      // The replacements of these two deprecated methods are newer than TypeScript 5.0.
      const start = scanner.getTokenPos()
      const isProperty = last === SyntaxKind.DotToken || last === SyntaxKind.QuestionDotToken
      if (isProperty && kind >= SyntaxKind.FirstKeyword) kind = SyntaxKind.Identifier
      // What follows `500..` is no property, and the `<` of `..<0` opens no element.
      if (kind === SyntaxKind.DotToken && isInRangeOperator(this.text, start)) {
        kind = SyntaxKind.NumericLiteral
        if (this.text[start + 1] === '<') scanner.setTextPos(start + 2)
      }
      const beginsStatement = this.beginsStatement()
      if (kind !== SyntaxKind.SemicolonToken && kind !== SyntaxKind.CloseBraceToken)
        frame.lastSwitch = undefined

      if (kind === SyntaxKind.Identifier) {
        if (this.text[start] === 'v' && scanner.getTokenText() === 'variant' && !isProperty)
          this.sites.variants.push(start)
        this.position = 'operand'
      } else if (kind >= SyntaxKind.FirstKeyword)
        this.position = this.keyword(kind, start, beginsStatement)
      else this.position = this.punctuation(kind, start, position)

      this.third = this.second
      this.second = last
      this.last = kind
      this.lastBeganStatement = beginsStatement
      this.lastEnd = scanner.getTextPos()
      if (kind !== SyntaxKind.SemicolonToken) this.contentEnd = this.lastEnd
    }
    this.sites.switches.sort((left, right) => left.start - right.start)
    return this.sites
  }

  private beginsStatement(): boolean {
    const { position, frame, last } = this
    const { ReturnKeyword, YieldKeyword } = this.ts.SyntaxKind
    if (frame.kind !== 'block' && frame.kind !== 'arm' && frame.kind !== 'switch') return false
    const mayEnd = position === 'operand' || last === ReturnKeyword || last === YieldKeyword
    return position === 'statement' || (mayEnd && this.scanner.hasPrecedingLineBreak())
  }

  private peek(): Kind {
    return this.scanner.lookAhead(() => this.scanner.scan())
  }

  private keyword(kind: Kind, start: number, beginsStatement: boolean): Position {
    const { frame, sites, position, last } = this
    const { SyntaxKind } = this.ts
    switch (kind) {
      case SyntaxKind.SwitchKeyword:
        this.pending = { start, place: this.placeOfSwitch() }
        return 'operand'
      case SyntaxKind.CaseKeyword:
      case SyntaxKind.DefaultKeyword:
        return this.label(kind, start)
      case SyntaxKind.IsKeyword:
        sites.tests.push({ offset: start, role: this.roleOfIs() })
        return sites.tests.at(-1)!.role === 'other' ? 'operand' : 'expression'
      case SyntaxKind.ConstKeyword:
        if (last === SyntaxKind.AsKeyword) return 'operand'
        frame.constant = start
        if (!followedBy(plainName, this.text, start)) sites.constants.push(start)
        return 'expression'
      case SyntaxKind.TryKeyword:
        if (!mayBeOperand(this.ts, this.peek())) return 'operand'
        sites.tries.push(start)
        return 'expression'
      case SyntaxKind.ElseKeyword:
        if (frame.constant !== undefined)
          sites.constElses.push({ offset: frame.constant, elseOffset: start })
        frame.constant = undefined
        return 'statement'
      case SyntaxKind.IfKeyword:
        frame.constant = undefined
        return 'expression'
      case SyntaxKind.AsyncKeyword:
      case SyntaxKind.FunctionKeyword:
      case SyntaxKind.ClassKeyword:
        if (this.isDeclarationAsValue(kind, beginsStatement)) frame.declaration = start
        return 'operand'
      case SyntaxKind.DoKeyword:
        return 'statement'
      case SyntaxKind.VoidKeyword:
        return 'doubtful'
      case SyntaxKind.OfKeyword:
        return position === 'operand' ? 'expression' : 'operand'
      case SyntaxKind.AwaitKeyword:
      case SyntaxKind.DeleteKeyword:
      case SyntaxKind.ExtendsKeyword:
      case SyntaxKind.InKeyword:
      case SyntaxKind.InstanceOfKeyword:
      case SyntaxKind.NewKeyword:
      case SyntaxKind.ReturnKeyword:
      case SyntaxKind.ThrowKeyword:
      case SyntaxKind.TypeOfKeyword:
      case SyntaxKind.YieldKeyword:
        return 'expression'
      default:
        return 'operand'
    }
  }

  private placeOfSwitch(): SwitchSite['place'] {
    const { position, frame, last } = this
    const { CommaToken, AsteriskToken } = this.ts.SyntaxKind
    if (position === 'arm') return frame.owner?.place === 'doubtful' ? 'doubtful' : 'arm'
    if (position === 'doubtful') return 'doubtful'
    if (position !== 'expression' || this.beginsStatement()) return 'statement'
    // It may be the name of a method.
    const isMember =
      frame.kind === 'object' && (last === CommaToken || this.lastEnd === frame.start + 1)
    const isGenerator = last === AsteriskToken && (this.lastBeganStatement || !this.followsOperand)
    return isMember || isGenerator ? 'statement' : 'expression'
  }

  /** Whether the last `*` did. */
  private followsOperand = false

  private label(kind: Kind, start: number): Position {
    const { SyntaxKind } = this.ts
    const next = this.peek()
    const isCase = kind === SyntaxKind.CaseKeyword
    // A half-typed label may have left a bracket open.
    const isSurelyLabel = isCase && (next === SyntaxKind.Identifier || next === SyntaxKind.DotToken)
    while (isSurelyLabel && this.frames.length > 0 && /^(object|group|head)$/.test(this.frame.kind))
      this.pop()
    const { frame } = this
    const isLabel = frame.kind === 'switch' && (isCase || next === SyntaxKind.ColonToken)
    if (isLabel) {
      this.endDeclaration(frame)
      Object.assign(frame, { inLabel: true, conditions: 0, constant: undefined })
    }
    const owner = !isLabel
      ? 'other'
      : frame.owner?.place === 'statement'
        ? 'statement'
        : 'expression'
    if (isCase) this.sites.cases.push({ offset: start, owner })
    return 'expression'
  }

  private roleOfIs(): IsSite['role'] {
    const { position, last, second, third, scanner } = this
    const { SyntaxKind } = this.ts
    if (position !== 'operand' || scanner.hasPrecedingLineBreak()) return 'other'
    const isWord = last >= SyntaxKind.FirstKeyword
    const isValue = [
      SyntaxKind.ThisKeyword,
      SyntaxKind.NullKeyword,
      SyntaxKind.TrueKeyword,
      SyntaxKind.FalseKeyword,
      SyntaxKind.UndefinedKeyword,
      SyntaxKind.ConstKeyword,
    ].includes(last)
    // `function is`, `get is()` and `as is` name something, and yet a variable may be called `type`.
    if (
      isWord &&
      !isValue &&
      (last <= SyntaxKind.LastFutureReservedWord || !this.beginsPattern(this.peek()))
    )
      return 'other'
    if (!isWord && last !== SyntaxKind.Identifier) return 'test'
    if (second === SyntaxKind.AssertsKeyword) return 'other'
    if (third !== SyntaxKind.CloseParenToken) return 'test'
    if (second === SyntaxKind.ColonToken) return this.isAnnotation ? 'other' : 'doubtful'
    return second === SyntaxKind.EqualsGreaterThanToken ? 'doubtful' : 'test'
  }

  /** Whether a token can begin a pattern, and cannot follow a name. */
  private beginsPattern(kind: Kind): boolean {
    const { SyntaxKind } = this.ts
    return (
      kind === SyntaxKind.Identifier ||
      (kind >= SyntaxKind.FirstLiteralToken && kind <= SyntaxKind.StringLiteral)
    )
  }

  private isDeclarationAsValue(kind: Kind, beginsStatement: boolean): boolean {
    const { scanner, frame, position } = this
    const { SyntaxKind } = this.ts
    const isArm = position === 'arm' && frame.owner?.place !== 'doubtful'
    if (!isArm && !(frame.kind === 'arm' && beginsStatement && this.lastEnd > frame.start + 1))
      return false
    return scanner.lookAhead(() => {
      if (kind === SyntaxKind.AsyncKeyword && scanner.scan() !== SyntaxKind.FunctionKeyword)
        return false
      // In a block, one that has a name is a declaration, as anywhere.
      let next = scanner.scan()
      if (next === SyntaxKind.AsteriskToken) next = scanner.scan()
      return isArm || next < SyntaxKind.Identifier || next === SyntaxKind.ExtendsKeyword
    })
  }

  private endDeclaration(frame: Frame): void {
    const start = frame.declaration
    if (start !== undefined)
      this.sites.declarations.push({ start, end: this.contentEnd, isInBlock: frame.kind === 'arm' })
    frame.declaration = undefined
  }

  private punctuation(kind: Kind, start: number, position: Position): Position {
    const { scanner, frame, last, pending } = this
    const { SyntaxKind } = this.ts
    this.pending = undefined
    switch (kind) {
      case SyntaxKind.OpenParenToken: {
        const word = last === SyntaxKind.AwaitKeyword ? this.second : last
        const isStatement = [
          SyntaxKind.IfKeyword,
          SyntaxKind.WhileKeyword,
          SyntaxKind.ForKeyword,
          SyntaxKind.WithKeyword,
        ].includes(word)
        const owner = last === SyntaxKind.SwitchKeyword ? pending : undefined
        return this.push(isStatement && !frame.inLabel ? 'head' : 'group', start, owner)
      }
      case SyntaxKind.OpenBracketToken:
        return this.push('group', start)
      case SyntaxKind.TemplateHead:
        return this.push('template', start)
      case SyntaxKind.OpenBraceToken:
        if (pending && last === SyntaxKind.CloseParenToken) this.push('switch', start, pending)
        else if (position === 'arm') this.push('arm', start, frame.owner)
        else if (
          position !== 'expression' ||
          last === SyntaxKind.EqualsGreaterThanToken ||
          this.beginsStatement()
        )
          this.push('block', start)
        else return this.push('object', start)
        return 'statement'
      case SyntaxKind.CloseParenToken:
      case SyntaxKind.CloseBracketToken:
        if (frame.kind !== 'group' && frame.kind !== 'head') return 'operand'
        this.pending = this.pop().owner
        return frame.kind === 'head' ? 'statement' : 'operand'
      case SyntaxKind.CloseBraceToken:
        return this.closeBrace(start)
      case SyntaxKind.SemicolonToken:
        frame.constant = undefined
        frame.conditions = 0
        return frame.kind === 'head' ? 'expression' : 'statement'
      case SyntaxKind.QuestionToken:
        if (this.peek() !== SyntaxKind.ColonToken) frame.conditions++
        return 'expression'
      case SyntaxKind.ColonToken:
        return this.colon()
      case SyntaxKind.SlashToken:
      case SyntaxKind.SlashEqualsToken: {
        const isLiteral =
          position !== 'operand' &&
          scanner.tryScan(() => (scanner.reScanSlashToken(), !scanner.isUnterminated()))
        return isLiteral ? 'operand' : 'expression'
      }
      case SyntaxKind.LessThanToken:
        if (!this.hasJsx || position === 'operand' || !opensElement(this.text, start))
          return 'expression'
        return this.continueJsx(start + 1, { depth: 1, inTag: true })
      case SyntaxKind.GreaterThanToken:
        return 'doubtful'
      case SyntaxKind.AsteriskToken:
        this.followsOperand =
          (position === 'operand' && last < SyntaxKind.FirstKeyword) ||
          last === SyntaxKind.YieldKeyword
        return 'expression'
      case SyntaxKind.ExclamationToken:
      case SyntaxKind.PlusPlusToken:
      case SyntaxKind.MinusMinusToken:
        return position === 'operand' && !scanner.hasPrecedingLineBreak() ? 'operand' : 'expression'
      default:
        return kind <= SyntaxKind.LastTemplateToken || kind === SyntaxKind.PrivateIdentifier
          ? 'operand'
          : 'expression'
    }
  }

  private colon(): Position {
    const { frame, last } = this
    const { SyntaxKind } = this.ts
    this.isAnnotation = false
    if (frame.conditions > 0 && last !== SyntaxKind.QuestionToken)
      return (frame.conditions--, 'expression')
    if (frame.inLabel) {
      frame.inLabel = false
      return frame.owner?.place === 'statement' ? 'statement' : 'arm'
    }
    this.isAnnotation = true
    return this.lastBeganStatement && last >= SyntaxKind.Identifier ? 'statement' : 'expression'
  }

  private closeBrace(start: number): Position {
    const { scanner, sites } = this
    while (this.frames.length > 0 && (this.frame.kind === 'group' || this.frame.kind === 'head'))
      this.pop()
    const closed = this.pop()
    const { kind, owner, jsx, lastSwitch } = closed
    this.endDeclaration(closed)
    if (jsx) return this.continueJsx(start + 1, jsx)
    if (kind === 'template')
      return scanner.reScanTemplateToken(false) === this.ts.SyntaxKind.TemplateMiddle
        ? this.push(kind, start)
        : 'operand'
    if (kind === 'arm' && lastSwitch !== undefined) {
      const place = owner?.place === 'doubtful' ? 'doubtful' : 'lastInArm'
      sites.switches[lastSwitch] = { ...sites.switches[lastSwitch]!, place }
    }
    if (kind !== 'switch') return kind === 'object' ? 'operand' : 'statement'
    const count = sites.switches.push({ ...owner!, end: start + 1 })
    if (owner!.place !== 'statement') return 'operand'
    this.frame.lastSwitch = count - 1
    return 'statement'
  }

  private continueJsx(from: number, jsx: JsxState): Position {
    const end = skipJsx(this.text, from, jsx)
    this.scanner.setTextPos(end)
    if (jsx.depth === 0) return 'operand'
    this.frames.push(this.frame)
    this.frame = { kind: 'jsx', start: end - 1, jsx, conditions: 0, inLabel: false }
    return 'expression'
  }

  private push(kind: Frame['kind'], start: number, owner?: OpenSwitch): Position {
    this.frames.push(this.frame)
    this.frame = { kind, start, owner, conditions: 0, inLabel: false }
    return 'expression'
  }

  private pop(): Frame {
    const { frame } = this
    this.frame = this.frames.pop() ?? frame
    return frame
  }
}
