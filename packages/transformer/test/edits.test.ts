import { Edits } from '../dist/text/edits.js'

const span = (start, end) => ({ start, end })

test('edits that overlap are a fault', () => {
  const edits = new Edits('one two three')
  edits.replace(span(0, 7), 'a')
  edits.insert(4, 'b')
  expect(() => edits.apply()).toThrow('overlap')
})

test.each([0, 4])('a word at %i that yields goes with the text around it', (start) => {
  const edits = new Edits('one two three')
  edits.replaceIfKept(span(start, start + 3), 'lost')
  edits.replaceIfKept(span(8, 13), 'kept')
  edits.replace(span(0, 7), 'a')
  expect(edits.apply().code).toBe('a kept')
})

test('insertions keep their order, before a replacement that starts there', () => {
  const edits = new Edits('one\ntwo')
  edits.replace(span(0, 5), 'c')
  edits.insert(0, 'a')
  edits.insert(0, 'b')
  expect(edits.apply().code).toBe('abc \n wo')
})
