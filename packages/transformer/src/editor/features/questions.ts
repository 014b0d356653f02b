import type TypeScript from 'typescript'
import { offsetsToAsk } from '../constructs.js'
import type { Editor } from './editor.js'
import { keyAt, type MatchedKey } from '../pattern-types.js'

/** A place in the text that TypeScript sees. */
export interface Question {
  readonly fileName: string
  readonly offset: number
  /** Whether it is the cursor's own text, so that the range in an answer can be moved back. */
  readonly isKept: boolean
}

/** Where to ask TypeScript about the name at a cursor, the best first. */
export function questionsAt(editor: Editor, fileName: string, cursor: number): Question[] {
  const lowered = editor.lowered(fileName)
  const offsets = offsetsToAsk(lowered, cursor)
  // Lowered code never reads the `gap` of `{ gap: _ }`.
  const key = offsets.length === 0 ? keyAt(editor.document(fileName), cursor) : undefined
  if (key) {
    return declaredNames(editor, key).map((name) => ({
      fileName: name.getSourceFile().fileName,
      offset: name.getStart(),
      isKept: false,
    }))
  }
  return offsets.map((offset) => ({
    fileName,
    offset,
    isKept: !lowered || lowered.map.segmentAt(offset)?.kind === 'kept',
  }))
}

/** Where the property that a key stands for is declared. */
export const declaredNames = (editor: Editor, { key, space }: MatchedKey): TypeScript.Node[] =>
  space
    .flatMap((member) => editor.declarationsAt(member.declarationsOf?.(key.text)))
    .map((each) => each.name ?? each)
