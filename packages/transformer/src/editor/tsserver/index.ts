// The plugin that tsserver loads.
import type TypeScript from 'typescript'
import { announceFixableCodes, countLinesInScripts } from '../../typescript-internals.js'
import { fixableCodes } from '../fixes.js'
import { isLoweredAnywhere } from './documents.js'
import { hasCasework } from './installed.js'
import { withCasework } from './service.js'

const servers = new WeakSet<TypeScript.server.ProjectService>()
const projects = new WeakSet<TypeScript.server.Project>()

/**
 * @example
 * "plugins": [{ "name": "@casework/transformer/editor" }]
 */
const plugin: TypeScript.server.PluginModuleFactory = ({ typescript: ts }) => ({
  create(info) {
    const { project } = info
    // tsserver creates a plugin again, around the last one, whenever tsconfig.json changes.
    if (projects.has(project)) return info.languageService
    projects.add(project)
    if (!servers.has(project.projectService)) {
      servers.add(project.projectService)
      countLinesInScripts(project.projectService, isLoweredAnywhere)
      announceFixableCodes(ts, fixableCodes)
    }
    return withCasework(ts, {
      ...info,
      scriptOf: (fileName) => project.getScriptInfo(fileName),
      hasCasework: (fileName) => hasCasework(ts, fileName),
      log: (message) => project.projectService.logger.info(`Casework: ${message}`),
    })
  },
})

export = plugin
