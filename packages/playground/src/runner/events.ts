// What a running program tells the page.

export type RunEvent =
  | { readonly kind: 'log' | 'error'; readonly text: string }
  /** The line is of the compiled program, from 0. */
  | { readonly kind: 'uncaught'; readonly text: string; readonly line: number | undefined }
  | { readonly kind: 'end' }

export const mostLines = 1000
export const mostCharacters = 10_000
