// `--from unions --to tagged`. A line that ends in `// stays: words` is reported as skipped with those words.
import path from 'node:path'
import { must, project, tsconfig } from '../../../../test/support/consumer.js'
import { migrateAll, printedIn, readTree, within } from './support.js'

const samples = readTree(path.join(__dirname, 'samples/tagged'))
let root, reports, after

beforeAll(() => {
  root = project(
    within('before', { ...tsconfig({ declaration: true }), ...within('src', samples) }),
  )
  const args = '--from unions --to tagged --write'
  reports = migrateAll(root, [
    { from: 'before', to: 'listed', args: '' },
    { from: 'before', to: 'after', args },
    { from: 'after', to: 'again', args },
    { from: 'after', to: 'back', args: '--from variant --write' },
  ])
  after = readTree(path.join(root, 'after/src'))
})

test('every value prints as it did, and again after the way out', () => {
  const stages = ['before', 'after', 'back']
  must(`casework build -b ${stages.join(' ')}`, root)
  const [before, ...others] = Object.values(
    printedIn(
      root,
      stages.map((stage) => `${stage}/dist`),
    ),
  )
  expect(before).toHaveLength(2)
  expect(others).toEqual([before, before])
})

test('it says why each union stays', () => {
  const expected = samples['kept.ts'].split('\n').flatMap((text, index) => {
    const words = text.split('// stays: ')[1]
    return words
      ? expect.stringMatching(new RegExp(`^src/kept.ts:${index + 1}: skipped .*${words}`))
      : []
  })
  expect(reports.after.match(/.*: skipped .*/g)).toEqual(expected)
  expect(reports.after).toMatch(/Migrated 2 types and 1 switch in 2 files; skipped 5 types\.$/)
  expect(reports.after).not.toContain('changes the shape')
  expect(reports.again).toMatch(/Migrated 0 types in 0 files; skipped 5 types\.$/)
})

test('it writes what one would write', () => {
  expect(after['events.ts']).toContain(`/** What happens to an order. @tag type @plain */
export variant OrderEvent {
  readonly at: string
  // The first.
  case opened()
  case 'order/paid'(cents: number, note?: string) // in euros
  case held(by: () => string)
  case freed(by: () => string)
}

export type Circle<T> = Extract<Shape<T>, { kind: 'circle' }>
`)
  expect(after['events.ts']).toContain(
    "  /** Has no size. */\n  case point()\n  case label(Omit<Label, 'kind'>)\n",
  )
  expect(after['events.ts']).toContain(
    '  case poly({\n    /** Clockwise. */\n    points: number[]\n',
  )
  expect(after['events.ts']).toContain('  case pinned({ x: number } & { y: number })\n')
  expect(after['events.ts']).toContain(
    "OrderEvent['order/paid'](cents, undefined, { at: 'noon' }),\n  OrderEvent['order/paid'](cents, 'tip', { at: 'noon' }),",
  )
  expect(after['events.ts'].match(/\{.*kept: .*/g)).toEqual(
    samples['events.ts'].match(/\{.*kept: .*/g),
  )
  expect(after['events.ts']).toContain("case { kind: 'circle', radius }:\n      return radius\n")
  expect(after['main.ts']).toContain('const unit = (): Shape => Shape.circle(1)')
})

test('a bare call leads with this route', () => {
  expect(reports.listed).toMatch(
    /^unions: 7 types\n( {2}src.*\n)+ {2}\$ casework migrate --from unions --to tagged\n/,
  )
})
