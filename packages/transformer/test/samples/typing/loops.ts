// A switch expression in a loop that assigns its subject.
import { Maybe } from '../declarations/shared.js'

let on = false
for (const key of ['flip', 'x']) on = switch (key) { case 'flip': !on; default: on }
console.log(on) // => true

type State = { is: 'idle' } | { is: 'run'; n: number }
let state: State = { is: 'idle' }
for (let round = 0; round < 2; round++) {
  state = switch (state) {
    case { is: 'run', n } if n < 5: ({ is: 'run', n: n + 1 })
    case { is: 'run' }: ({ is: 'idle' })
    case { is: 'idle' }: ({ is: 'run', n: 0 })
  }
}
console.log(state) // => { is: 'run', n: 1 }

variant Light { case off, dim(number), full }
function cycle(steps: boolean[]): Light {
  let light: Light = Light.off
  for (const up of steps) {
    light = switch ([light, up]) {
      case [off(), true]: Light.dim(1)
      case [dim(level), true] if level < 2: Light.dim(level + 1)
      case [dim(_) | full(), true]: Light.full
      case [_, false]: Light.off
    }
  }
  return light
}
console.log(cycle([true, true]).p) // => 2

function fromCalls(next: () => boolean): State {
  let state: State = { is: 'idle' }
  const same = (given: State): State => given
  for (let round = 0; round < 2; round++) {
    state = switch ([state, next()]) {
      case [{ is: 'idle' }, true]: ({ is: 'run', n: 0 })
      case [{ is: 'run', n }, true]: ({ is: 'run', n: n + 1 })
      case [_, false]: state
    }
    state = switch (same(state)) { case { is: 'run', n }: ({ is: 'run', n: n * 10 }); case { is: 'idle' }: state }
    state = switch (state.is) { case 'run': ({ is: 'run', n: state.n + 1 }); case 'idle': ({ is: 'idle' }) }
  }
  return state
}
console.log(fromCalls(() => true)) // => { is: 'run', n: 21 }

interface Link { next: Maybe<Link>; size: number }
function last(start: Link): number {
  let link = start
  for (let round = 0; round < 3; round++) link = switch (link.next) { case some(next): next; case none: link }
  return link.size
}
console.log(last({ size: 1, next: Maybe.some({ size: 2, next: Maybe.none }) })) // => 2

// The subject is evaluated once, though a guard assigns it.
function reassigned(): string[] {
  const seen: string[] = []
  let count: number = 0
  const bump = (): boolean => ++count < 0
  while (seen.length < 2) {
    count = 0
    seen.push(switch (count) { case 0 if bump(): 'never'; case 0: 'zero'; default: 'moved' })
  }
  return seen
}
console.log(reassigned().join()) // => zero,zero
