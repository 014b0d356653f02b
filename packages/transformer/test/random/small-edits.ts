// Valid programs, and one small edit to each. A case, a field and an arm keep their `id` through an edit, so
// that what an arm matched and bound can be compared.
import fc from 'fast-check'

const caseNames = ['cash', 'card', 'gift', 'bank', 'debt']
const fieldNames = ['left', 'right', 'size', 'count', 'rate']
export const importable = [...caseNames, ...fieldNames, 'limit', 'other']
export const importedModule = importable
  .map((name) => `export const ${name}: number = 2`)
  .join('\n')

/** @param pick gives a whole number below its argument */
function programFrom(pick) {
  const one = (list) => list[pick(list.length)]
  const cases = caseNames.slice(0, 2 + pick(2)).map((name) => ({
    id: name,
    name,
    fields: fieldNames.slice(0, one([0, 1, 1, 2, 3])).map((field) => ({ id: field, name: field })),
  }))
  function caseArm() {
    const { name, fields } = one(cases)
    const hasRest = fields.length > 1 && pick(3) === 0
    const parts = fields
      .slice(0, hasRest ? 1 : undefined)
      .map((field, at) => one([field.name, field.name, `own${at}`, '_', '1']))
    const label =
      fields.length > 0 ? `${name}(${[...parts, ...(hasRest ? ['..._'] : [])].join(', ')})` : name
    return { label, binds: parts.filter((part) => /^[a-z]/.test(part)), parts, hasRest, of: name }
  }
  const numberArm = () => ({
    label: one(['0', '1', '3', '0 | 1', '3..', '..<1', '_ === limit', 'Bit.low | Bit.high']),
    binds: [],
  })
  const isOverCases = pick(3) > 0
  const newArm = (id) => ({ id, ...(isOverCases ? caseArm : numberArm)(), hasGuard: pick(4) === 0 })
  const arms = Array.from({ length: 1 + pick(2) }, (_, id) => newArm(id))
  return {
    program: { cases, arms, imports: ['limit'], isOverCases, hasBreaks: pick(3) > 0 },
    newArm,
  }
}

/** Each changes the program, and gives what it touched. */
function editsOf({ cases, arms, imports }, pick, newArm) {
  const one = (list) => list[pick(list.length)]
  const unused = (names, taken) =>
    one(names.filter((name) => !taken.some((each) => each.name === name)))
  const arm = one(arms)
  const changed = (pick(3) > 0 && cases.find(({ name }) => name === arm.of)) || one(cases)
  const { fields } = changed
  const drop = (list, item) => list.splice(list.indexOf(item), 1)
  const addAt = (list, item) => list.splice(pick(list.length + 1), 0, item)
  return {
    'add a field': () => (
      addAt(fields, { id: 'new', name: unused(fieldNames, fields) }),
      { changed }
    ),
    'drop a field': () => (drop(fields, one(fields)), { changed }),
    'rename a field': () =>
      void Object.assign(one(fields) ?? {}, { name: unused(fieldNames, fields) }),
    'add a case': () =>
      void cases.push({
        id: 'new',
        name: unused([...caseNames, ...fieldNames], cases),
        fields: [],
      }),
    'drop a case': () => void drop(cases, changed),
    'rename a case': () => void (changed.name = unused(caseNames, cases)),
    'add an arm': () => (addAt(arms, newArm(9)), { arm: 9 }),
    'drop an arm': () => (drop(arms, arm), { arm: arm.id }),
    'add or drop a guard': () => ((arm.hasGuard = !arm.hasGuard), { arm: arm.id }),
    'add an import': () => void imports.push(one(importable.slice(0, -2))),
    'drop an import': () => void imports.pop(),
    'rename an import': () => void (imports[0] = `other as ${one(importable.slice(0, -2))}`),
  }
}

export const editedPrograms = fc.infiniteStream(fc.noBias(fc.nat(9999))).map((numbers) => {
  const pick = (limit) => numbers.next().value % Math.max(1, limit)
  const { program: before, newArm } = programFrom(pick)
  const after = structuredClone(before)
  const edits = Object.entries(editsOf(after, pick, newArm)).filter(
    ([name]) => before.isOverCases || !/field|case/.test(name),
  )
  const [edit, apply] = edits[pick(edits.length)]
  return { before, after, edit, touched: apply() ?? {} }
})

/** Exports, for each input, the arms that ran with what they bound. Each field has a value of its own, or 1. */
export function printProgram({ cases, arms, imports, isOverCases, hasBreaks }) {
  const inputs = isOverCases
    ? cases.flatMap(({ id, name, fields }) =>
        [undefined, ...fieldNames].map((isOne) => {
          const values = fields.map((field) =>
            field.id === isOne ? 1 : 20 + fieldNames.indexOf(field.id),
          )
          return [`${id} ${isOne}`, `V.${name}${values.length > 0 ? `(${values})` : ''}`]
        }),
      )
    : [0, 1, 2, 3, 4].map((value) => [value, value])
  const declared = cases.map(
    ({ name, fields }) =>
      name + (fields.length > 0 ? `(${fields.map((each) => `${each.name}: number`)})` : ''),
  )
  return `import { ${imports} } from './imported.js'
variant V { case ${declared.join(', ')} }
enum Bit { low = 1, high = 2 }
function f(v: ${isOverCases ? 'V' : 'number'}, ran: unknown[][] = [], yes = true) {
  switch (v) {
${arms.map(({ id, label, hasGuard, binds }) => `    case ${label}${hasGuard ? ' if yes' : ''}: ran.push([${[id, ...binds]}])${hasBreaks ? '; break' : ''}`).join('\n')}
    default: ran.push(['default'])
  }
  return ran
}
export default { ${inputs.map(([key, value]) => `'${key}': f(${value})`)} }`
}
