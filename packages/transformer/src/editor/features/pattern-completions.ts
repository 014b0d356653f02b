// Completion in a pattern: the cases that are not covered yet, each with its fields.
import type TypeScript from 'typescript'
import { missingShapes } from '../../check/coverage/missing.js'
import { compareMembers } from '../../check/coverage/order.js'
import { printCase, printShape } from '../../check/coverage/printing.js'
import { alternativesOf, caseShape } from '../../check/coverage/shapes.js'
import { isUseful } from '../../check/coverage/usefulness.js'
import { casesOf } from '../../check/members.js'
import { isBindable, isIdentifierName } from '../../text/spelling.js'
import { describeMatched, matchedFields, spellFields, undocumented } from './descriptions.js'
import type { Editor } from './editor.js'
import { Names } from './names.js'
import { type PatternSite, patternSiteAt, withinBudget } from '../pattern-sites.js'
import { toTextSpan } from '../positions.js'

/** Marks our entries, for when the editor asks for the details of one. */
export const patternSource = 'CaseworkPattern/'

const mostOtherPatterns = 200

type Entry = TypeScript.CompletionEntry

const siteAt = (editor: Editor, fileName: string, cursor: number): PatternSite | undefined =>
  editor.options(fileName) && patternSiteAt(editor.document(fileName), cursor)

export function patternCompletions(
  editor: Editor,
  fileName: string,
  cursor: number,
  options: TypeScript.GetCompletionsAtPositionOptions | undefined,
): TypeScript.CompletionInfo | undefined {
  const site = siteAt(editor, fileName, cursor)
  if (!site) return undefined
  const text = editor.text(fileName)
  const isAfterDot = text[site.word.start - 1] === '.'
  const { constElement, memberVariableElement, string } = editor.ts.ScriptElementKind
  const named = (names: readonly string[], kind: Entry['kind']): Omit<Entry, 'sortText'>[] =>
    names.map((name) => ({ name, kind }))
  const isSnippet = !!options?.includeCompletionsWithSnippetText
  const cases = caseEntries(editor, fileName, site, text, isSnippet)
  const entries = site.string
    ? named(
        otherPatterns(site).flatMap((each) => /^'(.*)'$/.exec(each)?.[1] ?? []),
        string,
      )
    : site.keys
      ? named(site.keys, memberVariableElement)
      : isAfterDot && cases.length > 0
        ? cases
        : [...cases, ...named(isAfterDot ? constants(site) : otherPatterns(site), constElement)]
  return {
    isGlobalCompletion: false,
    isMemberCompletion: isAfterDot,
    // Below the top a new name is a binding, which no `,` or `)` may turn into a case.
    isNewIdentifierLocation: !site.isTop,
    defaultCommitCharacters: [],
    optionalReplacementSpan: toTextSpan(site.string ?? site.word),
    entries: entries.map((entry, index) => ({
      ...entry,
      kindModifiers: '',
      sortText: `10${String(index).padStart(4, '0')}`,
      source: patternSource,
    })),
  }
}

export function patternDetails(
  editor: Editor,
  fileName: string,
  cursor: number,
  name: string,
): TypeScript.CompletionEntryDetails {
  const site = siteAt(editor, fileName, cursor)
  const description =
    (site && describeMatched(editor, site.space, name)) ??
    undocumented(editor.ts.ScriptElementKind.constElement, name)
  return new Names(editor, fileName).documented({ ...description, name, kindModifiers: '' })
}

function caseEntries(
  editor: Editor,
  fileName: string,
  site: PatternSite,
  text: string,
  isSnippet: boolean,
): Omit<Entry, 'sortText'>[] {
  const { word, space, isTop } = site
  const isAfterDot = text[word.start - 1] === '.'
  const names = new Names(editor, fileName)
  const isTaken = takenNames(editor, site)
  const isOpen = (name: string): boolean => {
    const rivals = site.covered
      .flatMap(alternativesOf)
      .filter((each) => each.kind !== 'object' || (each.tag ?? name) === name)
    const rows = rivals.map((shape) => [shape])
    return withinBudget((budget) => isUseful(rows, [caseShape(name)], [space], budget), true)
  }

  return [...casesOf(space.toSorted(compareMembers)).byName]
    .filter(([name]) => isOpen(name) && (!isAfterDot || isIdentifierName(name)))
    .map(([name, [member]]) => {
      const fields = matchedFields(editor, member!, name)
      const bindings = fields.map(({ label }, index) =>
        label && isBindable(label) ? label : fields.length === 1 ? 'value' : `value${index + 1}`,
      )
      const hasList = text[word.end] === '('
      const escape = (part: string): string => (isSnippet ? part.replace(/[$}\\]/g, '\\$&') : part)
      const head = printCase(name, ['_'], true).slice(0, -'(_)'.length)
      const dot = isAfterDot
        ? ''
        : head.startsWith('.') || (isIdentifierName(name) && isTaken(name))
          ? '.'
          : ''
      const stops = bindings.map((each, index) =>
        isSnippet ? `\${${index + 1}:${escape(each)}}` : each,
      )
      const needsList = fields.length > 0 || head.startsWith("'") || (!isTop && !isAfterDot && !dot)
      const list = needsList && !hasList ? `(${stops.join(', ')})` : ''
      return {
        name,
        kind: editor.ts.ScriptElementKind.enumMemberElement,
        insertText: dot + escape(head.replace(/^\./, '')) + list,
        filterText: name,
        ...(isSnippet && { isSnippet }),
        ...(fields.length > 0 && { labelDetails: { detail: names.reword(spellFields(fields)) } }),
      }
    })
}

/** A first label needs a dot where its name alone would leave the switch an ordinary one. */
function takenNames(
  editor: Editor,
  { subject, isSettled }: PatternSite,
): (name: string) => boolean {
  if (isSettled || !subject) return () => false
  const isScript = !editor.ts.isExternalModule(subject.getSourceFile())
  return (name) => isScript || editor.hasValueInScope(name, subject) || /^\p{Lu}/u.test(name)
}

/** What is missing besides cases: `null`, `'north'`, `{ kind: 'a' }`, `[idle(), _]`. */
function otherPatterns({ covered, space, isTop }: PatternSite): string[] {
  const patterns = new Set<string>()
  withinBudget((budget) => {
    for (const shape of missingShapes(covered, space, budget)) {
      if (patterns.size === mostOtherPatterns) return
      for (const head of alternativesOf(shape)) {
        const isCase = head.kind === 'object' && head.tag !== undefined
        if (!isCase && head.kind !== 'anything') patterns.add(printShape(head, isTop))
      }
    }
  }, undefined)
  return [...patterns]
}

/** The members of the `Color` of `Color.`. */
const constants = ({ qualifier }: PatternSite): string[] =>
  (qualifier?.members() ?? [])
    .flatMap((member) => (member.kind === 'object' ? member.keys() : []))
    .filter(isIdentifierName)
