// Generated names end in `$`, perhaps a word, and perhaps a number: see `Lowering.fresh`.
const statics = /((?:[\p{ID_Continue}$]+\.)*[\p{ID_Continue}$]+?)\$statics(?:_\d+)?(?![\w$])/gu
const suffixes = /(?<=[\p{ID_Continue}$])\$(?:members|bound|found)(?:_\d+)?(?![\w$])/gu
const locals = /\b(this|arguments|subject|Unit|CasePath|InvariantValueCase)\$\d*(?:_\d+)?(?![\w$])/g

/** Turns the generated names in a message back into the user's: `Maybe$members<T>` to `Maybe<T>`. */
export function inUserWords(message: string): string {
  if (!message.includes('$')) return message
  return message.replace(statics, 'typeof $1').replace(suffixes, '').replace(locals, '$1')
}
