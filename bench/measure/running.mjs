// Matching and constructing, for each contestant in a process of its own.
import { inTurns, node, tools } from './commands.mjs'

export const contestants = {
  'by-hand': 'By hand',
  casework: 'Casework',
  'variants-by-hand': 'Variants, matched by hand',
  'named-fields': 'By hand, named fields',
  'make-enum': 'Our makeEnum',
  'ts-enums': 'ts-enums',
  'ts-pattern': 'ts-pattern',
  effect: 'Effect',
}

export function measureRunning(rounds) {
  node([tools.tspc])
  const agreed = {}
  // These rounds are short, and the noisiest.
  return inTurns(Object.keys(contestants), 2 * rounds, (name) => {
    const { results, figures } = JSON.parse(
      node(['--expose-gc', 'measure/one-contestant.mjs', name]).stdout,
    )
    for (const [work, result] of Object.entries(results)) {
      if ((agreed[work] ??= result) !== result) {
        throw new Error(`${name} computes ${result} for ${work}, and the others ${agreed[work]}`)
      }
    }
    return figures
  })
}
