// The figures as Markdown tables, which read well enough on a terminal too.
import os from 'node:os'
import { contestants } from '../measure/running.mjs'

export const machine = () =>
  `Node ${process.versions.node} on ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}`

export const ratio = (value) => `${value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)}x`

function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const line = (cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n')
}

export const works = {
  evaluate: 'Evaluator, flat statement',
  evaluateInline: 'Evaluator, switch as an operand',
  evaluateTests: 'Evaluator, `is` and `const ... else`',
  evaluateBlocks: 'Evaluator, block arms',
  insert: 'Red-black insertion, nested expression',
  reduce: 'Reducer over `[state, event]`',
  reduceAlone: 'The same, with each state scored by hand',
  constructOne: 'Constructing, one field',
  constructSeveral: 'Constructing, several fields',
}

function running(figures) {
  const names = Object.keys(contestants)
  const row = (label, key, show) => [
    label,
    ...names.map((name) => (key in figures[name] ? show(figures[name][key], name) : '')),
  ]
  const timed = Object.entries(works).map(([key, label]) =>
    row(label, key, (time, name) =>
      name === 'by-hand' ? `${(time * 1000).toFixed(0)} µs` : ratio(time / figures['by-hand'][key]),
    ),
  )
  const gain = (key) => ratio(figures['ts-enums'][key] / figures['make-enum'][key])
  return `${table([
    ['', ...Object.values(contestants)],
    ...timed,
    row('Bytes a value, one field', 'bytesOne', String),
    row('Bytes a value, two fields', 'bytesSeveral', String),
  ])}

Our \`makeEnum\` constructs ${gain('constructOne')} (one field) and ${gain('constructSeveral')} (several) as fast as that of ts-enums.`
}

const size = ({ gzipped, addedByUnused }) =>
  table([
    ['Bundled and minified', 'Bytes'],
    ['One variant and one switch, with the runtime, gzipped', String(gzipped)],
    ['Added by an unused variant with a method', String(addedByUnused)],
  ])

function building({ files200, plain, files2000, cases100, cases1000 }) {
  const cost = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`
  const against = (one, other) => [
    ratio(one.seconds / other.seconds),
    ratio(one.megabytes / other.megabytes),
  ]
  const row = (label, { byHand, casework }) => [
    label,
    cost(byHand),
    cost(casework),
    ...against(casework, byHand),
  ]
  const growth = (label, large, small) => [
    label,
    ...['byHand', 'casework'].map((name) => against(large[name], small[name]).join(', ')),
  ]
  // The native compiler's memory is in a process of its own.
  const nativeRow = (label, { native, byHand }) => [
    label,
    cost(byHand),
    `${native.seconds.toFixed(2)} s`,
    against(native, byHand)[0],
    '',
  ]
  return [
    table([
      ['Build', 'By hand, `tspc`', 'Casework', 'Time', 'Peak memory'],
      row('200 files, `tspc`', files200),
      nativeRow('200 files, `casework build`, native', files200),
      row('No Casework syntax (rxjs), `tspc`', plain),
      row('2,000 files, `tspc`', files2000),
      nativeRow('2,000 files, `casework build`, native', files2000),
      row('100 cases, `tspc`', cases100),
      row('1,000 cases, `tspc`', cases1000),
    ]),
    table([
      ['Growth in time, memory', 'By hand', 'Casework'],
      growth('Ten times the files', files2000, files200),
      growth('Ten times the cases', cases1000, cases100),
    ]),
  ].join('\n\n')
}

export const tables = { running, size, building }
