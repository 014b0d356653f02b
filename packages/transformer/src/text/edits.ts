import { Hoisting, type HoistMark } from './hoisting.js'
import { lineBreaks } from './lines.js'
import type { Omission } from './omissions.js'
import { type Role, type Segment, SpanMap } from './span-map.js'
import { slice, type Span, spanOf } from './span.js'

/** Generated text, with what is known of where it came from. */
export type Code =
  | string
  | readonly Code[]
  | { readonly copy: Span }
  | { readonly name: string; readonly of: Span }
  | { readonly code: Code; readonly from?: Span | undefined; readonly role?: Role | undefined }
  | { readonly mark: (generatedOffset: number) => void }
  | { readonly hoist: HoistMark }
  | { readonly omitted: Code; readonly instead: string; readonly when: (() => boolean) | undefined }

/** Joins text and pieces: code`const ${copy(name)} = 1`. */
export const code = (strings: TemplateStringsArray, ...pieces: Code[]): Code => {
  const parts: Code[] = [strings[0]!]
  for (let index = 0; index < pieces.length; index++)
    parts.push(pieces[index]!, strings[index + 1]!)
  return parts
}

const isList = (piece: Code): piece is readonly Code[] => Array.isArray(piece)

export const join = (pieces: readonly Code[], separator: Code): Code =>
  pieces.map((piece, index) => (index === 0 ? piece : [separator, piece]))

/** The user's own text, which must hold no line break. */
export const copy = (span: Span): Code => ({ copy: span })

/** Text whose errors belong to `span`. */
export const from = (span: Span | undefined, piece: Code, role?: Role): Code => ({
  code: piece,
  from: span,
  role,
})

/** Learns the offset at which it lands. */
export const mark = (receive: (generatedOffset: number) => void): Code => ({ mark: receive })

/** Marks a statement, or a part of it that is to be written before the rest. */
export const hoist = (kind: HoistMark): Code => ({ hoist: kind })

/**
 * Text that only the type checker needs, which every host leaves out of what runs. It must be one of
 * the shapes that `program/omitting-transformer.ts` lists.
 *
 * @param when says whether it can be left out, once the whole file is lowered
 */
export const forChecker = (piece: Code, when?: () => boolean): Code => ({
  omitted: piece,
  instead: '',
  when,
})

/** Text that the checker needs in the place of a plainer spelling with the same meaning. */
export const insteadOf = (plain: string, piece: Code): Code => ({
  omitted: piece,
  instead: plain,
  when: undefined,
})

interface Edit {
  readonly span: Span
  readonly piece: Code
  /** Whether it is left out if another edit replaces the text that it starts in. */
  readonly yields: boolean
}

/** At one offset, insertions come first, and a word comes after the text that may take it along. */
const rank = ({ span, yields }: Edit): number => (span.start === span.end ? 0 : yields ? 2 : 1)

/**
 * Collects edits to one text. A replacement keeps the line breaks of what it replaces, and
 * generated text has none, so every line keeps its number.
 */
export class Edits {
  private readonly edits: Edit[] = []
  private readonly wrappings: { span: Span; before: Code; after: Code; isOuter: boolean }[] = []
  /** Set once anything is to be hoisted. */
  private comments: Span[] | undefined

  /** @param mayOverlap whether every edit yields to one that starts before it */
  constructor(
    private readonly text: string,
    private readonly mayOverlap = false,
  ) {}

  replace(span: Span, piece: Code): void {
    this.edits.push({ span, piece, yields: this.mayOverlap })
  }

  /** As `replace`, for a word that goes with the text around it if that is replaced. */
  replaceIfKept(span: Span, piece: Code): void {
    this.edits.push({ span, piece, yields: true })
  }

  /** Insertions at one offset keep their order, and come before a replacement that starts there. */
  insert(offset: number, piece: Code): void {
    this.replace(spanOf(offset), piece)
  }

  /** As `insert`, before the insertions that were made at this offset already. */
  insertFirst(offset: number, piece: Code): void {
    this.edits.unshift({ span: spanOf(offset), piece, yields: this.mayOverlap })
  }

  /**
   * Puts text around a span: inside what is inserted at its ends, and inside any longer or later wrapping.
   *
   * @param isOuter whether it goes around the later wrappings of the same span too
   */
  wrap(span: Span, before: Code, after: Code, isOuter = false): void {
    this.wrappings.push({ span, before, after, isOuter })
  }

  /** Allows `hoist`, and names comments that are to stay on their lines when the text around them waits. */
  keepInPlace(comments: readonly Span[]): void {
    this.comments = comments.toSorted((left, right) => left.start - right.start)
  }

  /** @throws Error if two edits overlap, and neither is meant to yield */
  apply(): { code: string; map: SpanMap; omissions: Omission[] } {
    const { text } = this
    const map = new SpanMap()
    const output: string[] = []
    const omissions: Omission[] = []
    let [length, isOmitting] = [0, false]

    const append = (added: string, source: Span, kind: Segment['kind'], role?: Role): void => {
      if (added === '') return
      output.push(added)
      length += added.length
      map.append(added.length, source, kind, role)
    }
    const hoisting = this.comments && new Hoisting(append, this.comments)
    const push = hoisting ? hoisting.push.bind(hoisting) : append
    /** Runs once the text before it is written. */
    const then = (action: () => void): void => (hoisting ? hoisting.then(action) : action())
    const write = (piece: Code, source: Span, role: Role | undefined): void => {
      if (typeof piece === 'string') push(piece, source, 'generated', role)
      else if (isList(piece)) {
        // Iterators are slow in code that has not been optimized yet, as this mostly has not.
        for (let index = 0; index < piece.length; index++) write(piece[index]!, source, role)
      } else if ('copy' in piece) push(slice(text, piece.copy), piece.copy, 'copy', role)
      else if ('name' in piece) push(piece.name, piece.of, 'name', role)
      else if ('mark' in piece) then(() => piece.mark(length))
      else if ('hoist' in piece) hoisting?.mark(piece.hoist)
      else if ('omitted' in piece) {
        if (isOmitting || !(piece.when?.() ?? true)) return write(piece.omitted, source, role)
        let start = 0
        then(() => (start = length))
        isOmitting = true
        write(piece.omitted, source, role)
        isOmitting = false
        then(() => length > start && omissions.push({ start, end: length, instead: piece.instead }))
      } else write(piece.code, piece.from ?? source, piece.role ?? role)
    }

    let position = 0
    const outerFirst = this.wrappings
      .toReversed()
      .sort(
        (left, right) =>
          left.span.start - right.span.start ||
          right.span.end - left.span.end ||
          Number(right.isOuter) - Number(left.isOuter),
      )
    const insertion = (offset: number, piece: Code): Edit => ({
      span: spanOf(offset),
      piece,
      yields: this.mayOverlap,
    })
    const ordered = [
      ...outerFirst.map(({ span, after }) => insertion(span.end, after)).reverse(),
      ...this.edits,
      ...outerFirst.map(({ span, before }) => insertion(span.start, before)),
    ].sort((left, right) => left.span.start - right.span.start || rank(left) - rank(right))
    for (const { span, piece, yields } of ordered) {
      if (span.start < position) {
        if (yields) continue
        throw new Error(`Two edits overlap, from offset ${span.start} to ${position}.`)
      }
      push(text.slice(position, span.start), spanOf(position, span.start), 'kept')
      write(piece, span, undefined)
      const breaks = slice(text, span).match(lineBreaks)
      // The space keeps a lone CR and a following LF from fusing into one break.
      if (breaks)
        (hoisting ? hoisting.pushBreaks.bind(hoisting) : append)(
          ` ${breaks.join(' ')} `,
          span,
          'generated',
        )
      position = span.end
    }
    push(text.slice(position), spanOf(position, text.length), 'kept')
    hoisting?.finish()
    return { code: output.join(''), map, omissions }
  }
}
