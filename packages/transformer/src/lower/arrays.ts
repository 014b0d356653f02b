// The elements of an array, with the types that a test of its length has earned them.
import type { AccessPath, PathOf } from '../match/paths.js'
import type { ArrayPattern } from '../syntax/model.js'
import { type Code, code } from '../text/edits.js'
import { printPath } from './paths.js'
import type { Known, Printer } from './printer.js'

/**
 * A name for the array, for its type to be asked of. In a type, TypeScript narrows `typeof a.b` less
 * than it narrows `a.b`.
 *
 * @param alias declares a new name
 */
export function nameArray(
  printer: Printer,
  path: AccessPath,
  known: Known,
  alias: (name: string, array: Code) => unknown,
): Code {
  if (path.kind === 'subject' && !known.inAlternative) return printPath(printer, path, known)
  const named = known.get('alias', path)
  if (named) return named
  const name = printer.temporaries.numbered('array')
  alias(name, printPath(printer, path, known, known.inAlternative))
  known.add('alias', path, name)
  return name
}

/** The type of what is left without the leading elements, and without `dropped` at the end. */
function between(
  { lowering }: Printer,
  { elements }: ArrayPattern,
  array: Code,
  dropped: number,
): Code {
  const after = code`${lowering.type('ItemsAfter')}<typeof ${array}, ${String(elements.length)}>`
  return dropped > 0 ? code`${lowering.type('ItemsBefore')}<${after}, ${String(dropped)}>` : after
}

export function elementFromEnd(
  printer: Printer,
  path: PathOf<'element'>,
  known: Known,
  array: Code,
): Code {
  const before = between(printer, path.holder, array, -path.index - 1)
  const value = printPath(printer, path, known, known.inAlternative)
  return code`${value} as unknown as ${printer.lowering.type('LastItem')}<${before}>`
}

/** `noUncheckedIndexedAccess` adds an `undefined` that the test of the length has ruled out. */
export function element(
  printer: Printer,
  path: PathOf<'element'>,
  known: Known,
  array: Code,
): Code {
  if (path.index < 0) return elementFromEnd(printer, path, known, array)
  const value = printPath(printer, path, known, known.inAlternative)
  return code`${value} as ${printer.lowering.type('ItemAt')}<typeof ${array}, ${String(path.index)}>`
}

export function otherElements(
  printer: Printer,
  holder: ArrayPattern,
  value: Code,
  array: Code,
): Code {
  const { elements, trailing } = holder
  const range =
    trailing.length > 0 ? `${elements.length}, -${trailing.length}` : `${elements.length}`
  return code`${value}.slice(${range}) as unknown as ${between(printer, holder, array, trailing.length)}`
}
