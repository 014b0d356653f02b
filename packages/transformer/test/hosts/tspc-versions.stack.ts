// `tspc --incremental` on the newest and the oldest of the tools.
import { stripVTControlCharacters } from 'node:util'
import { must, project, run, tsconfig, write } from '../../../../test/support/consumer.js'
import { area, expectRun, positionOf, sources, triangle } from './program.js'
import { oldestTypeScript } from './toolsets.js'

const [line, column] = positionOf(area, 'switch')

describe.each([
  ['6.0 and ts-patch 4', 'typescript@6.0.3 ts-patch@4.0.1'],
  ['5.0 and ts-patch 3', oldestTypeScript],
])('TypeScript %s', (_, tools) => {
  test('--incremental sees a case added elsewhere, and replays errors as they were', () => {
    const config = tsconfig({ incremental: true, sourceMap: true, pretty: true })
    const folder = project({ ...config, ...sources }, tools)
    expect(must('tspc', folder)).toBe('')
    expectRun(run('node --enable-source-maps dist/main.js', folder).output)

    // TypeScript's own error, with a note that points into another lowered file.
    const wrong = `import { Shape } from './shape.js'
export const wrong = (shape: Shape) => switch (shape) { case circle(r): Shape.rect(r); default: 0 }`
    write(folder, { ...triangle, 'src/wrong.ts': wrong })
    const fresh = run('tspc', folder)
    const plain = stripVTControlCharacters(fresh.output)
    expect(plain).toContain(`src/area.ts:${line}:${column} - error TS880301`)
    expect(plain).toContain(wrong.split('\n')[1])
    expect(plain).toContain('case rect(width: Size, height: Size)')
    const replayed = run('tspc', folder)
    expect(replayed.status).not.toBe(0)
    expect(replayed.output).toBe(fresh.output)
  })
})
