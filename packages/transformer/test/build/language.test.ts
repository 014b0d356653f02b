import { configurations } from '../../../../test/support/consumer.js'
import { largeSamples } from '../../../../test/support/large-samples.js'
import { languageSamples, testSamples } from '../../../../test/support/samples.js'
import { engines } from './engines.js'

const [native, js] = engines

// The js engine checks as `tspc` does, which builds the large samples in a test of its own.
describe.each(
  configurations(
    [{ ...native, samples: languageSamples() }],
    [
      { ...js, samples: languageSamples() },
      { ...native, samples: largeSamples },
    ],
  ),
)('casework build on the $engine engine', ({ engine, packages, samples }) => {
  const command = `casework build --engine ${engine} --pretty false`
  testSamples(samples, command, packages, { plugins: undefined })
})
