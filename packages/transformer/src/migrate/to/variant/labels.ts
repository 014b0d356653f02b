// How the cases and bindings of a new pattern switch are spelled.
import type { BindingName, Node } from 'typescript'
import { isStandardGlobal } from '../../../syntax/standard-globals.js'
import { isBindable, isIdentifierName } from '../../../text/spelling.js'
import type { Changes } from '../../edits/changes.js'
import type { Snapshot } from '../../project/snapshot.js'
import type { CaseType } from './case-types.js'

/** `keyword` is the near-native spelling; `class` keeps to standard syntax throughout. */
export type Style = 'keyword' | 'class'

export type Speller = (subjectCase: CaseType, payload: string | undefined) => string

/**
 * Spells the labels of one switch. Bare names make a pattern switch only if one of them is undeclared,
 * so where none is, each gets a spelling that only a pattern can have.
 */
export function speller(
  changes: Changes,
  near: Node,
  names: readonly string[],
  style: Style,
): Speller {
  const { ts, snapshot } = changes
  const isPlain = (name: string): boolean => isBindable(name) && !/^(_|NaN|undefined)$/.test(name)
  const isUndeclared = (name: string): boolean =>
    isPlain(name) &&
    /\p{Ll}/u.test(name) &&
    !isStandardGlobal(name) &&
    !snapshot.project.casework.globals.includes(name) &&
    !snapshot.checker.resolveName(name, near, ts.SymbolFlags.All, true)
  const isEvident = ts.isExternalModule(near.getSourceFile()) && names.some(isUndeclared)

  return ({ name, isEmpty }, payload) => {
    const fields = payload === undefined ? '' : `(${payload})`
    if (isEvident && isPlain(name)) return `${name}${fields}`
    if (style === 'keyword' && isIdentifierName(name)) return `.${name}${fields}`
    return `${changes.layout(near).quote(name)}${fields || (isEmpty ? '()' : '(_)')}`
  }
}

/** The pattern that binds as a declaration does; none for a default value or an open-ended array. */
export function patternOf(snapshot: Snapshot, name: BindingName): string | undefined {
  const { ts, checker } = snapshot
  if (ts.isIdentifier(name)) return name.text === '_' ? undefined : name.text
  const parts: string[] = []
  for (const element of name.elements) {
    if (ts.isOmittedExpression(element)) {
      parts.push('_')
      continue
    }
    const { propertyName, initializer, dotDotDotToken } = element
    const inner = patternOf(snapshot, element.name)
    if (!inner || initializer || (propertyName && ts.isComputedPropertyName(propertyName)))
      return undefined
    parts.push(
      `${dotDotDotToken ? '...' : ''}${propertyName ? `${propertyName.getText()}: ` : ''}${inner}`,
    )
  }
  if (ts.isObjectBindingPattern(name)) return parts.length > 0 ? `{ ${parts.join(', ')} }` : '_'

  // Destructuring takes an array of any length, and a pattern only of one.
  const type = checker.getTypeAtLocation(name)
  const property = checker.isTupleType(type) ? type.getProperty('length') : undefined
  const length = property && checker.getTypeOfSymbol(property)
  if (!length?.isNumberLiteral()) return undefined
  while (parts.length < length.value && !parts.at(-1)?.startsWith('...')) parts.push('_')
  return `[${parts.join(', ')}]`
}
