// The protocol gives a signature as one text, where the features expect its parts.
import type TypeScript from 'typescript'
import type { MarkupContent } from 'vscode-languageserver-protocol'

export const markupText = (content: string | MarkupContent | undefined): string =>
  typeof content === 'object' ? content.value : (content ?? '')

export function displayParts(signature: string): TypeScript.SymbolDisplayPart[] {
  const words = signature.match(/[\p{ID_Continue}$]+|[^]/gu) ?? []
  const isMethod = signature.startsWith('(method)')
  const method = words.findIndex(
    (_, at) => isMethod && words[at - 1] === '.' && /^[(<]$/.test(words[at + 1] ?? ''),
  )
  return words.map((text, at) => ({
    text,
    kind: at === method ? 'methodName' : text === 'this' ? 'parameterName' : 'text',
  }))
}
