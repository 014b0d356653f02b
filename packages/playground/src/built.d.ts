// The modules that scripts/build.mjs makes from the rest of the repository.
declare module 'built:examples' {
  const examples: readonly { readonly title: string; readonly code: string }[]
  export default examples
}

declare module 'built:declarations' {
  /** The standard library and the runtime, by their paths in the checker's project. */
  const files: Readonly<Record<string, string>>
  export default files
}

declare module 'built:grammars' {
  const grammars: import('@shikijs/core').LanguageRegistration[]
  export default grammars
}
