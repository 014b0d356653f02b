// What a warm build must notice, though no file of the switch has changed.
import fs from 'node:fs'
import path from 'node:path'
import {
  installed,
  must,
  project,
  read,
  run,
  tsconfig,
  write,
} from '../../../../test/support/consumer.js'
import { builds } from './engines.js'

const incremental = tsconfig({ incremental: true, lib: ['es2015'], tsBuildInfoFile: 'dist/info' })

describe.each(builds)('$command', ({ command, packages }) => {
  test('sees a member that an augmentation adds through a re-export', () => {
    const more = (members) => ({ 'src/more.ts': `export interface More { ${members} }` })
    const extra = (members) => ({
      'src/extra.ts': `import type { More } from './more.js'
declare module './api.js' { interface Events extends More { ${members} } }`,
    })
    const folder = project(
      {
        ...incremental,
        ...more('stop: 1'),
        ...extra(''),
        'src/events.ts': 'export interface Events { start: 1 }',
        'src/api.ts': "export type { Events } from './events.js'",
        'src/use.ts': `import type { Events } from './events.js'
export const f = (key: keyof Events) => switch (key) { case 'start': 1; case 'stop': 2 }`,
      },
      packages,
    )
    for (const [before, after] of [
      [extra(''), extra('pause: 1')],
      [extra(''), more('stop: 1; pause: 1')],
    ]) {
      must(command, write(folder, before))
      expect(run(command, write(folder, after)).output).toMatch(/TS880301.*pause/)
    }
  })
})

test.each(builds.filter(({ command }) => command.startsWith('casework')))(
  '$command uses nothing that another compiler of the same version left',
  ({ command, packages }) => {
    const folder = project(
      { ...incremental, 'src/a.ts': 'export variant A { case one }' },
      packages,
    )
    const copy = path.join(folder, 'node_modules/@casework/transformer')
    fs.cpSync(path.join(installed(packages), 'node_modules/@casework/transformer'), copy, {
      recursive: true,
    })
    const build = command.replace('casework', `node ${copy}/bin/casework.js`)
    must(build, folder)
    const change = `
const { lowerFile: original } = exports
exports.lowerFile = (ts, text, ...rest) => original(ts, text.replace('one', 'two'), ...rest)`
    fs.appendFileSync(path.join(copy, 'dist/lower/lower-file.js'), change)
    write(copy, { 'dist/digest.txt': 'other' })
    must(build, folder)
    expect(read(folder, 'dist/a.js')).toContain('two')
  },
)
