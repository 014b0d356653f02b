// Switches and chains of `if` on the tag of a plain union become pattern switches. No type or value changes.
import type { Node } from 'typescript'
import { Tree } from '../../../syntax/tree.js'
import type { Changes } from '../../edits/changes.js'
import { isUsers } from '../../edits/user-text.js'
import { constituents } from '../../escape/types.js'
import type { Snapshot } from '../../project/snapshot.js'
import { Caution, Refusal } from '../../refusal.js'
import type { Nested } from '../../rounds.js'
import { shortened } from '../../step.js'
import { Fields, type Site } from './fields.js'
import { readIfChain, rewriteIfChain } from './if-chain.js'
import { type Reach, rewriteSwitch } from './switch.js'
import { isTag, type Tag } from './tags.js'

export function tagSwitchCandidates(snapshot: Snapshot, isForced = false): Nested[] {
  const { ts, checker } = snapshot
  const fields = new Fields(snapshot)

  function candidate(
    node: Node,
    word: string,
    tag: Tag,
    rewrite: (site: Site, reach: Reach) => void,
  ): Nested {
    // A site whose fields cannot be bound is left whole. Bare labels serve only where bindings would not compile.
    const caution = new Caution(isForced)
    let refusal: Refusal | undefined
    const plans = (['folds', 'binds', 'labels'] as const).map(
      (reach) =>
        (changes: Changes): void => {
          if (refusal) throw refusal
          try {
            rewrite({ changes, caution, fields }, reach)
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
      keepsTypes: true,
      subjectType: checker.getNonNullableType(snapshot.typeAt(tag.expression)).aliasSymbol?.name,
      cases: constituents(snapshot.typeAt(tag)).flatMap((type) =>
        type.isStringLiteral() ? type.value : [],
      ),
      doubts: caution.overridden,
    }
  }

  const sites = snapshot.files.flatMap((file) => {
    const tree = new Tree(ts, file.text, file)
    const paths = [
      ...tree.pathsWithKeyword('switch', [ts.SyntaxKind.SwitchStatement]),
      ...tree.pathsWithKeyword('if', [ts.SyntaxKind.IfStatement]),
    ]
    return paths.map(([node]) => node!).sort((left, right) => left.pos - right.pos)
  })
  return sites.flatMap((node) => {
    if (
      ts.isSwitchStatement(node) &&
      isUsers(node) &&
      node.caseBlock.clauses.some(ts.isCaseClause)
    ) {
      const tag = node.expression
      if (!isTag(snapshot, tag)) return []
      return candidate(node, 'switch', tag, (site, reach) => rewriteSwitch(site, node, tag, reach))
    }
    const chain = readIfChain(snapshot, node)
    if (!chain) return []
    return candidate(node, 'if', chain.tag, (site, reach) => rewriteIfChain(site, chain, reach))
  })
}
