import type { SourceFile } from 'typescript'
import { lazy } from '../../lazy.js'
import { contains, type Span } from '../../text/span.js'
import type { Snapshot } from '../project/snapshot.js'
import { Changes, type FileChanges } from './changes.js'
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
  const byFile = new Map<SourceFile, FileChanges[]>()
  for (const [file, part] of all.flatMap(({ files }) => [...files])) {
    if (!byFile.get(file)?.push(part)) byFile.set(file, [part])
  }
  return snapshot.with(
    new Map(
      [...byFile].map(([file, parts]) => [file.fileName, applyToFile(snapshot, file, parts)]),
    ),
  )
}

function applyToFile(snapshot: Snapshot, file: SourceFile, parts: readonly FileChanges[]): string {
  const { text, comments, literals } = userText(snapshot.ts, file)
  const keptBy = (edits: readonly Edit[]): ((span: Span) => boolean) => {
    const kept = lazy(() => render(text, edits).kept)
    const isIn = (spans: readonly Span[], at: number): boolean =>
      spans.some((span) => contains(span, at))
    return ({ start }) => !isIn(edits, start) || isIn(kept(), start)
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
