// `s is Shape.point` reads well, but a case is no type. TypeScript's own error speaks of namespaces.
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { slice, type Span, spanOf } from '../text/span.js'
import { casesOf } from './members.js'
import { printTag, taggedMember } from './tagged.js'
import type { FileTypes } from './types.js'

/** "'Shape' only refers to a type, but is being used as a namespace here." */
export const typeAsNamespace = 2702

/** @param owner where TypeScript reports that, in `code` */
export function checkCaseAsType(code: string, owner: Span, types: FileTypes): Problem | undefined {
  const [dotted, name] =
    /^\.([\p{ID_Continue}$]+)/u.exec(code.slice(owner.end, owner.end + 200)) ?? []
  const variant = slice(code, owner)
  const space = (name && types.typeNamed(variant, owner.start)?.members()) || []
  const key = casesOf(space).byName.has(name!) ? 'case' : taggedMember(space, name!)?.key
  if (key === undefined) return undefined
  const [typeArguments = ''] =
    /^<[^<>\n]*(?:<[^<>\n]*>[^<>\n]*)*>/.exec(
      code.slice(owner.end + dotted!.length, owner.end + 400),
    ) ?? []
  const span = spanOf(owner.start, owner.end + dotted!.length + typeArguments.length)
  const spelling = `Extract<${variant}${typeArguments}, { ${printTag(key, name!)} }>`
  return problem('caseAsType', span, variant + dotted, spelling)
}
