// How lowered code reads a part of the subject.
import type { AccessPath, PathOf } from '../match/paths.js'
import { needsValue } from '../syntax/pattern-parts.js'
import { type Code, code, forChecker, insteadOf, join } from '../text/edits.js'
import { isIdentifierName, quote } from '../text/spelling.js'
import { standFor } from './lowering.js'
import { assume, hasProperty } from './narrowing.js'
import type { Known, Printer } from './printer.js'

/**
 * A value that no test has found present yet is read with `?.`.
 *
 * @param bracketed `x["p"]`, which unlike `x.p` is no error where `x` has type `never`
 */
export function printPath(
  printer: Printer,
  path: AccessPath,
  known: Known,
  bracketed = false,
): Code {
  const copy = known.get('copy', path)
  if (copy) return copy
  const holder = (of: AccessPath): Code => printPath(printer, of, known, bracketed)
  switch (path.kind) {
    case 'subject':
      return printer.subject.use(path.subject)
    case 'list':
      return code`([${join(path.items.map(holder), ', ')}] as ${listType(printer, path, known)})`
    case 'missing':
      return '(undefined as any)'
    case 'payload':
      return [holder(path.of), bracketed ? insteadOf('.p', '["p"]') : '.p']
    case 'field':
      return [holder(path.of), `[${path.index}]`]
    case 'element':
      return path.index >= 0
        ? [holder(path.of), `[${path.index}]`]
        : code`${holder(path.of)}[${holder(path.of)}.length - ${String(-path.index)}]`
    case 'property': {
      const { key, of, part } = path
      const isOptional = !known.get('present', of) && of.kind !== 'list'
      // The checker gets brackets, which `noPropertyAccessFromIndexSignature` may ask for.
      const brackets = code`[${standFor(key, quote(key.text))}]`
      const plain = (isOptional ? '' : '.') + key.text
      const isThere = part.kind !== 'binding' && assumeProperty(printer, path, known)
      return [
        isThere
          ? [
              forChecker(code`(${assume(printer.lowering, [isThere])}, `),
              holder(of),
              forChecker(')'),
            ]
          : holder(of),
        isOptional ? '?.' : '',
        /^[\w$]+$/.test(key.text) && isIdentifierName(key.text)
          ? insteadOf(plain, brackets)
          : brackets,
      ]
    }
  }
}

/**
 * What lets the checker read a property with a pattern that would also match where it is absent. The
 * holder may be `unknown`, or a union that TypeScript has not narrowed. The checks see to it that no
 * member without the property gets here.
 */
export function assumeProperty(
  printer: Printer,
  { of, key, holder, part }: PathOf<'property'>,
  known: Known,
): Code | undefined {
  if (needsValue(part) || part.kind === 'wildcard' || of.kind === 'list') return undefined
  if (!printer.match.siblings.of(holder).mayBeMixed) return undefined
  const value = (): Code => printPath(printer, of, known, true)
  return hasProperty(printer.lowering, value, key.text, !!known.get('object', of))
}

const listType = (printer: Printer, path: AccessPath, known: Known): Code =>
  path.kind === 'list'
    ? code`[${join(
        path.items.map((item) => listType(printer, item, known)),
        ', ',
      )}]`
    : code`typeof ${printPath(printer, path, known)}`
