// What a non-standard spelling must provide to be masked as a standard one. A guess, made from
// tokens, may be wrong, in a comment for one: the tree of the masked text confirms or refutes it.
import type TypeScript from 'typescript'
import { Edits, mark } from '../../text/edits.js'
import type { SpanMap } from '../../text/span-map.js'
import type { Path, Tree } from '../tree.js'
import type { Tokens } from './tokens.js'

export interface Spelling {
  /**
   * - `first`: guessed from the start
   * - `onErrors`: guessed only if the first masks leave syntax errors
   * - `eachRound`: as `onErrors`, and again whenever a guess is withdrawn, as it builds on the others
   */
  readonly when: 'first' | 'onErrors' | 'eachRound'
  guess(tokens: Tokens, round: Round): Guess[]
  /**
   * Whether the tree bears a guess out. Notes in `found` the node that stands for the spelling.
   * `retry` keeps the guess, and asks for a round in which it is among `retried`.
   *
   * @param path the nodes around the guess's keyword
   */
  judge(ts: typeof TypeScript, path: Path, found: MaskedNodes): 'holds' | 'fails' | 'retry'
}

export interface Guess {
  readonly spelling: Spelling
  /** The keyword's offset in the user's text. */
  readonly offset: number
  /** Makes the edits, except at the keyword's start. */
  readonly mask: (edits: Edits) => void
}

/** What the rounds so far have learnt. */
export interface Round {
  /** The standing guesses of the spellings that are listed before this one. */
  readonly earlier: readonly Guess[]
  /** The offsets of the guesses that were withdrawn. */
  readonly refuted: ReadonlySet<number>
  /** Those of the guesses that are to be masked anew, each with the nodes that were around it. */
  readonly retried: ReadonlyMap<number, Path>
  /** The tree under the first masks, once that has shown errors. */
  readonly broken: Tree | undefined
  readonly parse: (text: string) => TypeScript.SourceFile
}

/** What the masks stand for. */
export interface MaskedNodes {
  /** The classes that the user wrote as `variant`. */
  readonly keywordVariants: Set<TypeScript.Node>
  /** The type literals that hold the cases of one `case` member. */
  readonly caseLists: Set<TypeScript.Node>
  /** The functions that wrap a switch expression. */
  readonly wrappers: Set<TypeScript.Node>
  /** Each `instanceof` that stands for `is`, and each `if` that stands for `const ... else`. */
  readonly singles: Path[]
}

/** Also finds where the keyword at each of `offsets` lands in the masked text. */
export function applyMasks(
  text: string,
  guesses: readonly Guess[],
  offsets: readonly number[],
): { code: string; map: SpanMap; landed: Map<number, number> } {
  // A wrong guess may contradict a right one.
  const edits = new Edits(text, true)
  const landed = new Map<number, number>()
  for (const guess of guesses) guess.mask(edits)
  for (const offset of offsets) {
    edits.insert(
      offset,
      mark((at) => landed.set(offset, at)),
    )
  }
  return { ...edits.apply(), landed }
}
