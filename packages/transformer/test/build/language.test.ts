import { largeSamples } from '../../../../test/support/large-samples.js'
import { languageSamples, testSamples } from '../../../../test/support/samples.js'
import { engines } from './engines.js'

describe.each(engines)('casework build on the $engine engine', ({ engine, packages }) => {
  const command = `casework build --engine ${engine} --pretty false`
  // The js engine checks as `tspc` does, which builds the large samples in a test of its own.
  const large = engine === 'native' ? largeSamples : {}
  testSamples({ ...languageSamples(), ...large }, command, packages, { plugins: undefined })
})
