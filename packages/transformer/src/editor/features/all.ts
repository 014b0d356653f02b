// The compiler holds the lowered files. Each request is moved into the lowered text, and each answer back
// into the user's.
import { callHierarchy } from './call-hierarchy.js'
import { codeActions } from './code-actions.js'
import { completions } from './completions.js'
import { decorations } from './decorations.js'
import { definitions } from './definitions.js'
import { diagnostics } from './diagnostics.js'
import type { Editor, Overrides } from './editor.js'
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

export const featuresOf = (editor: Editor): Overrides =>
  Object.assign({}, ...features.map((feature) => feature(editor)))
