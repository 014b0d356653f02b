// Serves dist on loopback, at the port that PORT names, or else at a free one from 8000.
import { context } from 'esbuild'
import path from 'node:path'

const { PORT } = process.env
const { port } = await (
  await context({})
).serve({
  servedir: path.join(import.meta.dirname, '../dist'),
  host: '127.0.0.1',
  ...(PORT && { port: Number(PORT) }),
})
console.log(`The playground is at http://127.0.0.1:${port}/`)
