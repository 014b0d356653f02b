// What the page can ask of the checker's worker. Every offset is in the user's text.

export interface Edit {
  readonly from: number
  readonly to: number
  readonly insert: string
}

export interface Fix {
  readonly title: string
  readonly edits: readonly Edit[]
}

export interface Problem {
  readonly from: number
  readonly to: number
  readonly severity: 'error' | 'warning'
  readonly code: number
  readonly message: string
  readonly fixes: readonly Fix[]
}

export interface Compiled {
  readonly problems: readonly Problem[]
  readonly lowered: string
  readonly javascript: string
}

export interface Hover {
  readonly from: number
  readonly to: number
  readonly signature: string
  readonly documentation: string
}

export interface Suggestion {
  readonly label: string
  readonly kind: string
  readonly sortText: string
  readonly insert: string
  /** What it replaces, if not the word at the cursor. */
  readonly range: { readonly from: number; readonly to: number } | undefined
}

export interface Runnable {
  readonly code: string
  /** For each of its lines, the user's. Both count from 0. */
  readonly lines: readonly (number | undefined)[]
}

export interface Answers {
  compile(): Compiled
  /** The program as CommonJS; nothing if it has an error that would make it mean something else. */
  runnable(): Runnable | undefined
  hover(offset: number): Hover | undefined
  complete(offset: number): readonly Suggestion[]
}

export interface Request {
  readonly id: number
  readonly text: string
  readonly question: keyof Answers
  readonly offset: number
}

export type Reply = { readonly id: number } & (
  { readonly answer: unknown } | { readonly failure: string }
)
