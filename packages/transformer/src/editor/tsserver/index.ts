// The language-service plugin. tsserver's program holds the lowered files; each request is moved
// into the lowered text, and each answer back into the user's.
import type TypeScript from 'typescript'
import { announceFixableCodes, countLinesInScripts } from '../../typescript-internals.js'
import { fixableCodes } from '../fixes.js'
import { callHierarchy } from './call-hierarchy.js'
import { codeActions } from './code-actions.js'
import { completions } from './completions.js'
import { decorations } from './decorations.js'
import { definitions } from './definitions.js'
import { diagnostics } from './diagnostics.js'
import { isLoweredAnywhere } from './documents.js'
import { Editor } from './editor.js'
import { withFailuresLogged } from './failures.js'
import { formatting } from './formatting.js'
import { hover } from './hover.js'
import { layout } from './layout.js'
import { outline } from './outline.js'
import { references } from './references.js'

const features = [
  callHierarchy,
  codeActions,
  completions,
  decorations,
  definitions,
  diagnostics,
  formatting,
  hover,
  layout,
  outline,
  references,
]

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
    const editor = new Editor(ts, info)
    return withFailuresLogged(
      editor,
      features.map((feature) => feature(editor)),
    )
  },
})

export = plugin
