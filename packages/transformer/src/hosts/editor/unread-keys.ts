// `{ gap: _ }` names a property that the lowered code never reads, so TypeScript cannot find it.
import type TypeScript from 'typescript'
import type { LoweredFile } from '../../lower/lower-file.js'
import type { ObjectPattern, Pattern } from '../../syntax/model.js'
import { partsOf } from '../../syntax/pattern-parts.js'
import { slice, type Span } from '../../text/span.js'
import type { Editor } from './editor.js'
import { withoutQuotes } from './positions.js'

const withParts = (pattern: Pattern): Pattern[] => [pattern, ...partsOf(pattern).flatMap(withParts)]

/** The keys of that kind in a file whose property is declared at one of `isFound`'s names. */
export function unreadKeys(
  editor: Editor,
  fileName: string,
  name: string,
  isFound: (declared: TypeScript.Node) => boolean,
): Span[] {
  const lowered = editor.lowered(fileName)
  if (!lowered?.text.includes(name)) return []
  return lowered.parsed.switches
    .flatMap(({ arms }) => arms.flatMap((arm) => arm.labels))
    .flatMap((label) => withParts(label.pattern))
    .flatMap((pattern) => {
      if (pattern.kind !== 'object') return []
      const property = pattern.properties.find(({ key }) => key.text === name)
      if (property?.pattern.kind !== 'wildcard') return []
      const isMeant = matchedTypes(editor, fileName, lowered, pattern)
        .flatMap((type) => type.getProperty(name)?.declarations ?? [])
        .some((each) => isFound(editor.ts.getNameOfDeclaration(each) ?? each))
      return isMeant ? withoutQuotes(lowered.text, property.key.span) : []
    })
}

/** The members of the value's type that the pattern's literals leave. */
function matchedTypes(
  editor: Editor,
  fileName: string,
  { code, map }: LoweredFile,
  pattern: ObjectPattern,
): TypeScript.Type[] {
  const { ts, checker } = editor
  const test = ' != null'
  const segment = map.segments.find(
    ({ source, generated }) => source === pattern.span && slice(code, generated).includes(test),
  )
  const node = segment && editor.nodeAt(fileName, code.indexOf(test, segment.generated.start) + 1)
  if (!node || !ts.isBinaryExpression(node.parent)) return []
  const whole = checker.getTypeAtLocation(node.parent.left)
  return (whole.isUnion() ? whole.types : [whole]).filter((member) =>
    pattern.properties.every(({ key, pattern: part }) => {
      const symbol = member.getProperty(key.text)
      const type = symbol && checker.getTypeOfSymbol(symbol)
      return part.kind !== 'literal' || !type?.isLiteral() || type.value === part.value
    }),
  )
}
