// Builds the packages when this repository is installed from a git URL. npm then takes the root
// package alone, so its manifest links both packages and repeats the transformer's dependencies.
import fs from 'node:fs'
import path from 'node:path'

// npm runs this twice for one install.
const built = path.join(import.meta.dirname, '../packages/transformer/dist')
if (!fs.existsSync(built)) await import('./build.mjs')
