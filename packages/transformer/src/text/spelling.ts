// How names and values are written in code.

export const isIdentifierName = (text: string): boolean =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u.test(text)

const reservedWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof var void
  while with yield`.split(/\s+/),
)

/** Whether a module may declare a variable of this name. */
export const isBindable = (text: string): boolean =>
  isIdentifierName(text) && !reservedWords.has(text)

/** A string literal that holds no line break. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (each) => `\\u${each.charCodeAt(0).toString(16)}`)

/** A value as generated code spells it. */
export const spellValue = (value: string | number | bigint | boolean | null | undefined): string =>
  typeof value === 'string' ? quote(value) : typeof value === 'bigint' ? `${value}n` : String(value)

/** A string as messages spell it, in single quotes. */
export const singleQuote = (text: string): string =>
  `'${quote(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (each) => (each === "'" ? "\\'" : each === '\\"' ? '"' : each))}'`
