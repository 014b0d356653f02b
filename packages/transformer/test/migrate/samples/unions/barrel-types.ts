// Copyright stays at the top.
export type Move = { kind: 'walk'; steps: number } | { kind: 'rest' }
export type Turn = { kind: 'left' } | { kind: 'right' }
