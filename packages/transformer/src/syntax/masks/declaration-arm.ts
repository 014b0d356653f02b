// `case add(n): function (x) {...}` gets parentheses, or TypeScript would read a declaration.
import { switchOfArm } from '../block-arms.js'
import type { Guess, Spelling } from './spelling.js'

export const declarationArm: Spelling = {
  guess: (_, { declarations }) =>
    declarations.map(({ start, end, isInBlock }): Guess => ({
      spelling: declarationArm,
      offset: start,
      mask(edits) {
        edits.insert(start, isInBlock ? ';(' : '(')
        edits.insert(end, ')')
      },
    })),
  judge(ts, path, { wrappers }) {
    const wrapper = switchOfArm(ts, path.slice(path.findIndex(ts.isExpressionStatement)))?.[2]
    return wrapper && wrappers.has(wrapper) ? 'holds' : 'fails'
  },
}
