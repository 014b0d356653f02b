// Finds what a text may import, with no parser.

const gap = String.raw`(?:\s|/\*[^]*?\*/|//.*\n)*`
const quoted = ['"', "'", '`']
  .map((mark) => `${mark}((?:[^${mark}\\\\\\n]|\\\\.)+)${mark}`)
  .join('|')
const mention = new RegExp(
  String.raw`\b(?:from|import|require|module|defer)(?=${gap}(?:\(${gap})?(?:${quoted}))`,
  'g',
)

/** Every specifier in a text, and perhaps other strings. */
export function specifiersIn(text: string): string[] {
  const unescaped = (written: string): string =>
    written.replace(
      /\\(?:x(\w\w)|u(\w{4})|u\{(\w+)\}|(.))/g,
      (_, short, long, braced, plain) =>
        plain ??
        String.fromCodePoint(Math.min(parseInt(short ?? long ?? braced, 16) || 0, 0x10ffff)),
    )
  return [
    ...new Set(
      [...text.matchAll(mention)].map((found) => unescaped(found[1] ?? found[2] ?? found[3]!)),
    ),
  ]
}
