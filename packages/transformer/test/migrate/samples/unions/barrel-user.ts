import type { Motion as Move, Turn } from './barrel.js'

const is = <K extends Move['kind']>(move: Move, kind: K): move is Extract<Move, { kind: K }> =>
  move.kind === kind

const moves: Move[] = [{ kind: 'walk', steps: 2 }, { kind: 'rest' }]
const turn: Turn = { kind: 'left' }
console.log(turn.kind, moves.map((move) => (is(move, 'walk') ? move.steps : 0)).join())
