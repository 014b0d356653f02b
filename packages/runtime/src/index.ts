export type { Case, CaseName, CasesOf, Cast, Choice, EnumShape } from './case.js'
export type { CasePath } from './case-path.js'
export { equals } from './equals.js'
export type { HKT, HKT2, HKT3, HKT4, HKT5, HKT6 } from './hkt.js'
export type { Kind, Kind2, Kind3, Kind4, Kind5, Kind6 } from './hkt.js'
export {
  makeEnum,
  makeEnum1,
  makeEnum2,
  makeEnum3,
  makeEnum4,
  makeEnum5,
  makeEnum6,
} from './make-enum.js'
export { match } from './match.js'
export { MatchError } from './match-error.js'
export { cases, unit, type Unit } from './symbols.js'
export { thisHelper } from './this-helper.js'

// Inferred types mention these, so a user's declaration files must be able to name them.
export type {
  CaseArguments,
  CaseNames,
  CaseTable,
  EnumConstructors,
  EnumConstructors1,
  EnumConstructors2,
  EnumConstructors3,
  EnumConstructors4,
  EnumConstructors5,
  EnumConstructors6,
  GenericCaseTable,
  OfEnum,
} from './enum-constructors.js'
export type { WithStatics } from './make-enum.js'

export { variant } from './variant-decorator.js'

// What compiled code calls.
export { pendingArms, startArms, unbox } from './lowered-await.js'
export { assume, bypass, isArray, passTo, raise, spreadable, typeAs } from './lowered-patterns.js'
export type {
  Bypass,
  Is,
  ItemAt,
  ItemsAfter,
  ItemsBefore,
  LastItem,
  Membership,
  TagOf,
} from './lowered-patterns.js'
export {
  declarePlainVariant,
  declareVariant,
  definePlainVariant,
  defineVariant,
} from './variant.js'
export { copyFields, declareFieldVariant, defineFieldVariant } from './variant-fields.js'
export type {
  FieldCases,
  InvariantValueCase,
  NoInstances,
  PlainPaths,
  TaggedValueCase,
  ValueCase,
  VariantCases,
  VariantInstances,
  VariantPaths,
} from './variant-types.js'
