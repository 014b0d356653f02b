// Programs in links.
const prefix = '#code='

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
