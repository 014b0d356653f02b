// The small program that every host builds, and what must be true of it in each.
import { stripVTControlCharacters } from 'node:util'

export const shape = (extraCase = '') => `import { scale, type Size } from './size.js'

export variant Shape {
  case point
  case circle(Size)
  case rect(width: Size, height: Size)${extraCase}

  static square = Shape.rect(scale, scale)
}
`

export const area = `import { Shape } from './shape.js'

export function area(shape: Shape): number {
  switch (shape) {
    case point: return 0
    case circle(radius) if radius < 0: throw new RangeError('negative radius')
    case circle(radius): return 3 * radius ** 2
    case rect(width, height): return width * height
  }
}

export const isRound = (shape: Shape): boolean => switch (shape) { case circle(_): true; default: false }
`

export const sources = {
  'src/size.ts': 'export type Size = number\nexport const scale = 2\n',
  'src/shape.ts': shape(),
  'src/area.ts': area,
  // Each has one form, and no other Casework syntax.
  'src/first.ts': 'export const first = (all: number[]): number => (all is [n, ..._] ? n : 0)\n',
  'src/last.ts':
    'export function last(all: number[]): number {\n  const [..._, n] = all else return 0\n  return n\n}\n',
  'src/main.ts': `import { area, isRound } from './area.js'
import { first } from './first.js'
import { last } from './last.js'
import { Shape } from './shape.js'

console.log(area(Shape.square), area(Shape.circle(first([last([1])]))), isRound(Shape.point))
area(Shape.circle(-1))
`,
}

/** Where `text` first stands in `source`, as `[line, column]`. */
export function positionOf(source, text) {
  const lines = source.slice(0, source.indexOf(text)).split('\n')
  return [lines.length, lines.at(-1).length + 1]
}

/** The `new` of the arm that throws. Lowering moves it along its line. */
export const thrownAt = `area.ts:${positionOf(area, 'new RangeError').join(':')}`

/** Of what `main.ts` printed before it died. */
export function expectRun(output) {
  expect(output).toContain('4 3 false\n')
  expect(
    /RangeError: negative radius\n(?:.*\n){0,2}?.*?(area\.ts:\d+:\d+)/.exec(output)?.[1] ?? output,
  ).toBe(thrownAt)
}

export const broken = {
  'src/broken.ts': 'export variant Twice {\n  case once\n  case again, once\n}\n',
}

/** Of what a host printed for `broken.ts`: the file, the line and a frame. */
export function expectLoweringError(output) {
  const plain = stripVTControlCharacters(output)
  expect(plain).toContain("broken.ts:3:15 - error TS880108: Duplicate case 'once'")
  expect(plain).toMatch(/^( *)3 {3}case again, once\n\1 {16}~{4}$/m)
}

export const triangle = { 'src/shape.ts': shape('\n  case triangle') }
