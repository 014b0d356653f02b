// The work that every contestant does. Each entry prepares its input, and gives a function to time
// whose result all contestants must agree on.

export function seeded(seed) {
  return (limit) => (seed = (seed * 48271) % 2147483647) % limit
}

function randomTerm(terms, random, depth) {
  const part = () => randomTerm(terms, random, depth - 1)
  if (depth === 0) return random(3) === 0 ? terms.input() : terms.number(random(19) - 9)
  const choice = random(8)
  if (choice === 0) return terms.negate(part())
  if (choice === 1) return terms.choose(part(), part(), part())
  return choice < 6 ? terms.add(part(), part()) : terms.multiply(part(), part())
}

function evaluating(terms, evaluate) {
  const random = seeded(1)
  const all = Array.from({ length: 20 }, () => randomTerm(terms, random, 8))
  return () => all.reduce((sum, term, index) => (sum + evaluate(term, index)) | 0, 0)
}

function eventsOf(events) {
  const random = seeded(3)
  const makers = [events.start, events.succeed, events.fail, events.fail, events.fail, events.reset]
  return Array.from({ length: 5000 }, () => makers[random(makers.length)](random(500)))
}

/** The values go into an array, so that the engine cannot do without them. */
const constructing = (evaluate, fill) => () => {
  const values = new Array(4000)
  for (let index = 0; index < values.length; index += 4) fill(values, index)
  return evaluate(values[values.length - 4], 2)
}

export const workloads = {
  evaluate: ({ terms, evaluate }) => evaluating(terms, evaluate),
  evaluateInline: ({ terms, evaluate, evaluateInline = evaluate }) =>
    evaluating(terms, evaluateInline),
  evaluateTests: ({ terms, evaluateTests }) => evaluateTests && evaluating(terms, evaluateTests),
  evaluateBlocks: ({ terms, evaluateBlocks }) =>
    evaluateBlocks && evaluating(terms, evaluateBlocks),

  insert({ leaf, insert, weigh }) {
    if (!insert) return undefined
    const random = seeded(2)
    const values = Array.from({ length: 500 }, () => random(100_000))
    return () =>
      weigh(
        values.reduce((tree, value) => insert(tree, value), leaf),
        1,
      )
  },

  reduce({ idle, events, reduce, score }) {
    if (!reduce) return undefined
    const all = eventsOf(events)
    return () => {
      let [state, sum] = [idle, 0]
      for (const event of all) sum += score((state = reduce(state, event)))
      return sum
    }
  },

  // A loop of its own, since one that two works shared would call two functions where each calls one.
  reduceAlone({ idle, events, reduce, scoreByHand }) {
    if (!scoreByHand) return undefined
    const all = eventsOf(events)
    return () => {
      let [state, sum] = [idle, 0]
      for (const event of all) sum += scoreByHand((state = reduce(state, event)))
      return sum
    }
  },

  lex({ lex }) {
    if (!lex) return undefined
    const random = seeded(6)
    const words = ['total', 'Order_2', 'x', '1024', '7', '(', ')', '+=', '.', '\n']
    const text = Array.from({ length: 1500 }, () => words[random(words.length)]).join(' ')
    return () => lex(text)
  },

  // Two copies of the same terms, of which each is compared with its twin and with another.
  compare({ terms, equals }) {
    if (!equals) return undefined
    const [left, right] = [seeded(4), seeded(4)].map((random) =>
      Array.from({ length: 100 }, (_, index) => randomTerm(terms, random, index % 8)),
    )
    return () =>
      left.reduce(
        (sum, term, index) => sum + equals(term, right[index]) + equals(term, right.at(index - 1)),
        0,
      )
  },

  constructOne: ({ terms, events, evaluate }) =>
    constructing(evaluate, (values, index) => {
      values[index] = terms.number(index)
      values[index + 1] = terms.negate(values[index])
      values[index + 2] = events.succeed(index)
      values[index + 3] = events.fail(index)
    }),

  constructSeveral({ terms, evaluate }) {
    const [one, input] = [terms.number(1), terms.input()]
    return constructing(evaluate, (values, index) => {
      values[index] = terms.add(one, input)
      values[index + 1] = terms.multiply(input, one)
      values[index + 2] = terms.choose(one, input, one)
      values[index + 3] = terms.add(input, input)
    })
  },
}

/** What to keep many of, to learn the memory that one takes. */
export const keepers = {
  bytesOne:
    ({ terms }) =>
    (index) =>
      terms.number(index),
  bytesSeveral({ terms }) {
    const input = terms.input()
    return () => terms.add(input, input)
  },
}
