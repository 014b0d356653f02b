/** An entry's `module.exports`: callable itself, and where compiled `import`s look for a default. */
export const withDefault = <Factory extends object>(
  factory: Factory,
): Factory & { default: Factory } => Object.assign(factory, { default: factory })
