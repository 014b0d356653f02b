// The tools that the hosts are tested with. Each set is one install.
import { toolsets } from '../../../../test/support/consumer.js'

export const jestTools = [
  `${toolsets.typescript6} jest@30.5.2 ts-jest@29.4.15 zod@4.6.7`,
  'prettier@3.10.3 eslint@10.17.0 @eslint/js@10.0.1 typescript-eslint@8.76.0',
].join(' ')

export const bundlerTools = [
  'typescript@6.0.3 esbuild@0.28.2 vite@8.4.4 vitest@4.1.12',
  'webpack@5.114.1 webpack-cli@7.3.3 ts-loader@9.6.2',
  'rollup@4.71.1 rollup-plugin-esbuild@6.2.1 @rollup/plugin-typescript@12.3.1',
].join(' ')

export const formatTools = jestTools

export const oldestTypeScript = 'typescript@5.0.4 ts-patch@3.3.0'

const babel = (version) => `@babel/core@${version} @babel/preset-typescript@${version}`
const nest = '@nestjs/cli@12.0.15'

/** Those of `npm run test:stacks`. */
export const stacks = {
  generators: `create-vite@9.4.1 create-next-app@16.4.3 ${nest} pnpm@10.34.10`,
  coverage: `${jestTools} vite@8.4.4 vitest@4.1.12 @vitest/coverage-v8@4.1.12 @vitest/coverage-istanbul@4.1.12`,
  swagger: '@nestjs/swagger@12',
  next: 'typescript@6.0.3 next@16.5.3 react@19.3.1 react-dom@19.3.1 @types/react@19 @types/node@24',
  swc: 'typescript@6.0.3 @rspack/core@2.3.7 @rspack/cli@2.3.7 webpack@5.114.1 webpack-cli@7.3.3 swc-loader@0.2.7 @swc/core@1.16.31',
  babel7: `typescript@6.0.3 ${babel(7)} @babel/plugin-transform-modules-commonjs@7 @babel/runtime@7 jest@30.5.2 metro@0.88.2 @react-native/babel-preset@0.89.1`,
  babel8: `typescript@6.0.3 ${babel(8)}`,
  runtimes: `${toolsets.typescript6} tsx@4.23.16 ts-node@10.9.2 bun@1.5.0 deno@2.9.6`,
  libraries: `${toolsets.typescript6} tsdown@0.23.9 tsup@9.0.0`,
  components: [
    'typescript@6.0.3 vite@8.4.4 vue@3.5.48 @vitejs/plugin-vue@6.1.2 vue-tsc@3.4.4',
    'svelte@5.63.0 @sveltejs/vite-plugin-svelte@7.4.0 svelte-check@4.8.2',
  ].join(' '),
  angular: [
    `${toolsets.typescript6} rxjs@7 tslib@2`,
    ...'build cli common compiler compiler-cli core platform-browser'
      .split(' ')
      .map((name) => `@angular/${name}@22.3`),
  ].join(' '),
}
