// In a chain of `?:` nothing leads from an inner chain to the branch after it. So a group keeps its
// shared tests only where no value that passes them could be taken by a later branch.
import { unshare } from './sharing.js'
import { type Branch, isComplete, isStable, leavesOf, type Test } from './tree.js'

/** The same match, where a value that gets past a group's branches matches nothing. */
export function forChain(branches: readonly Branch[]): Branch[] {
  const pending = branches.toReversed()
  const chain: Branch[] = []
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    const { tests } = branch
    if (!branch.branches) chain.push(branch)
    else if (isComplete(branch) || pending.every((later) => excludes(branch, later)))
      chain.push({ tests, branches: forChain(branch.branches) })
    else pending.push(...unshare(tests, branch.branches).reverse())
  }
  return chain
}

function excludes(group: Branch, later: Branch): boolean {
  const tests = leavesOf(group).some(({ runsCode }) => runsCode)
    ? group.tests.filter(isStable)
    : group.tests
  const mayChange = leavesOf(later).some(({ runsCode }) => runsCode)
  return tests.some(
    (test) => (!mayChange || isStable(test)) && later.tests.some((other) => conflict(test, other)),
  )
}

/** Whether no value passes both. */
function conflict({ path, pattern }: Test, { path: otherPath, pattern: other }: Test): boolean {
  if (path.id !== otherPath.id) return false
  if (pattern.kind === 'case' && other.kind === 'case') return pattern.name.text !== other.name.text
  return pattern.kind === 'literal' && other.kind === 'literal' && pattern.value !== other.value
}
