import { configurations } from '../../../../test/support/consumer.js'
import { testCompletion } from './completion.js'
import { testConditional } from './conditional.js'
import { testDiagnostics } from './diagnostics.js'
import { testFixes } from './fixes.js'
import { testNavigation } from './navigation.js'
import { testOnePattern } from './one-pattern.js'
import { testOtherRequests } from './other-requests.js'
import { testTagged } from './tagged.js'
import { testRanges } from './ranges.js'
import { testTry } from './try.js'
import { withEachServer } from './each-server.js'
import { testTyping } from './typing.js'

// One file, because starting a server costs more than most of its requests together.
withEachServer(configurations(['typescript6', 'typescript7'], ['typescript5']), (context) => {
  test('the samples have no errors and no suggestions', async () => {
    const { server, names } = context
    expect(await server.errors(...names)).toEqual([])
    for (const name of names)
      expect(await server.about('suggestionDiagnosticsSync', name)).toEqual([])
  })
  describe('navigation', () => testNavigation(context))
  describe('completion', () => testCompletion(context))
  describe('switch expressions', () => testConditional(context))
  describe('one pattern', () => testOnePattern(context))
  describe('tagged variants', () => testTagged(context))
  describe('ranges', () => testRanges(context))
  describe('try', () => testTry(context))
  describe('quick fixes', () => testFixes(context))
  describe('other requests', () => testOtherRequests(context))
  describe('typing', () => testTyping(context))
  describe('diagnostics', () => testDiagnostics(context))
})
