export default variant Light { case on, off }

variant Private { case hidden(number) }
export { Private as Renamed }

namespace Traffic {
  export variant Signal { case stop; case go(number) }
  export const start = Signal.go(1)
}

function local<T>(value: T): T | undefined {
  variant Box { case empty; case full(T) }
  switch (Box.full(value)) {
    case full(held): return held
    case empty: return undefined
  }
}

const signal: Traffic.Signal = Traffic.start
console.log(Light.on.case, Private.hidden(1).p, signal.case, local('x')) // => on 1 go x
