type Step = { type: 'reset' } | { type: 'add'; by: number } | { type: 'scale'; by: number; round: boolean }
const steps: Step[] = [{ type: 'add', by: 3 }, { type: 'scale', by: 1.5, round: true }, { type: 'reset' }]
const stranger = JSON.parse('{"type":"@@init"}') as Step

function assertNever(value: never): never {
  throw new Error(JSON.stringify(value))
}

export function next(total: number, step: Step): number {
  switch (step.type) {
    case 'reset':
      return 0
    // the usual one
    case 'add':
      return total + step.by
    case 'scale':
      return step.round ? Math.round(total * step.by) : total * step.by
    default:
      return assertNever(step)
  }
}
console.log(steps.slice(0, 2).reduce(next, 0))

for (const step of [...steps, stranger]) {
  switch (step.type) {
    case 'add':
    case 'scale':
      console.log('some', { by: step.by })
      break
  }
  switch (step.type) {
    case 'add': console.log('add'); break
    case 'scale': console.log('scale'); break
    case 'reset': continue
  }
  if (step.type === 'add') console.log('+', step.by)
  else if (step.type === 'scale') {
    console.log('*', step.by) // scaled
  }
}

enum Kind { Leaf, Pair }
type Tree = { kind: Kind.Leaf; value: number } | { kind: Kind.Pair; left: Tree; right: Tree }
type Reply = { ok: true; tree: Tree } | { ok: false; code: number }
function show(reply: Reply): string {
  switch (reply.ok) {
    case false:
      return `failed ${reply.code}`
    case true:
      switch (reply.tree.kind) {
        case Kind.Leaf:
          return `leaf ${reply.tree.value}`
        case Kind.Pair:
          return `pair ${show({ ok: true, tree: reply.tree.left })}`
      }
  }
}
const leaf: Tree = { kind: Kind.Leaf, value: 1 }
console.log(show({ ok: false, code: 4 }), show({ ok: true, tree: { kind: Kind.Pair, left: leaf, right: leaf } }))

function both(first: Step, second: Step): number {
  switch (first.type) {
    case 'add':
      switch (second.type) {
        case 'add':
          return first.by - second.by // stays: would capture the name by
      }
  }
  return 0
}
console.log(both({ type: 'add', by: 5 }, { type: 'add', by: 2 }))

function leftAlone(step: Step, by: number): void {
  switch (step.type) {
    case 'add': // stays: falls through
      console.log('falls')
    case 'reset':
      console.log('lands')
  }
  switch (step.type) {
    case 'add':
      console.log(step.by + by) // stays: would capture the name by
  }
  for (;;) {
    if (step.type === 'add') break // stays: 'break' would leave
    else if (step.type === 'reset') console.log('reset')
    return
  }
}
for (const step of steps) leftAlone(step, 10)

type Cell = { is: 'empty' } | { is: 'full'; count: number } | { is: 'lazy'; get now(): number } | { is: 'own'; name: string; read(): string }
const bump = (cell: { count: number }) => cell.count++
function look(cell: Cell): void {
  switch (cell.is) {
    case 'full':
      bump(cell)
      console.log(cell.count) // stays: may change
  }
  switch (cell.is) {
    case 'lazy':
      console.log(cell.now) // stays: is a getter
  }
  switch (cell.is) {
    case 'own':
      console.log(cell.read())
  }
}
type Box = { is: 'shut' } | { is: 'open'; size: number }
const grow = (box: any) => box.size++
function open(box: Box): void {
  switch (box.is) {
    case 'open':
      grow(box)
      console.log(box.size)
  }
}
open({ is: 'open', size: 1 })
look({ is: 'full', count: 1 })
look({ is: 'lazy', now: 2 })
look({ is: 'own', name: 'mine', read() { return this.name } })

type Message = { is: 'nested'; inner: { to: 'x' } | { to: 'y' } } | { is: 'flat' }
function route(message: Message): string[] {
  const seen: string[] = []
  switch (message.is) {
    case 'nested':
      switch (message.inner.to) {
        case 'x': seen.push('x'); break
        case 'y': seen.push('y'); break
      }
      break
    case 'flat':
      break
    default:
      seen.push('unknown')
  }
  return seen
}
console.log(route(JSON.parse('{ "is": "nested", "inner": { "to": "new" } }')))

type Meter = { is: 'on'; total: number } | { is: 'off' }
let ticks = 0
const ticking: Meter = { is: 'on', get total() { return ++ticks } }
function twice(meter: Meter): number[] {
  switch (meter.is) {
    case 'on': return [meter.total, meter.total] // stays: is a getter
    case 'off': return []
  }
}
console.log(twice(ticking))

for (const step of steps) {
  if (step.type === 'add') console.log('more') // beside add
  // above reset
  else if (step.type === 'reset') console.log('none') // beside reset
}
