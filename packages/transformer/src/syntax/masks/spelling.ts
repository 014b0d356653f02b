// What a non-standard spelling must provide to be masked as a standard one. A guess, made from
// tokens, may be wrong: the tree of the masked text confirms or refutes it.
import type TypeScript from 'typescript'
import { Edits, mark } from '../../text/edits.js'
import type { SpanMap } from '../../text/span-map.js'
import type { Path, Tree } from '../tree.js'
import type { Sites } from './sites.js'
import type { Tokens } from './tokens.js'

export interface Spelling {
  guess(tokens: Tokens, sites: Sites, learnt: Learnt): Guess[]
  /**
   * Whether the tree bears a guess out. Notes in `found` the node that stands for the spelling.
   *
   * @param path the nodes around the guess's keyword
   */
  judge(
    ts: typeof TypeScript,
    path: Path,
    found: MaskedNodes,
    guess: Guess,
  ): 'holds' | 'fails' | Retry
}

/** The guess is right, and needs another mask. `inBlock` is for a switch that ends a block. */
export type Retry = 'retry' | 'inBlock'

export interface Guess {
  readonly spelling: Spelling
  /** The keyword's offset in the user's text. */
  readonly offset: number
  /** Makes the edits, except at the keyword's start. */
  readonly mask: (edits: Edits) => void
  /** Whether the mask parses whether or not the guess is right, so that the tree can settle it. */
  readonly isDoubtful?: boolean
  /** Whether it takes a switch for the value of an arm. */
  readonly isArm?: boolean
}

/** What an earlier parse has shown. */
export interface Learnt {
  /** By the offset of the guess. */
  readonly retried: ReadonlyMap<number, Retry>
  /** The first tree, if it has errors. */
  readonly broken: Tree | undefined
}

/** What the masks stand for. */
export interface MaskedNodes {
  /** The classes that the user wrote as `variant`. */
  readonly keywordVariants: Set<TypeScript.Node>
  /** The type literals that hold the cases of one `case` member. */
  readonly caseLists: Set<TypeScript.Node>
  /** The functions that wrap a switch expression. */
  readonly wrappers: Set<TypeScript.Node>
  /** Each `instanceof` that stands for `is`, and each statement that stands for a `const` with a pattern. */
  readonly singles: Path[]
  /** Each `void` that stands for `try`. */
  readonly tries: Path[]
}

/** Also finds where the keyword of each guess lands in the masked text. */
export function applyMasks(
  text: string,
  guesses: readonly Guess[],
): { code: string; map: SpanMap; landed: Map<number, number> } {
  // A wrong guess may contradict a right one.
  const edits = new Edits(text, true)
  const landed = new Map<number, number>()
  for (const guess of guesses) guess.mask(edits)
  for (const { offset } of guesses) {
    edits.insert(
      offset,
      mark((at) => landed.set(offset, at)),
    )
  }
  return { ...edits.apply(), landed }
}
