// Prettier's tree, as far as this plugin looks at it.

/** Every child is one of these, a list of them, or null. */
export interface Node {
  type: string
  range: [number, number]
  /** On a node of Prettier's own kind that is printed in Casework's way. */
  casework?: 'variant' | 'switch' | 'arm' | 'armValue' | 'test' | 'try' | 'alternatives'
  name?: string
  operator?: string
  /** For a `test`: what is printed between its operands. */
  keyword?: string
  value?: unknown
  comments?: Comment[]
  [child: string]: unknown
}

export interface Comment extends Node {
  leading?: boolean
  trailing?: boolean
}

export const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'type' in value && 'range' in value

/** The caller knows from the node's type that it has such a child. */
export const child = (node: Node, key: string): Node => node[key] as Node
export const children = (node: Node, key: string): Node[] => node[key] as Node[]

/** The kinds of node that only this plugin makes, each with its children in order. */
export const ownKinds: Readonly<Record<string, string[]>> = {
  CaseworkCase: ['key', 'payload'],
  CaseworkCases: [],
  CaseworkConstElse: ['pattern', 'subject', 'alternate'],
  CaseworkConstPattern: ['pattern', 'subject'],
  CaseworkGuard: ['pattern', 'guard'],
  CaseworkIf: ['test'],
  CaseworkPattern: ['expression'],
  CaseworkRange: ['low', 'high'],
}
