// What the checks read from declarations. The trees of both compilers have this much in common.
import { companionSuffix } from '../diagnostics/wording.js'
import type { Origin, Place } from './types.js'

export interface DeclarationNode {
  readonly pos: number
  readonly end: number
  readonly parent: DeclarationNode | undefined
  readonly name?: { readonly text?: string } | undefined
  readonly members?: readonly { readonly initializer?: unknown }[] | undefined
  getSourceFile(): { readonly fileName: string }
}

function named(node: DeclarationNode): { node: DeclarationNode; name: string } {
  while (!node.name && node.parent) node = node.parent
  return { node, name: (node.name?.text ?? '').replace(companionSuffix, '') }
}

/** The class of a variant stands beside the alias of its cases, so both give one origin. */
export function originOf(declaration: DeclarationNode, isClass: boolean): Origin {
  const { node, name } = named(declaration)
  return { id: `${node.getSourceFile().fileName} ${node.parent?.pos} ${name}`, name, isClass }
}

/** The name of the class that declares a member, or a parameter of its constructor. */
export function ownerOf(member: DeclarationNode): string {
  const holder = member.parent?.members ? member.parent : member.parent?.parent
  return holder?.name ? named(holder).name : ''
}

/** Whether the enum of this member, or this enum, leaves some value to the compiler. */
export const numbersItself = (node: DeclarationNode): boolean =>
  !!(node.members ?? node.parent?.members)?.some((member) => !member.initializer)

export const placeOf = (node: Pick<DeclarationNode, 'pos' | 'end' | 'getSourceFile'>): Place => ({
  fileName: node.getSourceFile().fileName,
  pos: node.pos,
  end: node.end,
})
