import { largeSamples } from '../../../../test/support/large-samples.js'
import { languageSamples, testSamples } from '../../../../test/support/samples.js'
import { engines } from './engines.js'

describe.each(engines)('casework build on the $engine engine', ({ engine, packages }) => {
  const command = `casework build --engine ${engine} --pretty false`
  testSamples({ ...languageSamples(), ...largeSamples }, command, packages, { plugins: undefined })
})
