// `node --import @casework/transformer/register app.ts`
import { register } from 'node:module'
import { pathToFileURL } from 'node:url'
import { Formats } from './format.js'
import { hookRequire } from './require-hooks.js'
import { hookInThisThread } from './same-thread-hooks.js'
import { isUnderTsx } from './tsx.js'

const launch = { entry: process.argv[1], isUnderTsx }
const formats = new Formats(launch)

process.setSourceMapsEnabled(true)
hookRequire(formats)
if (!hookInThisThread(formats))
  register('./import-hooks.js', pathToFileURL(__filename), { data: launch })
