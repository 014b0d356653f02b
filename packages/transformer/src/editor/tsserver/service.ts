// The language service's program holds the lowered files. Each request is moved into the lowered
// text, and each answer back into the user's.
import type TypeScript from 'typescript'
import { callHierarchy } from './call-hierarchy.js'
import { codeActions } from './code-actions.js'
import { completions } from './completions.js'
import { decorations } from './decorations.js'
import { definitions } from './definitions.js'
import { diagnostics } from './diagnostics.js'
import { Editor } from './editor.js'
import { withFailuresLogged } from './failures.js'
import { formatting } from './formatting.js'
import { hover } from './hover.js'
import { layout } from './layout.js'
import { outline } from './outline.js'
import type { Project } from './project.js'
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

export function withCasework(ts: typeof TypeScript, project: Project): TypeScript.LanguageService {
  const editor = new Editor(ts, project)
  return withFailuresLogged(
    editor,
    features.map((feature) => feature(editor)),
  )
}
