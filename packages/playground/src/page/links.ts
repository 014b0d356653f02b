// Programs in links, and the draft that survives a reload.
const prefix = '#code='
const draftKey = 'casework-playground'

export const linkTo = (code: string): string =>
  new URL(prefix + encodeURIComponent(code.toWellFormed()), location.href).href

export type Linked = { readonly code: string } | { readonly fault: string } | undefined

export function linkedProgram(): Linked {
  const { hash } = location
  if (hash === '') return undefined
  if (!hash.startsWith(prefix))
    return { fault: `This link is broken: a program follows '${prefix}'.` }
  try {
    return { code: decodeURIComponent(hash.slice(prefix.length)) }
  } catch {
    return { fault: 'This link is broken: its program is cut short, or is not URL-encoded.' }
  }
}

// A browser may refuse storage, and then there is only no draft.
export function keepDraft(code: string): void {
  try {
    sessionStorage.setItem(draftKey, JSON.stringify({ href: location.href, code }))
  } catch {
    return
  }
}

export function keptDraft(): string | undefined {
  try {
    const { href, code } = JSON.parse(sessionStorage.getItem(draftKey) ?? '{}')
    return href === location.href && typeof code === 'string' ? code : undefined
  } catch {
    return undefined
  }
}
