// Loads the parser with V8's compiled code from the run before. Compiling its nine megabytes afresh
// is a tenth of a build, and Node 20 has no compile cache of its own.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import v8 from 'node:v8'
import vm from 'node:vm'
import { replaceFile } from './sealed.js'

const worthCaching = 1 << 20

/** As `require`, for a CommonJS file under `node_modules`, where the cache is kept too. */
export function requireCompiled(file: string): unknown {
  const root = /^.*?[\\/]node_modules(?=[\\/])/.exec(file)?.[0]
  const { size, mtimeMs } = fs.statSync(file)
  if (!root || size < worthCaching) return createRequire(file)(file)
  // Of the source, V8 itself compares only the length.
  const key = [file, size, mtimeMs, process.version, process.arch].join(' ')
  // Compiled code holds for one V8 with one set of flags, so each has a file of its own.
  const name = `${path.basename(file)}.${v8.cachedDataVersionTag()}.v8`
  const cacheFile = path.join(root, '.cache/casework', name)
  const cachedData = readCache(cacheFile, key)
  const script = new vm.Script(readWrapped(file, size), { filename: file, cachedData })
  const module = { exports: {} }
  script.runInThisContext()(module.exports, createRequire(file), module, file, path.dirname(file))
  // By the end, the functions that were called are compiled too.
  if (!cachedData || script.cachedDataRejected)
    process.once('beforeExit', () => writeCache(cacheFile, key, script.createCachedData()))
  return module.exports
}

const [open, close] = ['(function (exports, require, module, __filename, __dirname) {', '\n})']

/** The file as a function. It is read in between the two ends, which saves a copy of it all. */
function readWrapped(file: string, size: number): string {
  const bytes = Buffer.allocUnsafe(open.length + size + close.length)
  const descriptor = fs.openSync(file, 'r')
  let end = bytes.write(open)
  try {
    for (let count = 1; count > 0; end += count)
      count = fs.readSync(descriptor, bytes, end, open.length + size - end, null)
  } finally {
    fs.closeSync(descriptor)
  }
  return bytes.toString('utf8', 0, end + bytes.write(close, end))
}

const checksumLength = 20

/** V8 trusts the data blindly, and would crash on a damaged file. */
const checksum = (key: string, data: Buffer): Buffer =>
  createHash('sha1').update(key).update(data).digest()

function readCache(cacheFile: string, key: string): Buffer | undefined {
  try {
    const stored = fs.readFileSync(cacheFile)
    const data = stored.subarray(checksumLength)
    return checksum(key, data).equals(stored.subarray(0, checksumLength)) ? data : undefined
  } catch {
    return undefined
  }
}

const writeCache = (cacheFile: string, key: string, data: Buffer): void =>
  replaceFile(cacheFile, Buffer.concat([checksum(key, data), data]))
