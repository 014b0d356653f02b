// Lowered code keeps the user's line numbers, and so crowds its statements onto few lines. This lays
// them out again. It breaks a line only after `{`, `;` or a label and before `}`, which changes nothing.
import { startsLine } from '../../../text/lines.js'
import type { Span } from '../../../text/span.js'
import { continuesLine } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import type { Source } from './source.js'

interface Line {
  readonly indent: string
  readonly parts: Part[]
  /** The first token, or the first character of the user's text. */
  readonly first: string
  readonly comments: Part[]
  needsSemicolon?: boolean
  hasArtefact?: boolean
}

interface Bracket {
  readonly kind: 'block' | 'switch' | 'inline'
  readonly indent: string
}

const tokens = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\s+|[{}();:]|[^\s"'{}();:]+/g

export class Printer {
  readonly #lines: Line[] = []
  readonly #open: Bracket[] = []
  /** A line that has ended may still be continued, by the `)` of `})` or the `{` after a label. */
  #ended: 'no' | 'yes' | 'unless )' | 'unless {' = 'yes'
  #space = false
  #previous = ''
  #opensSwitch = false
  #lastOfUser: Line | undefined

  constructor(
    private readonly source: Source,
    private readonly indent: string,
  ) {}

  generated(text: string, isArtefact: boolean): void {
    for (const [token] of text.matchAll(tokens)) {
      if (token.trim() === '') {
        this.#space = true
        continue
      }
      this.#token(token)
      this.#previous = token
      if (isArtefact) this.#line.hasArtefact = true
    }
  }

  /** A subject or a guard. */
  expression(span: Span): void {
    this.#add(this.source.text.charAt(span.start), (indent) => this.source.moved(span, indent))
    this.#previous = ''
  }

  /** All or a piece of an arm's body. */
  body(span: Span, body: Span, isStatement: boolean): void {
    const { source } = this
    if (span.start === body.start && isStatement) this.#ended = 'yes'
    this.#add(source.text.charAt(span.start), (to) => ({
      ...span,
      indent: [source.indentOf(body), to],
    }))
    this.#previous = ''
    this.#lastOfUser = this.#line
    if (span.end === body.end && (isStatement || source.text[span.end - 1] === ';'))
      this.#ended = 'yes'
  }

  /** What stands for a `break` in a body. */
  insideBody(text: string, body: Span, replaced: Span): void {
    if (replaced.start === body.start) this.#ended = 'yes'
    this.#add('b', () => text)
    this.#lastOfUser = this.#line
  }

  /** What lies between labels and bodies. */
  comments(span: Span): void {
    const { source } = this
    for (const comment of source.commentsIn(span)) {
      const owner =
        !startsLine(source.text, comment.start) && (this.#lastOfUser ?? this.#lines.at(-1))
      if (owner) owner.comments.push(' ', comment)
      else {
        this.#ended = 'yes'
        this.#add('/*', (indent) => source.moved(comment, indent))
        this.#ended = 'yes'
      }
    }
    this.#lastOfUser = undefined
  }

  finish(): Part[] {
    const { semicolon } = this.source.written.layout
    return this.#lines.flatMap((line, index) => {
      const next = this.#lines.slice(index + 1).find(({ first }) => first !== '/*')
      const wouldContinue = continuesLine(next?.first ?? '')
      return [
        index > 0 ? `\n${line.indent}` : '',
        line.hasArtefact
          ? `// @ts-ignore: narrowing cannot follow this pattern\n${line.indent}`
          : '',
        ...line.parts,
        line.needsSemicolon ? (wouldContinue ? ';' : semicolon) : '',
        ...line.comments,
      ]
    })
  }

  get #line(): Line {
    // Nothing asks before a first token has started a line.
    return this.#lines.at(-1)!
  }

  #token(token: string): void {
    const top = this.#open.at(-1)
    const isInline = top?.kind === 'inline'
    if (token === ';' && !isInline) {
      this.#line.needsSemicolon = true
      this.#ended = 'yes'
    } else if (token === '}' && !isInline) {
      if (this.#ended === 'no' && !/^[{:]$/.test(this.#previous)) this.#line.needsSemicolon = true
      this.#ended = 'yes'
      this.#add(token, () => token, this.#open.pop()?.indent)
      this.#ended = 'unless )'
    } else {
      const { quote } = this.source.written.layout
      this.#add(token, () => (/^"[^\\]*"$/.test(token) ? quote(token.slice(1, -1)) : token))
      if (token === 'switch') this.#opensSwitch = true
      else if (token === '(' || token === '{') this.#openBracket(token)
      else if (token === ')' || token === '}') this.#open.pop()
      else if (token === ':' && top?.kind === 'switch' && isLabel(this.#line.first))
        this.#ended = 'unless {'
    }
  }

  #openBracket(token: string): void {
    const { indent } = this.#line
    if (token === '(' || /^([(=,]|const|return)$/.test(this.#previous)) {
      return void this.#open.push({ kind: 'inline', indent })
    }
    this.#open.push({ kind: this.#opensSwitch ? 'switch' : 'block', indent })
    this.#opensSwitch = false
    this.#ended = 'yes'
  }

  #add(first: string, part: (indent: string) => Part, indent = this.#indentFor(first)): void {
    const continues = this.#ended === 'no' || this.#ended === `unless ${first}`
    if (!continues) this.#lines.push({ indent, parts: [], first, comments: [] })
    else if (this.#space) this.#line.parts.push(' ')
    this.#line.parts.push(part(this.#line.indent))
    this.#ended = 'no'
    this.#space = false
  }

  #indentFor(first: string): string {
    const { step } = this.source.written.layout
    const block = this.#open.findLast(({ kind }) => kind !== 'inline')
    if (!block) return this.indent
    const isInClause = block.kind === 'switch' && !isLabel(first) && first !== '/*'
    return block.indent + step + (isInClause ? step : '')
  }
}

const isLabel = (token: string): boolean => token === 'case' || token === 'default'
