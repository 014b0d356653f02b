// Switches as operands, `is` and `const ... else`.
export variant Reply { case empty, text(string), list(string[]), code(number) }

export function summary(reply: Reply): string {
  return 'Reply: ' + switch (reply) {
    case empty: 'nothing'
    case text(words): words
    case list([]): 'no rows'
    case list([..._, last]): last
    case code(number): `code ${number}`
  }
}

export function sizes(reply: Reply, scales: number[]): number[] {
  const all = switch (reply) {
    case code(size) if size > 0: scales.map((scale) => scale * size)
    case text(''): throw new RangeError('no text')
    default: scales
  }
  return all
}

export function clash(reply: Reply, words: string): string[] {
  return [words, switch (reply) { case text(words): words.trim(); default: words }]
}

export function kind(reply: Reply): string {
  if (reply is empty) return 'empty'
  if (reply is text(words)) return words
  const code(number) = reply else return 'list'
  return String(number)
}

export function drain(next: () => Reply): string[] {
  const seen: string[] = []
  while (next() is text(words)) seen.push(words)
  return seen
}
