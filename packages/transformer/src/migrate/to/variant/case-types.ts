import type { Type } from 'typescript'
import { constituents } from '../../escape/types.js'
import type { Snapshot } from '../../project/snapshot.js'

export interface CaseType {
  readonly name: string
  /** Undefined if it has no `p`, as a `Choice` may not. */
  readonly payload: Type | undefined
  readonly isEmpty: boolean
  readonly hasOtherFields: boolean
}

/** The cases of a `{ case, p }` type, apart from `null` and `undefined`; nothing for another type. */
export function casesOf({ ts, checker }: Snapshot, whole: Type): CaseType[] | undefined {
  const type = checker.getNonNullableType(checker.getBaseConstraintOfType(whole) ?? whole)
  const found: CaseType[] = []
  for (const part of constituents(type)) {
    const [tag, payload] = ['case', 'p'].map((key) => {
      const property = part.getProperty(key)
      return property && checker.getTypeOfSymbol(property)
    })
    if (!tag?.isStringLiteral() || tag.flags & ts.TypeFlags.EnumLiteral) return undefined
    const isUnit =
      !!payload && !!(payload.flags & ts.TypeFlags.UniqueESSymbol) && payload.symbol.name === 'unit'
    const hasOtherFields = part.getProperties().length > (payload ? 2 : 1)
    found.push({ name: tag.value, payload, isEmpty: isUnit || !payload, hasOtherFields })
  }
  return found.some(({ payload }) => payload) ? found : undefined
}
