// How a variant and a case read in a hover or beside a completion: as the user declared them.
import type TypeScript from 'typescript'
import { companionSuffix } from '../../diagnostics/wording.js'
import { casesOf, fieldCount, type Space } from '../../check/members.js'
import type { MemberView } from '../../check/types.js'
import type { Field as DeclaredField } from '../../syntax/model.js'
import { slice } from '../../text/span.js'
import { isIdentifierName, singleQuote } from '../../text/spelling.js'
import type { Call, Editor } from './editor.js'
import { type Documented } from './names.js'
import { casesIn, type Variant, type VariantCase } from './variants.js'

export interface Description extends Required<Documented> {
  readonly kind: TypeScript.ScriptElementKind
}

interface Field {
  readonly label: string | undefined
  readonly type: string
}

const shownCases = 20

/** Lowering calls the fields that have no label `p`, or `p1`, `p2` and so on. */
const writtenLabel = (name = 'p'): string | undefined => (/^p\d*$/.test(name) ? undefined : name)

/** Undefined for a value case. */
function fieldsOf(editor: Editor, { member }: VariantCase, call?: Call): Field[] | undefined {
  if (!editor.ts.isMethodDeclaration(member)) return undefined
  const parameters =
    call?.parameters ??
    member.parameters.map(({ name }) => ({
      name: name.getText(),
      type: editor.declaredTypeOf(name)?.describe() ?? 'any',
    }))
  return parameters.map(({ name, type }) => ({ label: writtenLabel(name), type }))
}

/** The fields of a case as a subject has it: with its type arguments, and of any `{ case, p }`. */
export function matchedFields(editor: Editor, member: MemberView, name: string): Field[] {
  const payload = member.property('p')
  const count = fieldCount(member)
  if (!payload || count === 0) return []
  const [tuple] = payload.members()
  if (count > 1 && tuple?.kind === 'array') {
    return tuple.leading.map((type, index) => ({
      label: writtenLabel(tuple.labels?.()[index]),
      type: type.describe(),
    }))
  }
  const [declared] = casesIn(editor, [member], name)
  return [{ label: declared && fieldsOf(editor, declared)?.[0]?.label, type: payload.describe() }]
}

const spellField = ({ label, type }: Field): string => (label ? `${label}: ${type}` : type)

export const spellFields = (fields: readonly Field[] | undefined): string =>
  fields ? `(${fields.map(spellField).join(', ')})` : ''

const spellName = (name: string): string => (isIdentifierName(name) ? name : singleQuote(name))

function withParameters(
  { name, type }: Variant,
  spell: (parameter: TypeScript.TypeParameterDeclaration) => string,
): string {
  return type.typeParameters ? `${name}<${type.typeParameters.map(spell).join(', ')}>` : name
}

export const undocumented = (kind: TypeScript.ScriptElementKind, text: string): Description => ({
  kind,
  displayParts: [{ text, kind: 'text' }],
  documentation: [],
  tags: [],
})

function describe(
  editor: Editor,
  name: TypeScript.Node,
  kind: TypeScript.ScriptElementKind,
  text: string,
): Description {
  const { documentation, tags } = editor.docComment(name)
  return {
    ...undocumented(kind, text),
    documentation,
    tags: tags.filter((tag) => tag.name !== 'variant'),
  }
}

export function describeVariant(editor: Editor, variant: Variant): Description {
  const cases = [...variant.cases.values()]
  const lines = cases
    .slice(0, shownCases)
    .map((each) => `case ${spellName(each.name)}${spellFields(fieldsOf(editor, each))}`)
  if (cases.length > shownCases) lines.push(`// and ${cases.length - shownCases} more`)
  const header = `variant ${withParameters(variant, (each) => each.getText())} {`
  const text = [header, ...lines.map((line) => `    ${line}`), '}'].join('\n')
  return describe(editor, variant.type.name, editor.ts.ScriptElementKind.enumElement, text)
}

/** @param call the signature of a call of the case, which has that call's type arguments */
export function describeCase(editor: Editor, found: VariantCase, call?: Call): Description {
  const { variant, name, member } = found
  const access = isIdentifierName(name) ? `.${name}` : `[${singleQuote(name)}]`
  const result = call?.result ?? withParameters(variant, (each) => each.name.text)
  const text = `(case) ${variant.name}${access}${spellFields(fieldsOf(editor, found, call))}: ${result}`
  return describe(editor, member.name!, editor.ts.ScriptElementKind.enumMemberElement, text)
}

/** A case in a pattern. One that no variant declares, as of `makeEnum`, has only its type to show. */
export function describeMatched(
  editor: Editor,
  space: Space,
  name: string,
): Description | undefined {
  const [declared] = casesIn(editor, space, name)
  if (declared) return describeCase(editor, declared)
  const [member] = casesOf(space).byName.get(name) ?? []
  if (!member) return undefined
  const text = `(case) ${spellName(name)}${spellFields(matchedFields(editor, member, name))}`
  return undocumented(editor.ts.ScriptElementKind.enumMemberElement, text)
}

export function describeField(
  { ts }: Editor,
  text: string,
  { label, type }: DeclaredField,
): Description {
  const written = type.map((part) => (typeof part === 'string' ? part : slice(text, part))).join('')
  const kind = ts.ScriptElementKind.memberVariableElement
  return undocumented(kind, `(field) ${label?.text}: ${written}`)
}

/** `Shape.scale(this: Shape, by: number)` without the parameter that lowering gave the method. */
export function withoutOwnThis(
  parts: TypeScript.SymbolDisplayPart[],
): TypeScript.SymbolDisplayPart[] {
  const owner = parts.findIndex(({ text }) => companionSuffix.test(text))
  const name = parts.findIndex(({ kind }) => kind === 'methodName')
  const start = parts.findIndex(({ kind, text }) => kind === 'parameterName' && text === 'this')
  if (owner < 0 || name < owner || start < name) return parts
  const textOf = (list: typeof parts): string =>
    list.map(({ text }) => text.replace(companionSuffix, '')).join('')
  const type = parts.slice(owner, name - 1)
  const end = start + 3 + type.length
  if (textOf(parts.slice(start, end)) !== `this: ${textOf(type)}`) return parts
  const next = parts[end]?.text
  if (next !== ',' && next !== ')') return parts
  return parts.toSpliced(start, end - start + (next === ',' ? 2 : 0))
}
