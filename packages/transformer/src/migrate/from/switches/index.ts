// Switches and chains of `if` on the tag of a plain union become pattern switches. No type or value changes.
import type { Node } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { isUsers } from '../../edits/user-text.js'
import type { Snapshot } from '../../project/snapshot.js'
import { Refusal } from '../../refusal.js'
import type { Nested } from '../../rounds.js'
import { shortened } from '../../step.js'
import { Fields } from './fields.js'
import { readIfChain, rewriteIfChain } from './if-chain.js'
import { type Reach, rewriteSwitch } from './switch.js'
import { isTag, type Tag } from './tags.js'

export function tagSwitchCandidates(snapshot: Snapshot): Nested[] {
  const { ts } = snapshot
  const fields = new Fields(snapshot)

  function candidate(
    node: Node,
    word: string,
    tag: Tag,
    rewrite: (changes: Changes, reach: Reach) => void,
  ): Nested {
    // A site whose fields cannot be bound is left whole. Bare labels serve only where bindings would not compile.
    let refusal: Refusal | undefined
    const plans = (['folds', 'binds', 'labels'] as const).map(
      (reach) =>
        (changes: Changes): void => {
          if (refusal) throw refusal
          try {
            rewrite(changes, reach)
          } catch (error) {
            if (reach === 'binds' && error instanceof Refusal) refusal = error
            throw error
          }
        },
    )
    const span = { start: node.getStart(), end: node.end }
    return {
      kind: 'switch',
      name: `${word} (${shortened(tag.getText())})`,
      place: snapshot.placeOf(node),
      span,
      plans,
    }
  }

  const sites = snapshot.nodes.filter(
    (node) => ts.isSwitchStatement(node) || ts.isIfStatement(node),
  )
  return sites.flatMap((node) => {
    if (
      ts.isSwitchStatement(node) &&
      isUsers(node) &&
      node.caseBlock.clauses.some(ts.isCaseClause)
    ) {
      const tag = node.expression
      if (!isTag(snapshot, tag)) return []
      return candidate(node, 'switch', tag, (changes, reach) =>
        rewriteSwitch(changes, fields, node, tag, reach),
      )
    }
    const chain = readIfChain(snapshot, node)
    if (!chain) return []
    return candidate(node, 'if', chain.tag, (changes, reach) =>
      rewriteIfChain(changes, fields, chain, reach),
    )
  })
}
