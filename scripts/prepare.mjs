// Builds the packages when this repository is installed from a git URL. npm then takes the root
// package alone, so its manifest links both packages and repeats the transformer's dependencies.
import { execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const inPackage = (name) => ({
  cwd: path.join(import.meta.dirname, '../packages', name),
  stdio: 'inherit',
})

// npm runs this twice for one install.
if (!fs.existsSync(path.join(inPackage('transformer').cwd, 'dist'))) {
  execSync('npm run --silent build', inPackage('runtime'))
  // npm ignores the lockfile, and a dependency's newer types must not fail a user's install.
  execSync('npm run --silent build -- --noCheck', inPackage('transformer'))
}
