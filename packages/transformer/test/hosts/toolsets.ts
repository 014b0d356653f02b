// The tools that the hosts are tested with. Each set is one install.
import { toolsets } from '../../../../test/support/consumer.js'

export const jestTools = `${toolsets.typescript6} jest@30.5.2 ts-jest@29.4.15`

export const bundlerTools = [
  'typescript@6.0.3 esbuild@0.28.2 vite@8.4.4 vitest@4.1.12',
  'webpack@5.114.1 webpack-cli@7.3.3 ts-loader@9.6.2',
  'rollup@4.71.1 rollup-plugin-esbuild@6.2.1 @rollup/plugin-typescript@12.3.1',
].join(' ')

export const oldestTypeScript = 'typescript@5.0.4 ts-patch@3.3.0'
