export type Ok<T> = { status: 'ok'; value: T }
type Failed<E> = { status: 'failed'; error: E }
export type Result<T, E = string> = Ok<T> | Failed<E>

type Action = { type: 'ADD'; amount: number } | { type: 'RESET' } | { type: 'delete'; id: number }

const parse = (text: string): Result<number> =>
  /^\d+$/.test(text) ? { status: 'ok', value: Number(text) } : { status: 'failed', error: text }

function map<T, U, E>(result: Result<T, E>, change: (value: T) => U): Result<U, E> {
  return result.status === 'ok' ? { status: 'ok', value: change(result.value) } : result
}

function reduce(total: number, action: Action): number {
  switch (action.type) {
    case 'ADD': return total + action.amount
    case 'delete': return total - action.id
    case 'RESET': return 0
  }
}

for (const result of ['4', 'x'].map(parse).map((each) => map(each, (value) => value * 2))) {
  console.log(result.status === 'ok' ? result.value : result.error)
}
const actions: Action[] = [{ type: 'ADD', amount: 5 }, { type: 'RESET' }, { type: 'delete', id: 2 }]
console.log(actions.reduce(reduce, 0))
