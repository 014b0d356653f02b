import { type Case, makeEnum, unit } from '@casework/runtime'
import { schemaOf, type Validator } from '@casework/runtime/schema'

type Light = Case<'off'> | Case<'on', [number, number]>
const Light = makeEnum<Light>()
declare const level: Validator<number>
const light = schemaOf(Light, { off: unit, on: [level, level] }).parse({}) // type: Light
schemaOf(Light, { on: [level, level] }) // error: 'off' is missing
