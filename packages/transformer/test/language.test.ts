import { toolsets } from '../../../test/support/consumer.js'
import { languageSamples, testSamples } from '../../../test/support/samples.js'

describe.each(['typescript6', 'typescript5'])('tspc on %s', (toolset) => {
  testSamples(languageSamples(), 'tspc --pretty false', toolsets[toolset])
})
