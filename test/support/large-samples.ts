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

const either = (count, make) => times(count, make).join(' | ')
const nested = (depth, lead) =>
  times(depth, (index) => `${lead}switch (list[${index}]) { case 0: ${index}; default: `).join('') +
  '-1' +
  ' }'.repeat(depth)
const tooLarge = (at, words) => `// error 880213 at ${at}: ${words}`

/** Each is one error that ends the build, so each needs a build of its own. */
export const tooLargeSamples = {
  'depth.ts': `export const f = (data: unknown) => switch (data) { case [first, ${'['.repeat(64)}0${']'.repeat(64)}]: first; default: 0 } // error 880208 at [first: 64 deep`,
  'alternatives.ts': `export const f = (n: number) => 1 + switch ([n]) { case [${either(2001, (index) => index + 1)}]: 1; default: 0 } ${tooLarge('1 |', '2,000 alternatives')}`,
  'nesting.ts': `export const f = (list: number[]) => ${nested(80, '1 + ').replace('-1', '\nswitch (list) { default: 0 } ' + tooLarge('switch', '80 switch expressions') + '\n')}`,
  'arms.ts': over(
    'f',
    '[number, number]',
    [...times(2200, (index) => (index % 2 ? `[${index}, _]` : `[_, ${index}]`)), '_'],
    tooLarge('switch', 'one after another'),
  ),
}

export const largeSamples = {
  'large/alternatives.ts':
    `export variant Wide { case ${times(300, (index) => `c${index}(number)`).join(', ')} }\n` +
    `export enum Level { ${times(300, (index) => `l${index}`).join(', ')} }` +
    over('numbers', 'number', [either(1000, (index) => index), '_']) +
    over('inner', '[number | string]', [`[(${either(1000, (index) => index)}) as _]`, '_']) +
    over('levels', '[Level]', [`[${either(299, (index) => `Level.l${index}`)}]`, '[Level.l299]']) +
    over('cases', '[Wide]', [`[${either(299, (index) => `c${index}(_)`)}]`, '[c299(_)]']) +
    over('pairs', 'number[]', [either(300, (index) => `[${index}, 1]`), '_']) +
    `const word = (v: { n: number; word: string }): string => switch (v) { case ${either(300, (index) => `{ n: ${index}, word }`)}: word.trim(); default: '' }\n` +
    'console.log(numbers(999), numbers(1000), inner([7]), inner(["7"]), levels([Level.l298]), levels([Level.l299])) // => 0 1 0 1 0 1\n' +
    'console.log(cases([Wide.c298(1)]), cases([Wide.c299(1)]), pairs([299, 1]), pairs([299, 2]), word({ n: 299, word: "w" })) // => 0 1 0 1 w',
  'large/nested.ts':
    `const returned = (list: number[]): number => ${nested(40, '')}\n` +
    `const operand = (list: number[]): number => ${nested(40, '1 + ')}\n` +
    `const guarded = (n: number): number => ${'switch (n) { case _ if 0 < '.repeat(40)}n${': n; default: 0 }'.repeat(40)}\n` +
    'console.log(returned([1, 1, 0]), operand([]), guarded(2)) // => 2 39 2',
  'large/arms.ts':
    `const changed = (v: { id: number }): number => switch (v) { case { id: 0 } if (v.id = 1) < 0: -1; ${times(40, (index) => `case { id: ${index + 1} }: ${index + 1}`).join('; ')}; default: 0 }\n` +
    'console.log(changed({ id: 0 })) // => 1\n' +
    'const one = 1, numbers = { one } as { one: number }\n' +
    over('keyed', '{ id: number; on: boolean }', [
      '{ id: 1, on: true }',
      '{ id: numbers.one }',
      ...times(2200, (index) => `{ id: ${index + 2} }`),
      '_',
    ]) +
    'console.log([1, 2201, 0].map((id) => keyed({ id, on: false })), keyed({ id: 1, on: true })) // => [ 1, 2201, 2202 ] 0',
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
  'large/deep-data.ts':
    over('arrays', 'unknown', [`${'['.repeat(64)}0${']'.repeat(64)}`, '_']) +
    over('objects', 'unknown', [`${'{ a: '.repeat(64)}0${' }'.repeat(64)}`, '_']) +
    `const inner = (v: number${'[]'.repeat(20)}): string[] => [switch (v) { case ${'['.repeat(20)}n${']'.repeat(20)}: n.toFixed(1); default: '' }]\n` +
    `console.log(arrays(${'['.repeat(64)}0${']'.repeat(64)}), arrays([[0]]), objects(${'{ a: '.repeat(64)}0${' }'.repeat(64)}), objects({ a: null }), inner(${'['.repeat(20)}2${']'.repeat(20)})) // => 0 1 0 1 [ '2.0' ]`,
  'large/pigeons.ts': over(
    'hard',
    fields(times(pigeons * holes, () => 'boolean')),
    [...homeless, ...sharing].map(fields),
    '// error 880310 at switch: too complex',
  ),
}
