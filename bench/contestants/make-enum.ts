import { makeEnum } from '@casework/runtime'
import { withMakeEnum } from './with-make-enum.js'

export default withMakeEnum(makeEnum)
