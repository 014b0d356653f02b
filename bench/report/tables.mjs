// The figures as Markdown tables, which read well enough on a terminal too.
import os from 'node:os'
import { contestants, pipelines } from '../measure/running.mjs'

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
  lex: 'Lexer, ranges of characters',
  compare: 'Comparing: `equals`, or else fast-deep-equal',
  constructOne: 'Constructing, one field',
  constructSeveral: 'Constructing, several fields',
}

const runningTargets = [
  ...['evaluate', 'evaluateInline', 'evaluateTests', 'evaluateBlocks', 'insert', 'lex'].map(
    (key) => [key, 'by-hand', 1.1],
  ),
  ...['reduce', 'reduceAlone'].map((key) => [key, 'variants-by-hand', 1.2]),
  ['compare', 'variants-by-hand', 1],
  ...['constructOne', 'constructSeveral'].map((key) => [key, 'by-hand', 1.25]),
  ...['constructOne', 'constructSeveral'].map((key) => [key, 'by-hand', 1, 'plain']),
  ...['tagged', 'tagged-members'].flatMap((name) =>
    ['insert', 'reduce', 'constructOne', 'constructSeveral'].map((key) => [
      key,
      'named-fields',
      1.1,
      name,
    ]),
  ),
]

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

${table([
  ['Casework', 'Against', 'Time', 'Target'],
  ...runningTargets.map(([key, base, target, own = 'casework']) => {
    const times = figures[own][key] / figures[base][key]
    return [
      works[key] + (own === 'casework' ? '' : `, ${contestants[own].toLowerCase()}`),
      contestants[base],
      ratio(times),
      held(times, target),
    ]
  }),
])}

Our \`makeEnum\` constructs ${gain('constructOne')} (one field) and ${gain('constructSeveral')} (several) as fast as that of ts-enums.`
}

const pipelineWorks = {
  sync: 'Sync, none fails',
  syncFailing: 'Sync, half fail',
  async: 'Async, none fails',
  asyncFailing: 'Async, half fail',
}

function results(figures) {
  const byHand = figures['results/by-hand']
  const cell = (name, key) => {
    const times = figures[name][key] / byHand[key]
    if (figures[name] === byHand) return `${(byHand[key] * 1000).toFixed(0)} µs`
    return ratio(times) + (pipelines[name].startsWith('`try`') ? ` (${held(times, 1.1)})` : '')
  }
  return table([
    ['Five steps', ...Object.values(pipelineWorks)],
    ...Object.entries(pipelines).map(([name, label]) => [
      label,
      ...Object.keys(pipelineWorks).map((key) => cell(name, key)),
    ]),
  ])
}

const size = ({ gzipped, addedByUnused, rules, rulesByHand }) =>
  table([
    ['Bundled and minified', 'Bytes'],
    ['One variant and one switch, with the runtime, gzipped', String(gzipped)],
    ['Added by an unused variant with a method', String(addedByUnused)],
    ['A program with every kind of match, by hand', String(rulesByHand)],
    [
      `The same with Casework: ${ratio(rules / rulesByHand)} (${held(rules / rulesByHand, 1.5)})`,
      String(rules),
    ],
  ])

const held = (value, target) => `${target}x, ${+value.toFixed(2) <= target ? 'met' : 'missed'}`

function building({ native, edited, watch, files200, plain, files2000, cases100, cases1000 }) {
  const time = ({ seconds }) => `${seconds.toFixed(2)} s`
  const row = (label, { byHand, ...others }, name, target) => {
    const times = others[name].seconds / byHand.seconds
    return [
      label,
      time(byHand),
      time(others[name]),
      ratio(times),
      target ? held(times, target) : '',
    ]
  }
  const tspcRow = (label, figures, target, memoryTarget) => {
    const memory = figures.casework.megabytes / figures.byHand.megabytes
    const aim = memoryTarget ? held(memory, memoryTarget) : ''
    return [...row(label, figures, 'casework', target), ratio(memory), aim]
  }
  return [
    table([
      ['Native engine, 2,000 files', '`tsc` 7, by hand', '`casework build`', 'Time', 'Target'],
      row('No Casework syntax', native, 0, 1.25),
      row('Syntax in 5% of the files', native, 0.05, 1.4),
      row('Syntax in all', native, 1, 2.5),
      row('`incremental`, one file edited; syntax in 5%', edited, 0.05, 1.5),
      row('`incremental`, one file edited; syntax in all', edited, 1, 1.5),
    ]),
    table([
      ['`tspc`', 'By hand', 'Casework', 'Time', 'Target', 'Peak memory', 'Target'],
      tspcRow('No Casework syntax (rxjs)', plain, 1.05),
      tspcRow('200 files', files200, 1.35, 1.3),
      tspcRow('2,000 files', files2000, 1.5, 1.4),
      tspcRow('100 cases', cases100),
      tspcRow('1,000 cases', cases1000),
    ]),
    table([
      ['A watch, from saving one file', '200 files', '2,000 files', 'Growth'],
      ...Object.entries(watch).map(([engine, { 200: small, 2000: large }]) => [
        `The ${engine} engine`,
        time(small),
        time(large),
        ratio(large.seconds / small.seconds),
      ]),
    ]),
  ].join('\n\n')
}

function tools({ prettier, eslint }) {
  const rows = (label, figures) =>
    [
      [0.05, '5% of the files'],
      [1, 'all'],
    ].map(([share, where]) => {
      const [byHand, own] = [figures.byHand.seconds, figures[share].seconds]
      return [
        `${label}, syntax in ${where}`,
        `${byHand.toFixed(2)} s`,
        `${own.toFixed(2)} s`,
        ratio(own / byHand),
        held(own / byHand, 1.5),
      ]
    })
  return table([
    ['200 files', 'By hand', 'With the plugin', 'Time', 'Target'],
    ...rows('Prettier', prettier),
    ...rows('ESLint, `strictTypeChecked`', eslint),
  ])
}

function editing(rows) {
  const measures = {
    first: ['start to first errors', (value) => `${value.toFixed(2)} s`],
    keystroke: ['a keystroke to its errors', (value) => `${(value * 1000).toFixed(1)} ms`],
    completion: ['a keystroke to a completion', (value) => `${(value * 1000).toFixed(1)} ms`],
    memory: ['memory', (value) => `${value.toFixed(0)} MB`],
  }
  const targetOf = (key, isAll) =>
    ({ first: isAll ? [2, 1] : [1.3, 0.5], memory: [isAll ? 2 : 1.5, 0] })[key] ?? [1.3, 0]
  return table([
    ['', 'By hand', 'Floor', '`casework lsp`', 'Ratio', 'Target'],
    ...rows.flatMap(({ files, share, byHand, floor, casework }) =>
      Object.entries(measures).map(([key, [label, show]]) => {
        const [times, plus] = targetOf(key, share === 1)
        const isMet = casework[key] <= byHand[key] * times + plus
        return [
          `${files.toLocaleString('en')} files, ${share === 1 ? 'all' : '5%'}: ${label}`,
          ...[byHand, floor, casework].map((each) => show(each[key])),
          ratio(casework[key] / byHand[key]),
          `${times}x${plus ? ` and ${plus} s` : ''}, ${isMet ? 'met' : 'missed'}`,
        ]
      }),
    ),
  ])
}

const migrating = (figures) =>
  table([
    ['2,000 files', '`tsc --noEmit`', 'A dry run', 'Time', 'Target'],
    ...figures.map(({ sites, tsc, migrate }) => [
      `${sites.toLocaleString('en')} switches to move`,
      `${tsc.seconds.toFixed(2)} s`,
      `${migrate.seconds.toFixed(2)} s`,
      ratio(migrate.seconds / tsc.seconds),
      held(migrate.seconds / tsc.seconds, 3),
    ]),
  ])

export const tables = { running, results, size, building, editing, tools, migrating }
