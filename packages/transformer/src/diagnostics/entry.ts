// What the entries of the catalogue are made of.

/** Why a switch that is spelt like an ordinary one is a pattern switch. */
export type Cause = { readonly undeclared: readonly string[] } | { readonly variant: string }

export const entry = <Details extends unknown[]>(
  code: number,
  message: (...details: Details) => string,
): { code: number; message: (...details: Details) => string } => ({ code, message })

export const because = (cause: Cause): string =>
  'variant' in cause
    ? `This is a pattern switch because every label names a case of '${cause.variant}': if they ` +
      'are meant as values, rename them or the cases.'
    : `This is a pattern switch because nothing in scope declares '${cause.undeclared[0]}': if ` +
      "that is meant as a value, declare or import it, or list it in the 'globals' option."
