// What a running program tells the page.

export type RunEvent =
  { readonly kind: 'log' | 'error'; readonly text: string } | { readonly kind: 'end' }

export const mostLines = 1000
export const mostCharacters = 10_000
