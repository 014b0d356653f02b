import { makeEnum } from '@technicated/ts-enums'
import { withMakeEnum } from './with-make-enum.js'

// The two differ in the identity of their `unit` and `cases` symbols, which these programs never use.
export default withMakeEnum(makeEnum as never)
