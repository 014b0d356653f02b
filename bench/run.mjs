// npm run bench [-- running size building] [--rounds N] [--write]
import { parseArgs } from 'node:util'
import { measureBuilding } from './measure/building.mjs'
import { measureEditing } from './measure/editing.mjs'
import { measureMigrating } from './measure/migrating.mjs'
import { measureResults, measureRunning } from './measure/running.mjs'
import { measureSize } from './measure/size.mjs'
import { measureTools } from './measure/tools.mjs'
import { writePages } from './report/page.mjs'
import { machine, tables } from './report/tables.mjs'

const parts = {
  running: measureRunning,
  results: measureResults,
  size: measureSize,
  building: measureBuilding,
  editing: measureEditing,
  tools: measureTools,
  migrating: measureMigrating,
}
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, write: { type: 'boolean' } },
})
const names = positionals.length > 0 ? positionals : Object.keys(parts)
const rounds = Number(values.rounds)
if (!names.every((name) => name in parts) || !Number.isInteger(rounds) || rounds < 1) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(parts).join('] [')}] [--rounds N] [--write]`,
  )
  process.exit(2)
}

console.log(machine())
for (const name of names) {
  const figures = await parts[name](rounds)
  console.log(`\n${tables[name](figures)}`)
  if (values.write) await writePages(name, figures)
}
