// What must come before a test reads a part of the subject.
import type { AccessPath } from '../match/paths.js'
import type { Test } from '../match/tree.js'
import { needsValue } from '../syntax/pattern-parts.js'
import { type Code, code } from '../text/edits.js'
import { elementFromEnd, nameArray } from './arrays.js'
import { hasProperty, primitivesWith } from './narrowing.js'
import { printPath } from './paths.js'
import type { Known, Printer } from './printer.js'
import { asCondition, checkerStep, type Step } from './steps.js'

/** TypeScript takes time in the fourth power of a reference's length, so a deep one starts anew at a copy. */
const longestReference = 8

/** Whether a test can read through `?.`, because it fails on `undefined`. */
export function failsOnUndefined(test: Test): boolean {
  switch (test.kind) {
    case 'equals':
      return test.pattern.kind === 'literal' && test.pattern.value !== undefined
    case 'passes':
      return test.pattern.test.kind !== 'equals'
    case 'either':
      // Otherwise each alternative sees to that itself.
      return test.branches.every(({ tests }) => tests.length > 0)
    case 'tag':
    case 'ofKind':
    case 'within':
    case 'present':
    case 'array':
    case 'length':
    case 'fail':
      return true
  }
}

/** @param mayChain whether `?.` may take the place of a test for `null` */
export function reach(printer: Printer, test: Test, known: Known, mayChain: boolean): Step[] {
  const { lowering, match, temporaries } = printer
  const steps: Step[] = []
  const valueAt =
    (path: AccessPath) =>
    (bracketed?: boolean): Code =>
      printPath(printer, path, known, bracketed)

  function open(
    holder: AccessPath,
    key: string,
    mayLackKey: boolean,
    needsPresence: boolean,
  ): void {
    if (holder.kind === 'list') return
    if (needsPresence) steps.push(...requirePresent(printer, holder, known))
    if (!mayLackKey || known.get(`has ${key}`, holder)) return
    steps.push(
      checkerStep(hasProperty(lowering, valueAt(holder), key, !!known.get('object', holder))),
    )
    known.add(`has ${key}`, holder)
    if (primitivesWith(key).length === 0) known.add('object', holder)
  }

  /** Gives the number of reads that lead to the value. */
  function visit(path: AccessPath): number {
    if (!('of' in path) || known.get('copy', path)) return 0
    const length = visit(path.of) + 1
    const isDeep = length >= longestReference && temporaries.mayCopy
    if (path.kind === 'property') {
      const { of, key, holder, part } = path
      const mayLackKey = needsValue(part) && !match.siblings.of(holder).allHave(key.text)
      open(of, key.text, mayLackKey, isDeep || (!mayChain && path === test.path))
    }
    // TypeScript narrows no `a[a.length - 1]`, so the tests look at a copy.
    const isFromEnd = path.kind === 'element' && path.index < 0
    if (!isFromEnd && !isDeep) return length
    const aliases: Step[] = []
    const value = isFromEnd
      ? elementFromEnd(
          printer,
          path,
          known,
          nameArray(printer, path.of, known, (name, array) =>
            aliases.push(checkerStep(temporaries.assignLocal(name, array, true))),
          ),
        )
      : valueAt(path)(true)
    const name = temporaries.numbered('item')
    steps.push(...asCondition([...aliases, { code: temporaries.assignLocal(name, value) }]))
    known.add('copy', path, name)
    return 0
  }

  visit(test.path)
  if (test.kind === 'tag') {
    const hasOnlyCases = match.siblings.hasOnlyCases(test.pattern, test.path === match.subject)
    open(test.path, 'case', !hasOnlyCases, !mayChain)
  }
  return steps
}

/** Two strict comparisons are quicker than `!= null`, and slower to check, so only a subject has them. */
export function requirePresent(printer: Printer, path: AccessPath, known: Known): Step[] {
  if (known.get('present', path)) return []
  const value = (): Code => printPath(printer, path, known)
  const test =
    path.kind === 'subject'
      ? code`${value()} !== null && ${value()} !== undefined`
      : code`${value()} != null`
  markPresent(path, known)
  return [{ code: test }]
}

function markPresent(path: AccessPath, known: Known): void {
  if (known.get('present', path)) return
  known.add('present', path)
  if ('of' in path) markPresent(path.of, known)
}

/** Notes what a test that has passed says of `null`. */
export function markPassed(test: Test, known: Known): void {
  const { kind, path } = test
  if (kind === 'tag' || kind === 'present') markPresent(path, known)
  else if ('of' in path) markPresent(path.of, known)
}
