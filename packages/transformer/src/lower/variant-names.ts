// How the names in a variant's declaration are written in its lowered code.
import type { CaseDeclaration, Field } from '../syntax/model.js'
import type { Code } from '../text/edits.js'
import { isBindable, quote } from '../text/spelling.js'
import { standFor } from './lowering.js'

export const tag = ({ name }: CaseDeclaration): Code => standFor(name, quote(name.text))

/** Each field's label, where a parameter may have that name, else `p`, `p1`, `p2`. */
export function parameterNames(fields: readonly Field[]): (string | ReturnType<typeof standFor>)[] {
  const taken = new Set(fields.map((field) => field.label?.text))
  return fields.map(({ label }, index) => {
    if (label && isBindable(label.text) && label.text !== 'undefined')
      return standFor(label, label.text)
    let name = label ? `${label.text}_` : fields.length === 1 ? 'p' : `p${index + 1}`
    while (taken.has(name)) name += '_'
    return name
  })
}
