// Prettier and ESLint, each with its plugin, against the same tool on the hand-written program.
import fs from 'node:fs'
import path from 'node:path'
import { inTurns, node, root } from './commands.mjs'
import { generated } from './projects.mjs'

const bin = (name) => path.join(root, '../node_modules', name)

const eslintConfig = (withPlugin) => `import js from '@eslint/js'
import typescript from 'typescript-eslint'
${withPlugin ? "import casework from '@casework/transformer/eslint'" : ''}
export default [
  js.configs.recommended,
  ...typescript.configs.strictTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
  ${withPlugin ? 'casework.configs.recommended' : ''}
]`

const commands = {
  // It formats each file, and prints it.
  prettier: (withPlugin) => [
    bin('prettier/bin/prettier.cjs'),
    ...['--no-config', '--ignore-path', 'none', 'src'],
    ...(withPlugin ? ['--plugin', '@casework/transformer/prettier'] : []),
  ],
  eslint: () => [bin('eslint/bin/eslint.js'), 'src'],
}

export function measureTools(rounds) {
  const shares = { byHand: 0, 0.05: 0.05, 1: 1 }
  const race = (command) =>
    inTurns(Object.keys(shares), rounds, (name) => {
      const withPlugin = name !== 'byHand'
      const cwd = generated(shares[name], 200)
      fs.writeFileSync(path.join(cwd, 'eslint.config.mjs'), eslintConfig(withPlugin))
      const start = performance.now()
      node(command(withPlugin), cwd)
      return { seconds: (performance.now() - start) / 1000 }
    })
  return { prettier: race(commands.prettier), eslint: race(commands.eslint) }
}
