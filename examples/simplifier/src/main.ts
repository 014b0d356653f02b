import { derive, simplify } from './algebra.js'
import { parse } from './parse.js'

for (const text of ['x x *', '3 x 2 ^ * y +', '2 x * 1 + 3 ^', 'x +']) {
  try {
    const formula = parse(text)
    console.log(`d/dx ${formula} = ${simplify(derive(formula, 'x'))}`)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    console.log(`${text}: ${error.message}`)
  }
}
