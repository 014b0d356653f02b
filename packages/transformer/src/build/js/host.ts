// The disk as TypeScript 5 and 6 see it in a build.
import fs from 'node:fs'
import path from 'node:path'
import type TypeScript from 'typescript'
import { type Inputs, stampOf, stat } from '../inputs.js'

/** `ts.sys`, telling `inputs` of each question. */
export function notingSystem(ts: typeof TypeScript, inputs: Inputs | undefined): TypeScript.System {
  const { sys } = ts
  if (!inputs) return sys
  return {
    ...sys,
    readFile: (file) => (inputs.note('content', file), sys.readFile(file)),
    fileExists: (file) => (inputs.note('existence', file), sys.fileExists(file)),
    directoryExists: (folder) => (inputs.note('existence', folder), sys.directoryExists(folder)),
    realpath: (target) => (inputs.note('link', target), sys.realpath?.(target) ?? target),
    // What lies in `@types` is part of a program.
    getDirectories: (folder) => (inputs.note('content', folder), sys.getDirectories(folder)),
    readDirectory(root, extensions, excludes, includes = ['.'], depth) {
      for (const pattern of includes)
        noteFolders(inputs, path.resolve(root, pattern.split(/[^\\/]*[*?]/)[0]!))
      return sys.readDirectory(root, extensions, excludes, includes, depth)
    },
  }
}

/** Each folder in which a new file might match a pattern that begins with `root`. */
function noteFolders(inputs: Inputs, root: string): void {
  inputs.noteListing(root)
  const entries = stat(root)?.isDirectory() ? fs.readdirSync(root, { withFileTypes: true }) : []
  for (const entry of entries) {
    if (entry.isDirectory() && !/^(node_modules$|\.)/.test(entry.name))
      noteFolders(inputs, path.join(root, entry.name))
  }
}

type GetSourceFile = TypeScript.CompilerHost['getSourceFile']

/** Parsed files, each kept until it changes on the disk. */
export class SourceFiles {
  private readonly files = new Map<string, { stamp: string; file: TypeScript.SourceFile }>()

  get(parse: GetSourceFile, ...args: Parameters<GetSourceFile>): TypeScript.SourceFile | undefined {
    const [fileName, parsing, , isNew] = args
    const key = `${fileName} ${typeof parsing === 'object' ? [parsing.languageVersion, parsing.impliedNodeFormat] : parsing}`
    const stamp = stampOf(fileName)
    const known = this.files.get(key)
    if (known?.stamp === stamp && !isNew) return known.file
    const file = parse(...args)
    if (file) this.files.set(key, { stamp, file })
    return file
  }
}
