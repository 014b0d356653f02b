// Puts the user's words for generated names in what TypeScript says.

/** The two names that a variant exports. Any file may meet them, also in a library's `.d.ts`. */
export const companionSuffix = /(?<=.)\$(members|statics)(_\d+)?$/

const dottedNamesWithDollar =
  /((?:[\p{ID_Continue}$]+\.)*)([\p{ID_Continue}$]*\$[\p{ID_Continue}$]*)/gu

/**
 * `Maybe$members<T>` becomes `Maybe<T>`.
 *
 * @param generatedNames those of the file that the message is about
 */
export function inUserWords(message: string, generatedNames?: ReadonlyMap<string, string>): string {
  if (!message.includes('$')) return message
  return message.replace(dottedNamesWithDollar, (_, owners: string, name: string) => {
    const companion = companionSuffix.exec(name)
    const word = companion ? name.slice(0, companion.index) : (generatedNames?.get(name) ?? name)
    const prefix = owners.replace(/^[^.]+/, (first) => generatedNames?.get(first) ?? first)
    return (companion?.[1] === 'statics' ? 'typeof ' : '') + prefix + word
  })
}
