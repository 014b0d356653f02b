// The hand-written reducer over Casework's values, which tells the cost of the values from that of
// the lowered patterns; and fast-deep-equal on those values.
import equals from 'fast-deep-equal'
import casework, { type Event, State } from './casework.js'

function reduce(state: State, event: Event): State {
  switch (state.case) {
    case 'idle':
      return event.case === 'start' ? State.loading(1) : state
    case 'loading':
      if (event.case === 'succeed') return State.ready(event.p)
      if (event.case !== 'fail') return state
      return state.p < 3 ? State.loading(state.p + 1) : State.failed(event.p)
    case 'ready':
    case 'failed':
      return event.case === 'reset' ? State.idle : state
  }
}

const score = (state: State): number => (state.case === 'idle' ? 0 : state.p)

export default { ...casework, reduce, score, equals, only: ['reduce', 'reduceAlone', 'compare'] }
