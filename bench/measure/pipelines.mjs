// The work of the contestants in `results/`, in the form of `workloads.mjs`.
import { seeded } from './workloads.mjs'

/** The failures are spread evenly over the five steps. */
function inputs(count, failingPercent) {
  const random = seeded(5)
  return Array.from(
    { length: count },
    () => random(100_000) * 8 + (random(100) < failingPercent ? 1 + random(5) : 0),
  )
}

function inTurn({ run }, failingPercent) {
  const all = inputs(2000, failingPercent)
  return () => {
    let sum = 0
    for (const input of all) sum = (sum + run(input)) | 0
    return sum
  }
}

function awaited({ runAsync }, failingPercent) {
  const all = inputs(200, failingPercent)
  return async () => {
    let sum = 0
    for (const input of all) sum = (sum + (await runAsync(input))) | 0
    return sum
  }
}

export const workloads = {
  sync: (contestant) => inTurn(contestant, 0),
  syncFailing: (contestant) => inTurn(contestant, 50),
  async: (contestant) => awaited(contestant, 0),
  asyncFailing: (contestant) => awaited(contestant, 50),
}
