// `node --import @casework/transformer/register app.ts`
import { register } from 'node:module'
import { pathToFileURL } from 'node:url'
import { hookRequire } from './require-hooks.js'

process.setSourceMapsEnabled(true)
hookRequire()
register('./import-hooks.js', pathToFileURL(__filename))
