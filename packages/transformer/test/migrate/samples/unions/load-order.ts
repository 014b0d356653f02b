// The literal is built before the type's line has run.
const first: Step = { kind: 'walk', metres: 3 }
console.log(length(first), length(rest()))

type Step = { kind: 'walk'; metres: number } | { kind: 'rest' }

function rest(): Step {
  return { kind: 'rest' }
}

function length(step: Step): number {
  return step.kind === 'walk' ? step.metres : 0
}

type Signal = { kind: 'go' } | { kind: 'halt' } // stays with variants: already a value named Signal
const Signal = { go: (): Signal => ({ kind: 'go' }) }
console.log(Signal.go().kind)

export {}
