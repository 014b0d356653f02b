import { createRequire } from 'node:module'
import path from 'node:path'
import type TypeScript from 'typescript'

/**
 * The JavaScript TypeScript compiler of the project in `directory`, for hosts that bring none.
 *
 * @throws Error saying what to install
 */
export function loadTypeScript(directory: string = process.cwd()): typeof TypeScript {
  for (const from of [path.join(directory, 'index.js'), __filename]) {
    const require = createRequire(from)
    try {
      require.resolve('typescript')
    } catch {
      continue
    }
    const ts: Partial<typeof TypeScript> = require('typescript')
    if (ts.createSourceFile) return ts as typeof TypeScript
  }
  throw new Error(
    'Casework parses with TypeScript 5 or 6. Run: npm install --save-dev typescript@6',
  )
}
