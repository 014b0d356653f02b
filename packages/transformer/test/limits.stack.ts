// Large switches are checked exactly; one that is too hard gets an error, not a hang.
import { toolsets } from '../../../test/support/consumer.js'
import { largeSamples, tooLargeSamples } from '../../../test/support/large-samples.js'
import { testSamples } from '../../../test/support/samples.js'

testSamples(largeSamples, 'tspc --pretty false', toolsets.typescript6)

describe.each(Object.entries(tooLargeSamples))('past a limit: %s', (name, text) => {
  testSamples({ [name]: text }, 'tspc --pretty false', toolsets.typescript6)
})
