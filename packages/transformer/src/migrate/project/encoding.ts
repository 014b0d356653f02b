/** How a file's text is stored. `latin1` stands for any bytes that are not valid Unicode. */
export interface Encoding {
  readonly name: 'utf8' | 'utf16le' | 'utf16be' | 'latin1'
  readonly byteOrderMark: boolean
}

/**
 * Reads bytes as TypeScript does, but so that `encode` gives the same bytes back.
 *
 * @example
 * const { text, encoding } = decode(readFileSync('shape.ts'))
 */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const name = encodingName(bytes)
  const text =
    name === 'utf16be' ? Buffer.from(bytes).swap16().toString('utf16le') : bytes.toString(name)
  const byteOrderMark = text.startsWith('\uFEFF')
  return { text: byteOrderMark ? text.slice(1) : text, encoding: { name, byteOrderMark } }
}

/**
 * The inverse of `decode`.
 *
 * @example
 * writeFileSync('shape.ts', encode(text, encoding))
 */
export function encode(text: string, { name, byteOrderMark }: Encoding): Buffer {
  const marked = byteOrderMark ? `\uFEFF${text}` : text
  return name === 'utf16be' ? Buffer.from(marked, 'utf16le').swap16() : Buffer.from(marked, name)
}

function encodingName(bytes: Buffer): Encoding['name'] {
  if (bytes.length % 2 === 0) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16le'
    if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be'
  }
  return Buffer.from(bytes.toString('utf8')).equals(bytes) ? 'utf8' : 'latin1'
}
