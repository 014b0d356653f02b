// Passes over JSX, whose text may hold any word, quote or bracket.

/** Where a scan stands in JSX: how many elements are open, and whether it is inside a tag. */
export interface JsxState {
  depth: number
  inTag: boolean
}

const nameAndNext =
  /<\s*(const\s+(?=[\w$]))?([\p{ID_Start}$_][\p{ID_Continue}$.:-]*)\s*(extends\s+[^=/>]|[,=]|>\s*\()?/uy

/** Whether the `<` at this offset, where an expression may begin, opens an element and no type parameters. */
export function opensElement(text: string, offset: number): boolean {
  nameAndNext.lastIndex = offset
  const [, isConst, name, next] = nameAndNext.exec(text) ?? []
  if (!name) return /^<\s*(>|\/[/*])/.test(text.slice(offset, offset + 80))
  if (!next?.startsWith('>')) return !next && !isConst
  // `<T>(value: T) => T`, or `<b>(text)</b>`.
  return text.includes(`</${name}`, offset)
}

const inTag = /"[^"]*"|'[^']*'|\/\/.*|\/\*[^]*?\*\/|\/\s*>|=>|=\s*<|[<>{]/g
const inText = /<\s*\/(?![/*])[^>]*>|[<{]/g

/** Goes on to just after the next `{`, or after the end of the outermost element, where `depth` is 0. */
export function skipJsx(text: string, from: number, state: JsxState): number {
  let typeArguments = 0
  for (let offset = from; ;) {
    const search = state.inTag ? inTag : inText
    search.lastIndex = offset
    const [found] = search.exec(text) ?? []
    if (found === undefined) return ((state.depth = 0), text.length)
    offset = search.lastIndex
    if (found === '{') {
      if (typeArguments === 0) return offset
    } else if (!state.inTag) {
      state.inTag = found === '<'
      state.depth += state.inTag ? 1 : -1
    } else if (found === '<') typeArguments++
    else if (found === '>') state.inTag = typeArguments > 0 && typeArguments-- > 0
    else if (found.endsWith('<')) offset = skipElement(text, offset)
    else if (/^\/\s*>$/.test(found)) [state.inTag, state.depth] = [false, state.depth - 1]
    if (state.depth === 0) return offset
  }
}

/** An element that is an attribute's value with no braces around it, as in `icon=<Star />`. */
function skipElement(text: string, from: number): number {
  const state = { depth: 1, inTag: true }
  let offset = from
  while (state.depth > 0) offset = skipJsx(text, offset, state)
  return offset
}
