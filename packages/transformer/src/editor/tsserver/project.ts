// What the plugin needs of a project. tsserver supplies one, and so does the playground.
import type TypeScript from 'typescript'

export type Script = Pick<TypeScript.server.ScriptInfo, 'getLatestVersion' | 'getSnapshot'>

export interface Project {
  readonly languageService: TypeScript.LanguageService
  readonly languageServiceHost: TypeScript.LanguageServiceHost
  /** With `global`, no tsconfig need name the plugin. */
  readonly config: {
    readonly name?: string
    readonly global?: boolean
    readonly onlyWhereInstalled?: boolean
  }
  /** The same object for as long as the file is open, in every project that holds it. */
  readonly scriptOf: (fileName: string) => Script | undefined
  readonly hasCasework: (fileName: string) => boolean
  readonly log: (message: string) => void
}

export const describeFailure = (task: string, error: unknown): string =>
  `${task} failed: ${error instanceof Error ? error.stack : String(error)}`
