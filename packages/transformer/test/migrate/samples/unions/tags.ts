// Tags that are not one string literal each.
type Token =
  | { type: 'number'; value: number }
  | { type: 'star' | 'plus' } // the operators
  | { type: 'end' } // comes last

const operator = (type: 'star' | 'plus'): Token => ({ type })
const tokens: Token[] = [{ type: 'number', value: 1 }, { type: 'plus' }, operator('star')]
console.log(tokens.map((token) => (token.type === 'number' ? token.value : token.type)).join())

const ADD = 'ADD'
const UNDO = 'UNDO'
type Step = { type: typeof ADD; amount: number } | { type: typeof UNDO } // as Redux has them

function apply(total: number, step: Step): number {
  switch (step.type) {
    case ADD: return total + step.amount
    case UNDO: return 0
    default: throw new Error(`no step ${(step as any).type}`)
  }
}
console.log(apply(1, { amount: 2, type: ADD }), apply(1, { type: UNDO }))

type Checked<T> = { ok: true; value: T } | { ok: false; error: string }
const check = (text: string): Checked<number> =>
  text ? { ok: true, value: Number(text) } : { ok: false, error: 'empty' }
const loose = () => ({ value: 2, ok: true as const })
const good: Extract<Checked<number>, { ok: true }> = loose()
const all: (Checked<number> | undefined)[] = [check(''), check('1'), good, undefined]
for (const each of all) {
  console.log(each?.ok ? each.value : 0, each?.ok === false, !each?.ok)
  if (!each) continue
  if (!each.ok) console.log(each.error)
  console.log(each.ok, !!each.ok, 'is ' + each.ok, true !== each.ok, each.ok === good.ok)
}

interface Done { isDone: true } // nothing is left
interface Running { isDone: false; left: number }
type Progress = Done | Running
const progress: Progress[] = [{ isDone: true }, { isDone: false, left: 2 }]
console.log(progress.map((each) => (each.isDone ? 0 : each.left)).join())

type Computed = { valid: true } | { valid: false }
const compute = (flag: boolean): Computed => ({ valid: flag }) // stays: 'valid' is computed
type Absent = { valid: true } | { valid: false }
const ask = (value?: Absent) => value?.valid // stays: no test of its case can stand for
console.log(compute(true).valid, ask())
