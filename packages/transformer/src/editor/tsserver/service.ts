// A language service that knows Casework's syntax, for tsserver and for the playground.
import type TypeScript from 'typescript'
import { featuresOf } from '../features/all.js'
import { emitting } from './emitting.js'
import { withFailuresLogged } from './failures.js'
import type { Project } from './project.js'
import { ProjectEditor } from './project-editor.js'

export function withCasework(ts: typeof TypeScript, project: Project): TypeScript.LanguageService {
  const editor = new ProjectEditor(ts, project)
  return withFailuresLogged(editor, [featuresOf(editor), emitting(editor)])
}
