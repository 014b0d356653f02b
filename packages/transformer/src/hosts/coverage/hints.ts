// Finds the nodes that Istanbul, and Vitest's reader of V8's counts, are to pass over.

/** A node of Babel's tree. */
export interface Node {
  readonly type: string
  start: number
  end: number
  loc: object
  readonly alternate?: Node | null
  readonly consequent?: unknown
}

export const isNode = (value: unknown): value is Node =>
  typeof (value as Partial<Node> | null | undefined)?.start === 'number' && 'loc' in (value as Node)

export interface Authorship {
  readonly beginsWithUserCode: (node: Node) => boolean
  readonly holdsUserCode: (node: Node) => boolean
}

export type Hint = 'istanbul ignore next' | 'istanbul ignore else'

const counted =
  /^(?!Block)\w+Statement$|^(VariableDeclaration|SwitchCase|Class(Private)?(Method|Property)|(Logical|Conditional)Expression)$/

export function coverageHints(
  file: object,
  { beginsWithUserCode, holdsUserCode }: Authorship,
): Map<Node, Hint> {
  const hints = new Map<Node, Hint>()
  const pending = [file].filter(isNode).map((node) => ({ node, isBranch: false }))
  for (const { node, isBranch } of pending) {
    const { type, alternate } = node
    if ((isBranch || counted.test(type)) && !holdsUserCode(node)) {
      hints.set(node, 'istanbul ignore next')
      continue
    }
    const isOurs = type === 'IfStatement' && !beginsWithUserCode(node)
    if (isOurs && !(alternate && holdsUserCode(alternate))) hints.set(node, 'istanbul ignore else')
    for (const [key, value] of Object.entries(node)) {
      // In a chain of `?:`, the last branch is our `raise(...)`.
      const isLast =
        type === 'ConditionalExpression' &&
        key === 'alternate' &&
        alternate!.type === 'CallExpression'
      if (!/comments$/i.test(key))
        for (const child of [value].flat())
          if (isNode(child)) pending.push({ node: child, isBranch: isLast })
    }
  }
  return hints
}
