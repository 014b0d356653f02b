import path from 'node:path'
import ts from 'typescript'
import { project, tsconfig } from '../../../../test/support/consumer.js'
import { Project } from '../../dist/migrate/project/project.js'
import { Snapshot } from '../../dist/migrate/project/snapshot.js'
import { runStep } from '../../dist/migrate/step.js'

test('a site whose analysis throws is skipped with its place, and the others move', () => {
  const folder = project({
    ...tsconfig({ lib: ['es5'] }),
    'src/a.ts': 'export const a = 1\nexport const b = 2\n',
  })
  const before = new Snapshot(new Project(ts, path.join(folder, 'tsconfig.json')))
  const [first, second] = before.nodes.filter(ts.isNumericLiteral)
  const overflow = () => overflow()
  const candidate = (node, plan) => ({
    kind: 'switch',
    name: node.text,
    place: before.placeOf(node),
    plans: [plan],
  })
  const { snapshot, outcomes } = runStep(
    before,
    [candidate(first, (changes) => changes.replace(first, '3')), candidate(second, overflow)],
    () => {},
  )
  expect(outcomes.map(({ obstacle }) => obstacle)).toMatchObject([
    undefined,
    { place: { line: 2 }, reason: 'it could not be analysed (Maximum call stack size exceeded)' },
  ])
  expect([...snapshot.texts.values()]).toEqual(['export const a = 3\nexport const b = 2\n'])
})
