// Under tsx, a file with nothing to lower stays tsx's, whose rules are laxer than Node's.
import fs from 'node:fs'
import { ModuleLowerer } from '../lower-module.js'

export const isUnderTsx = process.execArgv.some((each) => /(^|[=\\/])tsx($|[\\/])/.test(each))

const lowerer = new ModuleLowerer()

/** @throws SourceError when the file has an error that needs no types */
export const hasNothingToLower = (fileName: string): boolean =>
  !lowerer.lower(fs.readFileSync(fileName, 'utf8'), fileName)
