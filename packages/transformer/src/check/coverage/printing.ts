// Shapes as a user would type them.
import { isBindable, isIdentifierName, singleQuote, spellValue } from '../../text/spelling.js'
import { valueAt } from './ranges.js'
import { anything, type ObjectShape, partOf, type Shape, valueShape } from './shapes.js'

export function printShape(shape: Shape, isTop = true): string {
  if (shape.kind === 'object' && shape.filters) {
    const tested = shape.fields.size > 0 ? printShape({ ...shape, filters: undefined }, false) : '_'
    return `${tested} ${shape.filters.map(({ spelling }) => spelling).join(' ')}`
  }
  switch (shape.kind) {
    case 'anything':
      return '_'
    case 'or':
      return shape.alternatives.map((each) => printShape(each, isTop)).join(' | ')
    case 'value': {
      const { value, spelling } = shape
      if (spelling || (typeof value === 'object' && value)) return spelling ?? '_'
      return typeof value === 'string' ? singleQuote(value) : spellValue(value)
    }
    case 'range': {
      const [low, high] = [shape.low, shape.high].map((end) =>
        end === undefined ? '' : printShape(valueShape(valueAt(end, shape.of))),
      )
      return low === high ? low! : `${low}..${high && (shape.includesHigh ? '=' : '<')}${high}`
    }
    case 'array':
      return `[${[...shape.elements.map(printPart), ...(shape.hasRest ? ['..._'] : []), ...(shape.trailing ?? []).map(printPart)].join(', ')}]`
    case 'object': {
      if (shape.tag !== undefined) return printCase(shape.tag, caseFields(shape), isTop)
      const fields = [...shape.fields].map(
        ([key, part]) => `${isIdentifierName(key) ? key : singleQuote(key)}: ${printPart(part)}`,
      )
      return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}'
    }
  }
}

const printPart = (shape: Shape): string => printShape(shape, false)

function caseFields(shape: ObjectShape): string[] {
  const payload = partOf(shape, 'p')
  const { fieldCount = 1 } = shape
  if (fieldCount === 1) return [printPart(payload)]
  const elements = payload.kind === 'array' ? payload.elements : []
  return Array.from({ length: fieldCount }, (_, index) => printPart(elements[index] ?? anything))
}

/** Below the top a bare name would bind, and a reserved word or a literal's name needs a dot. */
export function printCase(name: string, fields: readonly string[], isTop: boolean): string {
  const list = `(${fields.join(', ')})`
  if (!isIdentifierName(name)) return singleQuote(name) + list
  const needsDot = !isBindable(name) || ['undefined', 'NaN', 'Infinity'].includes(name)
  return (needsDot ? '.' : '') + name + (fields.length === 0 && (isTop || needsDot) ? '' : list)
}
