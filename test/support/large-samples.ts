// Samples at the limits of the language, too long to write out.
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const row = (width, cells) => `[${times(width, (index) => cells[index] ?? '_').join(', ')}]`
const booleans = (count) => `[${times(count, () => 'boolean').join(', ')}]`

/** A function whose switch is on a line of its own, with this marker. */
const over = (name, type, labels, marker = '') => `
export const ${name} = (subject: ${type}): number =>
switch (subject) { ${marker}
${labels.map((label, index) => `case ${label}: ${index}`).join('\n')}
}
`
const missing = (patterns) => `// error 880301 at switch: Missing: ${patterns}.`

const thousand = times(1000, (index) => `c${index}(_)`)
const oneTrue = times(30, (index) => row(30, { [index]: 'true' }))
const pairs = times(144, (index) => `[c${Math.floor(index / 12)}(), c${index % 12}()]`)
const deep = (inner) => `${'succ('.repeat(63)}${inner}${')'.repeat(63)}`

// Eleven pigeons fit no ten holes, so these labels cover everything, and every proof of it is long.
const [pigeons, holes] = [11, 10]
const homeless = times(pigeons, (pigeon) =>
  Object.fromEntries(times(holes, (hole) => [pigeon * holes + hole, 'false'])),
)
const sharing = times(holes, (hole) =>
  times(pigeons, (one) =>
    times(one, (other) => ({ [one * holes + hole]: 'true', [other * holes + hole]: 'true' })),
  ),
).flat(2)
const fields = (cells) =>
  `{ ${Object.entries(cells)
    .map(([key, value]) => `b${key}: ${value}`)
    .join(', ')} }`

export const largeSamples = {
  'large/cases.ts':
    `export variant Big { case ${times(1000, (index) => `c${index}(number)`).join(', ')} }` +
    over('whole', 'Big', thousand) +
    over('short', 'Big', thousand.toSpliced(500, 1), missing('c500(_)')) +
    'console.log(whole(Big.c999(1))) // => 999',
  'large/booleans.ts':
    over('whole', booleans(30), [
      ...oneTrue.toReversed(),
      row(
        30,
        times(30, () => 'false'),
      ),
    ]) +
    over(
      'short',
      booleans(30),
      oneTrue,
      missing(
        row(
          30,
          times(30, () => 'false'),
        ),
      ),
    ),
  'large/pairs.ts':
    `export variant Twelve { case ${times(12, (index) => `c${index}`).join(', ')} }` +
    over('whole', '[Twelve, Twelve]', pairs) +
    over('short', '[Twelve, Twelve]', pairs.toSpliced(91, 1), missing('[c7(), c7()]')),
  'large/deep.ts':
    'export variant Nat { case zero, succ(Nat) }' + over('deep', 'Nat', [deep('zero()'), '_']),
  'large/pigeons.ts': over(
    'hard',
    fields(times(pigeons * holes, () => 'boolean')),
    [...homeless, ...sharing].map(fields),
    '// error 880310 at switch: too complex',
  ),
}
