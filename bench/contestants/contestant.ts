/** The three programs, as each contestant writes them. `workloads.mjs` drives them. */
export interface Contestant<Term, Tree, State, Event> {
  terms: {
    number(value: number): Term
    input(): Term
    negate(term: Term): Term
    add(left: Term, right: Term): Term
    multiply(left: Term, right: Term): Term
    choose(test: Term, positive: Term, other: Term): Term
  }
  /** Flat patterns. `evaluateInline` uses its match as an operand, where that is another spelling. */
  evaluate(term: Term, input: number): number
  evaluateInline?(term: Term, input: number): number
  /** As a chain of `if`s; and as a variable that arms of several statements give a value. */
  evaluateTests?(term: Term, input: number): number
  evaluateBlocks?(term: Term, input: number): number

  /** Nested patterns: Okasaki's red-black insertion. */
  leaf: Tree
  insert(tree: Tree, value: number): Tree
  /** The sum of each value times its depth, which tells trees of different shapes apart. */
  weigh(tree: Tree, depth: number): number

  /** Two subjects, with a guard. */
  idle: State
  events: {
    start(): Event
    succeed(value: number): Event
    fail(code: number): Event
    reset(): Event
  }
  reduce(state: State, event: Event): State
  score(state: State): number
  /** One comparison, the same for all that have it, which leaves only the reducer to differ. */
  scoreByHand?(state: State): number

  /** Ranges of characters. */
  lex?(text: string): number

  equals?(left: unknown, right: unknown): boolean
}

export type Color = 'red' | 'black'
