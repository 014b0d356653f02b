// A random switch, and its twin: the same tests as a person would write them.
import fc from 'fast-check'

export const prelude = `
export variant Reply { case empty, text(string), pair(left: number, right: string | null) }
export class Cat { purr = 1 }
export class Dog { bark = 'woof' }
export type Action = { type: 'add'; by: number } | { type: 'name'; text: string } | { type: 'reset' }
export declare const limit: 3, on: boolean
export declare function fail(): never
export type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false
`

const isObject = "typeof v === 'object' && v !== null"
const replies = (lead = '', dot = '.') => [
  ['empty', `${lead}v${dot}case === 'empty'`],
  ['text(x)', `${lead}v${dot}case === 'text'`, 'v.p'],
  ['pair(x, _)', `${lead}v${dot}case === 'pair'`, 'v.p[0]'],
]

/** The type of `v`, the subject, and labels as `[pattern, test by hand, what x is by hand]`. */
const subjects = [
  ['Reply', 'v', replies()],
  ['Reply | undefined', 'v', [...replies('', '?.'), ['undefined', 'v === undefined']]],
  ['Reply | Error', 'v', replies("'case' in v && ")],
  ['Reply | number', 'v', [...replies("typeof v === 'object' && "), ['0', 'v === 0']]],
  [
    'Action',
    'v',
    [
      ["{ type: 'add', by: x }", "v.type === 'add'", 'v.by'],
      ["{ type: 'name', text: x }", "v.type === 'name'", 'v.text'],
      ["{ type: 'reset' }", "v.type === 'reset'"],
    ],
  ],
  [
    'Action',
    'v.type',
    [
      ["'add'", "v.type === 'add'"],
      ["'name' | 'reset'", "(v.type === 'name' || v.type === 'reset')"],
    ],
  ],
  [
    'Action | null',
    'v?.type',
    [
      ["'add'", "v?.type === 'add'"],
      ['undefined', 'v?.type === undefined'],
    ],
  ],
  [
    'string | number | Cat',
    'typeof v',
    [
      ["'string'", "typeof v === 'string'"],
      ["'number'", "typeof v === 'number'"],
    ],
  ],
  [
    'string | { id: number }',
    'v',
    [
      ["'a'", "v === 'a'"],
      ['{ id: x! }', "typeof v === 'object' && v.id != null", 'v.id'],
    ],
  ],
  [
    '{ a: number } | { b: string }',
    'v',
    [
      ['{ a: x! }', "'a' in v && v.a != null", 'v.a'],
      ["{ b: 'b' as x }", "'b' in v && v.b === 'b'", 'v.b'],
    ],
  ],
  [
    'Record<string, string | undefined>',
    'v',
    [
      ["{ MODE: 'test' }", "v['MODE'] === 'test'"],
      ['{ HOME: x! }', "v['HOME'] != null", "v['HOME']"],
    ],
  ],
  [
    'Cat | Dog | null',
    'v',
    [
      ['x instanceof Cat', 'v instanceof Cat', 'v'],
      ['{ bark: x } instanceof Dog', 'v instanceof Dog', 'v.bark'],
    ],
  ],
  [
    '1 | 2 | 3 | boolean',
    'v',
    [
      ['1 | 2', '(v === 1 || v === 2)'],
      ['x === limit', 'v === limit', 'v'],
      ['true', 'v === true'],
    ],
  ],
  [
    'unknown',
    'v',
    [
      ['x satisfies string', "typeof v === 'string'", 'v'],
      ['x instanceof Reply', 'v instanceof Reply', 'v'],
      [
        '{ code: x satisfies number }',
        `${isObject} && 'code' in v && typeof v.code === 'number'`,
        'v.code',
      ],
    ],
  ],
]

/** Each gives an arm's value, for a spelling of the binding. Some are mistakes, on some types. */
const values = [
  () => "'a'",
  () => "'b'",
  () => '1',
  () => 'null',
  () => "on ? 'a' : 'b'",
  () => "(await Promise.resolve(on)) ? 'a' : 'b'",
  () => 'outer.name.length',
  () => "({ kind: 'a' })",
  () => "({ kind: 'a', extra: 1 })",
  () => '[]',
  () => 'throw',
  (x) => x,
  (x) => x,
  (x) => `${x}.length`,
  (x) => `({ kind: 'a', size: ${x} })`,
  (x, isByHand) => (isByHand ? `((x) => () => x)(([${x}] as const)[0])` : `() => ${x}`),
]

/** Each puts an expression where it has some contextual type, or none, and leaves it in `result`. */
const contexts = [
  ...Array(4).fill((value) => `const result = ${value}`),
  (value) => `let result = ${value}; if (on) result = fail()`,
  (value) => `const result = [${value}]`,
  (value) => `const result = (<T,>(given: T) => given)(${value})`,
  (value) => `const result = await (async () => { if (!outer.name) fail(); return ${value} })()`,
  (value) => `const result: 'a' | 'b' | number | null = ${value}`,
  (value) => `const result: { kind: 'a'; size?: unknown } | string | number | null = ${value}`,
]

const arm = fc.record({
  value: fc.constantFrom(...values),
  isGuarded: fc.nat(4).map((die) => die === 0),
})

export const twins = fc.constantFrom(...subjects).chain(([type, subject, labels]) =>
  fc.record({
    type: fc.constant(type),
    subject: fc.constant(subject),
    labels: fc.subarray(labels, { minLength: 1 }),
    arms: fc.array(arm, { minLength: 5, maxLength: 5 }),
    context: fc.constantFrom(...contexts),
  }),
)

/** The switch, the twin, and a line that compiles only if their results have one type. */
export function printTwins({ type, subject, labels, arms, context }, index) {
  const all = [...labels, ['_']]
  const isGuarded = (at) => at < labels.length && arms[at].isGuarded
  // Only without guards is a plain name narrowed in the arms.
  const seesSubject = subject !== 'v' || !labels.some((_, at) => isGuarded(at))
  const valueAt = (at, isByHand) => {
    const bound = all[at][2]
    const x = bound ? (isByHand ? bound : 'x') : seesSubject ? 'v' : 'on'
    // A function sees no narrowing of the subject through a parameter, and its twin would.
    const value = arms[at].value(x, isByHand && !!bound)
    return value === 'throw' ? (isByHand ? '(void 0, fail())' : 'throw new Error()') : `(${value})`
  }
  const guardAt = (at, lead) => (isGuarded(at) ? ` ${lead} Math.random() > 0.5` : '')
  const clauses = all.map(
    ([pattern], at) => `case ${pattern}${guardAt(at, 'if')}: ${valueAt(at, false)};`,
  )
  const links = all.map(([, test], at) =>
    test ? `${test}${guardAt(at, '&&')} ? ${valueAt(at, true)} : ` : valueAt(at, true),
  )
  const around = (name, value) =>
    `export async function ${name}${index}(v: ${type}, outer: { name?: string }) { if (!outer.name) fail(); ${context(value)}; return null as unknown as [typeof result] }`
  return [
    around('ours', `switch (${subject}) { ${clauses.join(' ')} }`),
    around('twin', `(${links.join('')})`),
    `export const same${index}: Same<ReturnType<typeof ours${index}>, ReturnType<typeof twin${index}>> = true`,
  ]
}
