// Preloaded by `casework exec`: whoever asks for `typescript` gets ts-patch's, which runs the plugin.
// Unlike `ts-patch install`, it changes no file, and so no copy that pnpm shares between projects.
import Module, { createRequire } from 'node:module'
import path from 'node:path'

const inProject = createRequire(path.resolve(process.env.CASEWORK_PROJECT ?? '.', 'index.js'))
const fileName = inProject.resolve('typescript')
const standIn = Object.assign(new Module(fileName), { filename: fileName, loaded: true })
let patched: unknown

// Most of a tool's processes and threads never ask.
Object.defineProperty(standIn, 'exports', {
  get() {
    if (patched) return patched
    // ts-patch reads the compiler with the compiler.
    delete require.cache[fileName]
    try {
      return (patched = inProject('ts-patch/compiler'))
    } finally {
      require.cache[fileName] = standIn
    }
  },
})
require.cache[fileName] = standIn
