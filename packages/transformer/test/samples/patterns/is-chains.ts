// Tests that follow one another share one read of the tag, and narrow as if they did not.
variant Step { case stop, go(number), turn(number, string), wait(number) }

function describe(step: Step | Error | string | null): string {
  if (step is stop) return 'stop'
  if (step is go(0)) return 'stand'
  if (step is Step.go(speed)) return `go ${speed.toFixed()}`
  if (step is turn(angle, side)) throw new Error(side + angle)
  const wait(time) = step else return typeof step === 'string' ? step : (step?.message ?? 'null')
  return `wait ${time.toFixed()}`
}
const steps = [Step.stop, Step.go(0), Step.go(2), Step.wait(3), new Error('e'), 's', null]
console.log(steps.map(describe).join()) // => stop,stand,go 2,wait 3,e,s,null

function size<Kind extends Step>(step: Kind, loose: Step | undefined, anything: any): number {
  if (loose is go(_)) return -1
  else if (loose is stop) return -2
  if (anything is go(speed)) return speed
  else if (anything is stop) return -3
  if (step is stop) return 0
  else if (step is go(speed)) return speed
  else if (step is turn(angle, _)) return angle
  return step.case.length
}
console.log(size(Step.wait(1), undefined, null), size(Step.stop, Step.stop, 1)) // => 4 -2

function exhausted(step: Step): number {
  if (step is stop) return 0
  if (step is go(speed)) return speed
  if (step is turn(angle, _)) return angle
  if (step is wait(time)) return time
  return step satisfies never
}
console.log(exhausted(Step.turn(9, 'left'))) // => 9

// The user's code between two tests may change the subject.
function advance(step: Step, other: Step): string {
  const change = (): boolean => ((step = Step.turn(1, 'changed')), false)
  if (other is stop) change()
  if (step is go(1)) step = Step.wait(2)
  if (step is wait(time)) return `wait ${time}`
  if (other is go(_)) return 'other'
  if (step is go(2) && change()) return 'never'
  if (step is turn(_, side)) return side
  return 'same'
}
console.log(advance(Step.go(1), Step.wait(0)), advance(Step.go(2), Step.wait(0))) // => wait 2 changed
console.log(advance(Step.stop, Step.go(1))) // => other
