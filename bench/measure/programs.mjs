// One program in two spellings, for timing builds. Each file declares a sum type, and has five
// switches: four on its own type, and one on that of the file before.
const payloads = [[], ['number'], ['string'], ['number', 'number']]
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const fieldsOf = (index) => payloads[index % payloads.length]

/** An arm's value, from the names of its fields. */
const valueOf = (index, salt, [first, second]) =>
  [`${index}`, `${first} + ${salt}`, `${first}.length`, `${first} * ${second}`][
    index % payloads.length
  ]

const casework = {
  declare: (name, cases) =>
    `export variant ${name} {\n${times(cases, (index) => {
      const fields = fieldsOf(index)
      return `  case c${index}${fields.length > 0 ? `(${fields.join(', ')})` : ''}\n`
    }).join('')}}`,
  subject: 'value',
  arm(index, salt) {
    const names = ['a', 'b'].slice(0, fieldsOf(index).length)
    return `case c${index}${names.length > 0 ? `(${names.join(', ')})` : ''}: return ${valueOf(index, salt, names)}`
  },
}

const byHand = {
  declare(name, cases) {
    const parameters = (index) => fieldsOf(index).map((type, at) => `${'ab'[at]}: ${type}`)
    const members = times(
      cases,
      (index) => `  | { ${[`case: 'c${index}'`, ...parameters(index)].join('; ')} }\n`,
    )
    const constructors = times(cases, (index) => {
      const value = `{ ${[`case: 'c${index}'`, ...'ab'.slice(0, fieldsOf(index).length)].join(', ')} }`
      return fieldsOf(index).length > 0
        ? `  c${index}: (${parameters(index).join(', ')}): ${name} => (${value}),\n`
        : `  c${index}: ${value} as ${name},\n`
    })
    return `export type ${name} =\n${members.join('')}\nexport const ${name} = {\n${constructors.join('')}}`
  },
  subject: 'value.case',
  arm: (index, salt) => `case 'c${index}': return ${valueOf(index, salt, ['value.a', 'value.b'])}`,
}

/**
 * The files of the program, whose `main.ts` prints one number.
 *
 * @param share of the files that have Casework's syntax
 */
export function generate(share, files, cases) {
  // The file after the last variant still matches on it.
  const spellingOf = (file) => (share === 1 || file < share * files - 1 ? casework : byHand)
  const modules = times(files, (file) => {
    const { declare } = spellingOf(file)
    const [own, previous] = [`V${file}`, `V${Math.max(0, file - 1)}`]
    const switches = times(5, (salt) => {
      const { subject, arm } = spellingOf(salt < 4 ? file : Math.max(0, file - 1))
      return (
        `export function f${salt}(value: ${salt < 4 ? own : previous}): number {\n  switch (${subject}) {\n` +
        `${times(cases, (index) => `    ${arm(index, salt)}\n`).join('')}  }\n}`
      )
    })
    const total = `f0(${own}.c0) + f1(${own}.c1(2)) + f2(${own}.c2('ab')) + f3(${own}.c3(2, 3)) + f4(${previous}.c1(1))`
    const imports = file > 0 ? [`import { ${previous} } from './m${file - 1}.js'`] : []
    return [
      `m${file}.ts`,
      [...imports, declare(own, cases), ...switches, `export const total = ${total}\n`].join(
        '\n\n',
      ),
    ]
  })
  const main = `${times(files, (file) => `import { total as t${file} } from './m${file}.js'\n`).join('')}
console.log([${times(files, (file) => `t${file}`).join(', ')}].reduce((sum, each) => sum + each))\n`
  return Object.fromEntries([...modules, ['main.ts', main]])
}
