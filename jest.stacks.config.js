// The tests of frameworks and other large tools, and the slowest others: `npm run test:stacks`.

/** These run here in their other configurations: see `configurations` in test/support/consumer.ts. */
const again = [
  'test/docs',
  'test/{foreign,output,properties,shipped,warnings}',
  'build/language',
  'editor/requests',
]

module.exports = {
  ...require('./jest.config.js'),
  testMatch: [
    '<rootDir>/{packages/*/test,test}/**/*.stack.ts',
    ...again.map((name) => `**/${name}.test.ts`),
  ],
  globalSetup: '<rootDir>/test/support/stacks-setup.cjs',
  testTimeout: 600_000,
}
