import { applyPatch, parsePatch } from 'diff'
import fc from 'fast-check'
import { hunksOf } from '../../dist/migrate/hunks.js'

const text = fc
  .array(fc.tuple(fc.integer({ min: 0, max: 30 }), fc.constantFrom('\n', '\n', '\n', '')), {
    minLength: 1,
    maxLength: 40,
    size: 'max',
  })
  .map((lines) => lines.flat().join(''))

test('each hunk stands at the lines that its head names, and together they give the new text', () => {
  fc.assert(
    fc.property(text, text, text, text, text, (first, second, shared, third, fourth) => {
      const [before, after] = [first + shared + second, third + shared + fourth]
      const hunks = hunksOf(before, after)
      const patch = ['--- a', '+++ b', ...hunks, ''].join('\n')
      expect(applyPatch(before, patch)).toBe(after)
      for (const hunk of parsePatch(patch)[0].hunks) {
        for (const [whole, start, count, other] of [
          [before, hunk.oldStart, hunk.oldLines, '+'],
          [after, hunk.newStart, hunk.newLines, '-'],
        ]) {
          const own = hunk.lines.filter(([sign]) => sign !== other && sign !== '\\')
          expect(own.map((line) => line.slice(1))).toEqual(
            whole.split('\n').slice(start - 1, start - 1 + count),
          )
        }
      }
    }),
    { seed: 2026, numRuns: 300 },
  )
})
