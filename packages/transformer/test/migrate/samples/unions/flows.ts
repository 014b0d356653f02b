// Values that travel far, but never leave their type.
export const ADD = 'add'
interface Message {
  type: string
  id: number
}
interface Add extends Message {
  type: typeof ADD
  amount: number
  report: () => string
}
interface Clear extends Message {
  type: 'clear'
}
type Command = Add | Clear

function invariant(condition: false): never
function invariant(condition: any): asserts condition
function invariant(condition: unknown): asserts condition {
  if (!condition) throw new Error('broken')
}

class Queue<T> {
  #items: T[] = []
  put(item: T): void {
    this.#items.push(item)
  }
  *[Symbol.iterator](): Generator<T> {
    yield* this.#items
  }
}

async function fetchCommand(id: number): Promise<Command> {
  return id > 1 ? { type: 'clear', id } : { type: ADD, id, amount: 5, report: () => 'added' }
}

function* replay(): Generator<Command> {
  yield { id: 9, type: 'clear' }
}

const queue = new Queue<Command>()
const byId = new Map<number, Command>()
for (const command of [...(await Promise.all([1, 2].map(fetchCommand))), ...replay()]) {
  queue.put(command)
  byId.set(command.id, command)
}

const seen = []
let last
for (const command of queue) {
  seen.push(command)
  last = command
  switch (command.type) {
    case ADD:
      console.log(command.amount, command.report())
      break
    case 'clear':
  }
}
invariant(last)
const [{ type, id = 0 }] = seen
const [, newest] = [...byId].pop()!
console.log(newest.id)
console.log(last.id, type, id, byId.get(2)?.type, seen.indexOf(last))

type Cell = { kind: 'full'; count: number } | { kind: 'empty' }
const bump = (target: any, key: string) => target[key]++
function twice(cell: Cell): number {
  switch (cell.kind) {
    case 'full':
      const later = () => cell.count
      grow(cell)
      return later() + cell.count
    case 'empty':
      return bump({ n: 0 }, 'n')
  }
}
function grow(cell: Cell): void {
  if (cell.kind === 'full') cell.count *= 2
}
console.log(twice({ kind: 'full', count: 2 }), twice({ kind: 'empty' }))
