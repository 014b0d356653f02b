// The statements that follow a pattern's tests, and make constants of what it binds.
import { type Code, code, copy, from } from '../text/edits.js'
import type { Alias, Read } from './lowered-pattern.js'

export const declareAlias = ({ name, value, assumption }: Alias): Code =>
  code` const ${name} = ${value};${assumption ? code` ${assumption};` : ''}`

/** @param temporary what holds the binding's value, where the read has none */
export function declareBinding({ binding, value, without }: Read, temporary: () => Code): Code {
  const name = copy(binding.span)
  const target = value && without !== undefined ? code`{ ${without}...${name} }` : name
  // A leading underscore says "unused", as it does in a parameter.
  const use = binding.name.startsWith('_') ? code` void ${name};` : ''
  return from(binding.span, code` const ${target} = ${value ?? temporary()};${use}`)
}
