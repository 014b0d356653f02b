import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'
import { Lines } from './lines.js'
import type { SpanMap } from './span-map.js'

/** A version 3 source map. */
export interface SourceMap {
  version: 3
  file?: string
  sourceRoot?: string
  sources: string[]
  sourcesContent?: (string | null)[]
  names: string[]
  mappings: string
}

/** A generated text, the text that it came from, and the map between them. */
export interface Mapped {
  readonly text: string
  readonly code: string
  readonly map: SpanMap
  /** The user's name for each variable of `code` that has another. */
  readonly renamed?: ReadonlyMap<string, string> | undefined
}

const word = /[\p{ID_Continue}$]+/uy
const tokens = /[\p{ID_Continue}$]+|\S/gu

/** A source map from generated text to its source, with an entry for every token. */
export function createSourceMap({ text, code, map, renamed }: Mapped, fileName: string): SourceMap {
  const names: string[] = []
  const sourceLines = new Lines(text)
  const generatedLines = new Lines(code)
  const mappings = generatedLines.starts.map((): SourceMapSegment[] => [])
  for (const { index, 0: token } of code.matchAll(tokens)) {
    const generated = generatedLines.locate(index)
    const source = sourceLines.locate(map.toSource(index))
    const entry: SourceMapSegment = [generated.column, 0, source.line, source.column]
    const name = renamed?.get(token)
    if (name !== undefined) entry.push(indexIn(names, name))
    mappings[generated.line]!.push(entry)
  }
  return {
    version: 3,
    sources: [fileName],
    sourcesContent: [text],
    names,
    mappings: encode(mappings),
  }
}

const indexIn = (names: string[], name: string): number =>
  names.includes(name) ? names.indexOf(name) : names.push(name) - 1

/** Makes a map that leads into generated text lead on to the source of that text. */
export function retargetSourceMap(
  sourceMap: SourceMap,
  mappedSource: (source: string) => Mapped | undefined,
): SourceMap {
  const sources = sourceMap.sources.map((source): Target | undefined => {
    const mapped = mappedSource(source)
    return (
      mapped && {
        map: mapped.map,
        renamed: mapped.renamed,
        from: new Lines(mapped.code),
        to: new Lines(mapped.text),
      }
    )
  })
  const mappings = decode(sourceMap.mappings)
  const names = [...sourceMap.names]
  const retarget = (entry: SourceMapSegment): void => retargetEntry(entry, sources, names)
  for (const line of mappings) line.forEach(retarget)
  const sourcesContent = sourceMap.sourcesContent?.map(
    (own, index) => sources[index]?.to.text ?? own,
  )
  return {
    ...sourceMap,
    ...(sourcesContent && { sourcesContent }),
    names,
    mappings: encode(mappings),
  }
}

/** A generated text that a map leads into, and the source that it is to lead to. */
interface Target extends Pick<Mapped, 'map' | 'renamed'> {
  readonly from: Lines
  readonly to: Lines
}

function retargetEntry(
  entry: SourceMapSegment,
  targets: readonly (Target | undefined)[],
  names: string[],
): void {
  if (entry.length === 1) return
  const target = targets[entry[1]]
  if (!target) return
  const offset = target.from.offsetAt(entry[2], entry[3])
  const { line, column } = target.to.locate(sourceOffset(target, offset))
  entry[2] = line
  entry[3] = column
  if (!target.renamed?.size) return
  word.lastIndex = offset
  const name = target.renamed.get(word.exec(target.from.text)?.[0] ?? '')
  if (name !== undefined) entry[4 as number] = indexIn(names, name)
}

/** TypeScript maps the ends of nodes too, and the end of the user's text is not generated text. */
function sourceOffset({ map, from }: Target, offset: number): number {
  const endsUserText = map.endsVerbatim(offset) && /\S/.test(from.text.charAt(offset - 1))
  return endsUserText ? map.toSourceEnd(offset) : map.toSource(offset)
}
