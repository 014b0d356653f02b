// What survives a reload of the tab: the text at each address, and the user's own program.
const prefix = 'casework-playground '

// A browser may refuse storage, and then there is only no draft.
function keep(key: string, code: string): void {
  try {
    sessionStorage.setItem(prefix + key, code)
  } catch {
    return
  }
}

function kept(key: string): string | undefined {
  try {
    return sessionStorage.getItem(prefix + key) ?? undefined
  } catch {
    return undefined
  }
}

export const keepDraft = (code: string): void => keep(location.hash, code)
export const keptDraft = (): string | undefined => kept(location.hash)
export const keepOwn = (code: string): void => keep('own', code)
export const keptOwn = (): string | undefined => kept('own')
