import { Enum, Mut } from 'algebraic_enum'

type Job<T> = Enum<{
  /** With its result. */
  Done: T
  Failed: {
    code: number
  }
  Waiting: null
}>

type Tree = Enum<{ Leaf: null; Fork: [Tree, Tree] }>

const size = (tree: Tree): number =>
  Enum.match(tree, { Leaf: () => 1, Fork: ([left, right]) => size(left) + size(right) })

const waiting: Job<string> = { Waiting: null }
const jobs = [Enum<Job<string>>({ Done: 'ok' }), Enum<Mut<Job<string>>>({ Failed: { code: 404 } }), waiting]
for (const job of jobs) {
  const text = Enum.match(job, {
    Done: (result) => result,
    Failed: (failure) => `error ${failure.code}`,
    Waiting: (_data) => 'waiting',
  })
  if (job.Failed !== undefined) console.log(job.Failed.code)
  if (job.Done) console.log(job.Done.length)
  console.log(text, job.Failed?.code, job.Waiting === undefined, jobs[0]!.Done)
}
console.log(size({ Fork: [{ Leaf: null }, { Leaf: null }] }))

/** What a search gives. */
interface FoundVariants {
  Hit: { at: number }
  Count: number
  Miss: null // nothing at all
};

type Found = Enum<FoundVariants>;

const results: (Found | undefined)[] = [{ Hit: { at: 1 } }, { Count: 0 }, { Miss: null }, undefined]
for (const found of results) {
  console.log(found?.Hit?.at, found?.Count ? 'some' : 'none', found?.Miss != null, !found?.Hit)
  if (found?.Count != null) console.log(found.Count + 1)
}
