import type { FileTypes } from '../check/types.js'
import type { LoweredFile } from '../lower/lower-file.js'
import type { Tree } from '../syntax/tree.js'

/** One file, as all that knows about patterns sees it, whichever language server holds it. */
export interface Document {
  /** The user's text. */
  readonly text: string
  /** Undefined for a file that the compiler sees as the user wrote it. */
  readonly lowered: LoweredFile | undefined
  /** The tree of the text that the compiler sees. */
  readonly tree: Tree
  readonly types: FileTypes
}
