// The tests of frameworks and other large tools, and the slowest others: `npm run test:stacks`.
module.exports = {
  ...require('./jest.config.js'),
  testMatch: ['<rootDir>/{packages/*/test,test}/**/*.stack.ts'],
  globalSetup: '<rootDir>/test/support/stacks-setup.cjs',
  testTimeout: 600_000,
}
