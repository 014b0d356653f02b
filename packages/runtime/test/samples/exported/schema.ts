import { type Case, makeEnum, unit } from '@casework/runtime'
import { listOf, schemaOf, type Validator } from '@casework/runtime/schema'

export type Light = Case<'off'> | Case<'on', number>
declare const level: Validator<number>
export const light = schemaOf(makeEnum<Light>(), { off: unit, on: level })
export const lights = listOf(light)
export const validate = light['~standard'].validate
