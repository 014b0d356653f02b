// How imports name the libraries that code can be migrated from, in Node and in Deno.

export const tsEnumsModule = /^(npm:)?@technicated\/ts-enums(@[^/]+)?(\/|$)/

export const tsPatternModule = 'ts-pattern'

export const algebraicLibrary = /^(npm:|https?:\/\/.*\/)?algebraic_enum([@/]|$)/

/** The library, or Casework's own entries with its API. */
export const isAlgebraicModule = (name: string): boolean =>
  algebraicLibrary.test(name) || /^@casework\/runtime\/algebraic(\/|$)/.test(name)
