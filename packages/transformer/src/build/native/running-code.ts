// TypeScript 7 takes no transformer, so the JavaScript of a file with omissions comes from a second
// program, which has the text that runs in the place of the text that was checked.
import { retargetOutput } from '../../text/emitted-maps.js'
import { withoutOmissions } from '../../text/omissions.js'
import type { Sync } from './api.js'
import type { Subject } from './incremental.js'
import type { Source } from './sources.js'

export const hasOmissions = (source: Source | undefined): source is Source =>
  !!source?.isLowered && source.lowered!.omissions.length > 0

/** The JavaScript of these files, with its maps led back to the user's text. */
export function emitRunningCode(
  { session, snapshot, program }: Subject,
  sources: readonly Source[],
): Sync.EmitOutput['outputFiles'] {
  if (sources.length === 0) return new Map()
  const texts = new Map(sources.map((each) => [each.fileName, withoutOmissions(each.lowered!)]))
  const running = snapshot.update({
    fileSystem: session.native.fs.createFileSystemLayer(
      [...texts].map(([name, { code }]) => [name, code] as const),
    ),
    fileNotifications: { changed: [...texts.keys()] },
    ensurePrograms: true,
  })
  try {
    const { outputFiles } = running.getProgram(program.id)!.getJavaScriptEmit([...texts.keys()])
    return new Map(
      [...outputFiles].map(([name, output]) => [
        name,
        {
          ...output,
          text: retargetOutput(name, output.text, () => texts.get(output.sourceFileName!)),
        },
      ]),
    )
  } finally {
    running.dispose()
  }
}
