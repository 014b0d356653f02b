import { retargetSourceMap, type Mapped, type SourceMap } from './source-map.js'

const inlineMap =
  /(\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,)([\w+/=]+)(\s*)$/

/**
 * Makes the source map in a compiler's output lead to the user's text, be it a `.map` file or a
 * comment at the end of the code. Any other output is returned as it is.
 *
 * @param mappedSource the lowering of an entry of the map's `sources`, if it has one
 */
export function retargetOutput(
  fileName: string,
  content: string,
  mappedSource: (source: string) => Mapped | undefined,
): string {
  const retarget = (json: string): string =>
    JSON.stringify(retargetSourceMap(JSON.parse(json) as SourceMap, mappedSource))
  if (fileName.endsWith('.map')) return retarget(content)
  const start = content.lastIndexOf('//# sourceMappingURL=data:')
  if (start < 0) return content
  const comment = content
    .slice(start)
    .replace(inlineMap, (_, prefix: string, data: string, end: string) => {
      const json = retarget(Buffer.from(data, 'base64').toString('utf8'))
      return prefix + Buffer.from(json).toString('base64') + end
    })
  return content.slice(0, start) + comment
}

export const withInlineMap = (code: string, map: SourceMap): string =>
  `${code}//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`

/** The code up to the comment that holds its map, and that map. */
export function splitInlineMap(content: string): { code: string; map?: SourceMap } {
  const start = content.lastIndexOf('//# sourceMappingURL=data:')
  const [, , data] = (start >= 0 && inlineMap.exec(content.slice(start))) || []
  if (data === undefined) return { code: content }
  return {
    code: content.slice(0, start),
    map: JSON.parse(Buffer.from(data, 'base64').toString('utf8')),
  }
}
