import { type Case, makeEnum, match, cases, unit } from '@casework/runtime'

type Job = Case<'idle'> | Case<'busy', { left: number }> | Case<'done', string> | Case<'many', string[]>
const Job = makeEnum<Job>()
const all = () => [Job.idle(), Job.busy({ left: 2 }), Job.done('ok'), Job.many(['a', 'b'])]
const set = (target: any, key: string) => (target[key] = 0)

function shared(job: Job) {
  switch (job.case) {
    case 'busy':
      set(job['p'], 'left')
      return job.p.left
    case 'idle':
      // nothing
    case 'done':
      return job.case
    case 'many': {
      const [first] = job.p
      return first
    }
  }
}

function leaves(job: Job) {
  const out = []
  outer: for (const i of [1, 2]) {
    switch (job.case) {
      case 'idle': continue outer
      case 'busy': if (i === 1) break; out.push(job.p.left); break
      case 'done': { if (i === 2) { break } out.push(job.p) } break
      case 'many': try { out.push(job.p.length); break } finally { out.push('f') }
    }
    out.push('|')
  }
  return out.join('')
}

function shadows(job: Job) {
  const value = 'outer', left = 7
  switch (job.case) {
    case 'busy': return `${value}${left}${job.p.left}`
    case 'done': { const job2 = job; return [1].map((job) => job + job2.p + value).join() }
    default: return 'x'
  }
}

function matches(job: Job) {
  const x = 1
  ;[x].length
  match(job, { idle: () => ({ a: 1 }), busy: (b) => void (b.left -= 1), _: () => [1].map(String) })
  ;[x].length
  const n = match(job, { idle: () => 1, busy: ({ left }) => left, done: (_) => _.length, many: ([h]) => h!.length }) + 1 // stays with variants: no pattern can stand for
  const m = match(job, { done: String, _: (rest) => rest.case }).length
  const t = `${match(job, { idle: (u) => u === unit, _: () => 0 })}` // stays with variants: would not compile
  const o = match(job, { idle: () => ({ v: 1 }), _: () => ({ v: n }) })
  return [n, m, t, o.v].join()
}

function hoists(job: Job) {
  var r = ''
  switch (job.case) {
    case 'idle': var q = 'i'; r += q; break
    case 'done': function h() { return 'h' } r += h(); break
  }
  return r
}

let current = Job.done('first')
function deferred() {
  const later: (() => unknown)[] = []
  for (const next of all()) {
    switch (current.case) {
      case 'done': later.push(() => current.p); break
      case 'busy': later.push(() => 1)
    }
    current = next
  }
  return later.map((each) => String(each())).join()
}

let calls = 0
const pick = () => all()[calls++ % 4]!
function effects() {
  switch (pick().case) { case 'idle': return 'idle'; case 'busy': return String(pick().p); default: return 'other' }
}

async function promised(job: Job) {
  const p = match(job, { idle: () => Promise.resolve(1), _: () => 2 })
  return typeof p
}

function branches(job: Job) {
  let v = 0
  const r = match(job, { busy: (busy) => busy.left, done: (idle) => idle.length, _: () => v++ })
  if (v) match(job, { idle: () => v++, _: () => v-- })
  else v = 9
  return [r, v].join()
}

for (const fn of [shared, leaves, shadows, matches, hoists, branches]) console.log(all().map((job) => fn(job)).join(' '))
console.log(deferred(), effects(), effects(), effects(), await promised(Job.idle()), Job[cases].idle, [1].map(() => Job.idle)[0]!().case)
const { done } = Job
console.log(done('x').p, ['y'].map(Job.done)[0]!.p)
