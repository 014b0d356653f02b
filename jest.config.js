// Tests carry no types, so ts-jest only transpiles them; the build type-checks the source.
const tsconfig = {
  target: 'es2022',
  module: 'commonjs',
  isolatedModules: true,
  esModuleInterop: true,
}

module.exports = {
  testMatch: ['<rootDir>/{packages/*/test,test}/**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig }] },
  moduleNameMapper: { '^(\\.\\.?/.*)\\.js$': ['$1.js', '$1.ts'] },
  modulePathIgnorePatterns: ['<rootDir>/packages/.*/dist/.*package\\.json'],
  globalSetup: '<rootDir>/test/support/global-setup.cjs',
  testTimeout: 180_000,
  maxWorkers: 2,
}
