// What both entries export. They differ only in `Enum`.
export { MatchError } from '../match-error.js'
export { fromCase, toCase } from './convert.js'
export { ofType, Variant } from './declare-variants.js'
export { EnumImpl, type EnumClass, type EnumClassValue } from './enum-class.js'
export type { Mut } from './enum-type.js'
export { memo } from './memo.js'

// Inferred types mention these, so a user's declaration files must be able to name them.
export type { Case } from '../case.js'
export type { unit, Unit } from '../symbols.js'
export type { CaseOfVariants } from './convert.js'
export type {
  AnyVariant,
  Defined,
  EnumMarks,
  MutableMark,
  OneVariant,
  Variants,
  VariantsOf,
} from './enum-type.js'
export type { EnumFactory } from './factory.js'
