import type { SourceFile } from 'typescript'
import { contains, type Span } from '../../text/span.js'
import type { Snapshot } from '../project/snapshot.js'
import { Changes } from './changes.js'
import { keepComments } from './comments.js'
import { editImports } from './imports.js'
import { render, type Edit } from './render.js'
import { userText } from './user-text.js'

/**
 * The project after the changes, with the imports of each file that they touch brought up to date.
 *
 * @example
 * const next = applyChanges(snapshot, [shape, result])
 */
export function applyChanges(snapshot: Snapshot, all: readonly Changes[]): Snapshot {
  const files = [...new Set(all.flatMap((changes) => [...changes.files.keys()]))]
  return snapshot.with(
    new Map(files.map((file) => [file.fileName, applyToFile(snapshot, file, all)])),
  )
}

function applyToFile(snapshot: Snapshot, file: SourceFile, all: readonly Changes[]): string {
  const { text, comments, literals } = userText(snapshot.ts, file)
  const parts = all.flatMap((changes) => changes.files.get(file) ?? [])
  const keptBy = (edits: readonly Edit[]): ((span: Span) => boolean) => {
    const { kept } = render(text, edits)
    return ({ start }) => kept.some((span) => contains(span, start))
  }

  const ownEdits = parts.flatMap(({ edits }) => edits)
  const importing = new Changes(snapshot)
  const wanted = parts.flatMap(({ imports }) => imports)
  editImports(importing, file, wanted, keptBy(ownEdits))

  const edits = [...(importing.files.get(file)?.edits ?? []), ...ownEdits]
  const isKept = keptBy(edits)
  const copied = parts.flatMap(({ copiedComments }) => copiedComments)
  const dropped = comments.filter(
    (comment) => !isKept(comment) && !copied.some((span) => contains(span, comment.start)),
  )
  return render(text, keepComments(text, edits, dropped), literals).text
}
