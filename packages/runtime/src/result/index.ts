export { Option } from './option.js'
export { Result } from './result.js'
export type { ErrorOf, ValueOf } from './result.js'
// The declarations that TypeScript infers for a narrowed value must be able to name these.
export type { OptionMembers } from './option.js'
export type { ResultMembers } from './result.js'
