// Turns the `Case` types of a union into the case lines of a variant.
import { indentAt } from '../../../text/lines.js'
import type { Node, TypeAliasDeclaration, TypeNode, TypeReferenceNode } from 'typescript'
import { hasModifier } from '../../../syntax/tree.js'
import { spanOf } from '../../../text/span.js'
import type { Changes } from '../../edits/changes.js'
import { keyOf, memberName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { userText } from '../../edits/user-text.js'
import { Refusal } from '../../refusal.js'
import type { ExportOf } from '../../project/libraries.js'
import { casesOf } from './case-types.js'
import { declarationOf, type RuntimeEnum, withoutBrackets } from './find.js'
import type { Style } from './labels.js'

export interface Folding {
  readonly changes: Changes
  readonly exportOf: ExportOf
  readonly source: RuntimeEnum
  readonly style: Style
  /** The indentation of the variant's cases and members. */
  readonly indent: string
  /** Whether a case that has a type name of its own gives its payload up to the variant. */
  readonly movesPayloads: boolean
}

interface Case {
  readonly name: string
  readonly payload: readonly Part[] | undefined
  readonly above?: readonly Part[]
  readonly beside?: readonly Part[]
}

/** A comment after such a type is about all of it, and not about its last case. */
export const isOneLine = (alias: Node): boolean => !alias.getText().includes('\n')

/** One line for each case, with the comments that stood around it. */
export function caseLines(folding: Folding): Part[][] {
  const { changes, source, style, indent } = folding
  const { ts } = changes
  const { alias, cases } = source
  const layout = changes.layout(alias)
  const { text, comments } = userText(ts, alias.getSourceFile())
  const parts = ts.isUnionTypeNode(cases) ? cases.types : [cases]

  let previousEnd = changes.excerpt(alias, cases.pos).start
  return parts.flatMap((part) => {
    const { start, end } = changes.excerpt(part)
    const above = comments
      .filter((comment) => comment.start >= previousEnd && comment.end <= start)
      .flatMap((each): Part[] => [
        { ...each, indent: [indentAt(text, each.start), indent] },
        `\n${indent}`,
      ])
    const trailing = ts.getTrailingCommentRanges(text, text[end] === ';' ? end + 1 : end) ?? []
    const isMidLine = /^\s*[|)]/.test(text.slice(trailing.at(-1)?.end ?? end).split('\n')[0] ?? '')
    const beside = isMidLine || isOneLine(alias) ? [] : trailing
    previousEnd = beside.at(-1)?.end ?? end

    return readCases(folding, withoutBrackets(changes.snapshot, part)).map((each, index) => [
      ...(index === 0 ? above : []),
      ...(each.above ?? []),
      `${style === 'keyword' ? 'case ' : ''}${memberName(each.name, layout)}(`,
      ...(each.payload ? [style === 'class' ? 'value: ' : '', ...each.payload] : []),
      `)${style === 'class' ? layout.semicolon : ''}`,
      ...(index === 0 ? beside.flatMap(({ pos, end }) => [' ', spanOf(pos, end)]) : []),
      ...(each.beside ?? []),
    ])
  })
}

function readCases(folding: Folding, type: TypeNode): Case[] {
  const { changes, movesPayloads } = folding
  const { ts, snapshot } = changes
  const written = readWritten(folding, type)
  if (written) return [written]
  const moved = movesPayloads && ts.isTypeReferenceNode(type) && moveNamedCase(folding, type)
  if (moved) return [moved]

  const all = casesOf(snapshot, snapshot.checker.getTypeFromTypeNode(type))
  if (
    !all ||
    !ts.isTypeReferenceNode(type) ||
    all.some(({ payload, hasOtherFields }) => !payload || hasOtherFields)
  ) {
    throw new Refusal(type, `${changes.textOf(type).split('\n')[0]} is not a Case type`)
  }
  const { quote } = changes.layout(type)
  return all.map(({ name, isEmpty }) => {
    if (isEmpty) return { name, payload: undefined }
    const one: Part[] =
      all.length > 1
        ? [`${changes.runtime(type, 'Cast', 'type')}<`, changes.excerpt(type), `, ${quote(name)}>`]
        : [changes.excerpt(type)]
    return { name, payload: [...one, `[${quote('p')}]`] }
  })
}

/** `Case<'name', Payload>`, or the same spelled out as an object type. */
function readWritten({ changes, exportOf, indent }: Folding, type: TypeNode): Case | undefined {
  const { ts } = changes
  let tag: TypeNode | undefined
  let payload: TypeNode | undefined
  if (ts.isTypeReferenceNode(type) && exportOf(type.typeName) === 'Case') {
    ;[tag, payload] = type.typeArguments ?? []
  } else if (ts.isTypeLiteralNode(type) && type.members.length === 2) {
    const fields = type.members.filter(ts.isPropertySignature).filter((each) => !each.questionToken)
    ;[tag, payload] = ['case', 'p'].map(
      (key) => fields.find(({ name }) => keyOf(ts, name) === key)?.type,
    )
    if (!payload) return undefined
  }
  if (!tag || !ts.isLiteralTypeNode(tag) || !ts.isStringLiteralLike(tag.literal)) return undefined
  const name = tag.literal.text
  if (!payload || (ts.isTypeReferenceNode(payload) && exportOf(payload.typeName) === 'Unit')) {
    return { name, payload: undefined }
  }
  // The closing brace shows how the lines of an object type are indented.
  const excerpt = changes.excerpt(payload)
  const isClosed = /\n\s*[}\]]$/.test(changes.textOf(payload))
  const from = indentAt(changes.source(type), isClosed ? excerpt.end : excerpt.start)
  return { name, payload: [{ ...excerpt, indent: [from, indent] }] }
}

/** `type Circle = Case<'circle', ...>` goes, or becomes `Cast<Shape, 'circle'>` if it is still needed. */
function moveNamedCase(folding: Folding, reference: TypeReferenceNode): Case | undefined {
  const { changes, source, indent } = folding
  const { ts, snapshot } = changes
  const named = declarationOf(snapshot, reference)
  if (!named || !ts.isTypeAliasDeclaration(named) || named.parent !== source.alias.parent)
    return undefined
  const namesOf = (alias: TypeAliasDeclaration): string[] =>
    (alias.typeParameters ?? []).map(({ name }) => name.text)
  const given = (reference.typeArguments ?? []).map((each: Node) => each.getText())
  const isNeeded =
    hasModifier(ts, named, ts.SyntaxKind.ExportKeyword) ||
    snapshot.referencesTo(named.name).length > 1
  if (given.join() !== namesOf(named).join()) return undefined
  const found = readWritten(folding, named.type)
  if (!found) return undefined

  if (isNeeded) {
    // `Ok<T>` is a case of `Result<T, never>`.
    const list = namesOf(source.alias).map((each) => (given.includes(each) ? each : 'never'))
    const whole = `${source.alias.name.text}${list.length > 0 ? `<${list.join(', ')}>` : ''}`
    const name = changes.layout(named).quote(found.name)
    changes.replace(named.type, `${changes.runtime(named, 'Cast', 'type')}<${whole}, ${name}>`)
    return found
  }
  changes.removeWithComments(named)
  return {
    ...found,
    above: changes.movedComments(named, indent),
    beside: changes.trailingComments(named),
  }
}
