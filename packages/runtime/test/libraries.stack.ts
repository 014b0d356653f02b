// Values in the libraries that store, send and check them.
import { toolsets } from '../../../test/support/consumer.js'
import { testSamples } from '../../../test/support/samples.js'
import { readSamples } from './compile.js'

const libraries = [
  'immer@11.2.15 @reduxjs/toolkit@2.16.0 zod@4.6.7 valibot@1.6.0 arktype@3.0.7 @standard-schema/spec@1.1.0',
  'hono@5.0.3 @hono/standard-validator@0.4.1 @trpc/server@11.25.2 @types/node@20',
].join(' ')

testSamples(
  Object.fromEntries(readSamples('libraries').map(({ name, text }) => [name, text])),
  'tspc',
  `${toolsets.typescript6} ${libraries}`,
  { lib: ['es2023', 'dom'], types: ['node'] },
)
