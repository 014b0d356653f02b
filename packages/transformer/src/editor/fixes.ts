// The quick fixes for Casework's own errors.
import type TypeScript from 'typescript'
import { printCase } from '../check/coverage/printing.js'
import { catalogue, type Problem, type ProblemName } from '../diagnostics/catalogue.js'
import type { LoweredFile } from '../lower/lower-file.js'
import { type Span, spanOf } from '../text/span.js'
import { labelBefore, patternsAt, switchAt } from './constructs.js'
import { withOwnLines } from './file-style.js'
import { addLabels } from './missing-cases.js'

const { notExhaustive, unreachable, noSuchCase } = catalogue

const fixable: readonly ProblemName[] = [
  'notExhaustive',
  'unreachable',
  'noSuchCase',
  'bindingNamedLikeCase',
  'comparedWithVariant',
  'misreadBinding',
  'typeHasNoCases',
  'casePatternOnTagged',
  'valueCaseWithShared',
  'tryOnPromise',
  'partlyAbsent',
  'hidingBinding',
  'sharedCaseName',
  'swappedField',
  'wholePayload',
  'bitwiseLabel',
  'testAsLabel',
]
export const fixableCodes = fixable.map((name) => catalogue[name].code)

export const missingCasesId = 'caseworkAddMissingCases'

interface Named {
  readonly fixName: string
  readonly description: string
}

interface Edit {
  readonly span: Span
  readonly newText: string
}

export interface Fix extends Named {
  readonly edits: readonly Edit[]
}

/** The likeliest first. */
export function fixesFor(
  lowered: LoweredFile | undefined,
  problem: Problem,
  format: TypeScript.FormatCodeSettings,
): Fix[] {
  const { rewrite } = problem
  const single = singleEdit(lowered, problem, format)
  const edits = rewrite?.edits.map(({ span, text }) => ({ span, newText: text })) ?? []
  return [
    ...(rewrite
      ? [{ fixName: 'caseworkRewritePattern', description: rewrite.description, edits }]
      : []),
    ...(single
      ? [{ fixName: single.fixName, description: single.description, edits: [single] }]
      : []),
  ]
}

function singleEdit(
  lowered: LoweredFile | undefined,
  { code, span, fixes = [] }: Problem,
  format: TypeScript.FormatCodeSettings,
): (Named & Edit) | undefined {
  const [spelling] = fixes
  if (lowered && code === unreachable.code) return removal(lowered, span)
  if (spelling === undefined) return undefined
  if (lowered && code === notExhaustive.code) {
    const description =
      fixes.length === 1 ? `Add the missing case '${spelling}'` : 'Add the missing cases'
    const edit = addLabels(lowered.text, switchAt(lowered, span.start)!, fixes, format)
    return { fixName: missingCasesId, description, ...edit }
  }
  if (lowered && code === noSuchCase.code) return respelling(lowered, span, spelling)
  return {
    fixName: 'caseworkRewritePattern',
    description: `Change to '${spelling}'`,
    span,
    newText: spelling,
  }
}

/** The right name may need a dot or quotes that the wrong one did not. */
function respelling(lowered: LoweredFile, span: Span, name: string): (Named & Edit) | undefined {
  const pattern = patternsAt(lowered, span.start).findLast(({ kind }) => kind === 'case')
  if (pattern?.kind !== 'case') return undefined
  const head = printCase(name, ['_'], true).slice(0, -'(_)'.length)
  const fix = { fixName: 'caseworkRespellCase', description: `Change spelling to '${name}'` }
  if (!head.startsWith("'") && lowered.text[span.start - 1] === '.')
    return { ...fix, span, newText: name }
  const list = head.startsWith("'") && !pattern.fields ? '()' : ''
  const end = pattern.fields ? lowered.text.indexOf('(', span.end) : pattern.span.end
  return { ...fix, span: spanOf(pattern.span.start, end), newText: head + list }
}

/** Takes out one alternative, one of the labels of a body, or a whole arm. */
function removal(lowered: LoweredFile, span: Span): (Named & Edit) | undefined {
  const found = labelBefore(lowered, span.start)
  if (!found) return undefined
  const { text } = lowered
  const { arm, label } = found
  const fix = {
    fixName: 'caseworkRemoveLabel',
    description: 'Remove the unreachable label',
    newText: '',
  }
  if (span.end - span.start < label.pattern.span.end - label.pattern.span.start) {
    const before = /\s*\|\s*$/.exec(text.slice(label.span.start, span.start))?.[0]
    const after = /^\s*\|\s*/.exec(text.slice(span.end, label.span.end))?.[0]
    const description = 'Remove the unreachable alternative'
    if (before) return { ...fix, description, span: spanOf(span.start - before.length, span.end) }
    if (after) return { ...fix, description, span: spanOf(span.start, span.end + after.length) }
    if (label.pattern.kind !== 'as' || label.pattern.pattern.kind === 'or') return undefined
  }
  const end = arm.labels.length > 1 ? label.span.end : arm.body.end
  const spaces = /^[ \t]*/.exec(text.slice(end))![0]
  return { ...fix, span: withOwnLines(text, spanOf(label.span.start, end + spaces.length)) }
}
