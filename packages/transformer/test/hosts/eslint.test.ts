import { read, run } from '../../../../test/support/consumer.js'
import { create, lint } from './linting.js'

const program = {
  'src/job.ts': `export variant Job {
  case idle
  case running(result: Promise<number>, name: string)
  case loose(any)
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  case excused(any)
}
variant Unused { case one }
export const make = [Promise.resolve(1)].map((each) => [each, Job.loose] as const)
`,
  'src/main.ts': `import type { Job } from './job.js'
export function settle(job: Job): string {
  switch (job) {
    case running(result, name): result; return 'running'
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    case loose(excused): return 'loose'
    case idle | excused(_): return 'idle'
  }
}
export const names = (job: Job): unknown[] => [switch (job) { case running(_, unread): 1; default: 0 }]
export function wait(job: Job): void {
  if (job is running(pending, label) && label !== '') pending.then(String)
  const running(last, spare) = job else return
  last.then(String)
}
`,
}

test.each([
  ['one run', { CI: 'true' }],
  ["an editor's service", { TSESTREE_SINGLE_RUN: 'false' }],
])(
  'in %s, scope rules and typed rules know the bindings, of a variant from another file too',
  (_, env) => {
    expect(lint(create(program), 'src/main.ts', env).sort()).toEqual(
      [
        'job.ts:4 no-explicit-any «any»',
        'job.ts:8 no-unused-vars «Unused»',
        'main.ts:4 no-unused-vars «name»',
        'main.ts:4 no-floating-promises «result;»',
        'main.ts:4 no-unused-expressions «result;»',
        'main.ts:10 no-unused-vars «unread»',
        'main.ts:12 no-floating-promises «pending.then(String)»',
        'main.ts:13 no-unused-vars «spare»',
        'main.ts:14 no-floating-promises «last.then(String)»',
      ].sort(),
    )
  },
)

test('--fix corrects what the user wrote, and no fix touches the syntax', () => {
  const text = (fixed) => `export variant Light { case on(level: number), off }
export function show(light: Light): string {
  ${fixed ? 'const' : 'let'} prefix = 'at '
  switch (light) {
    case on(level) if level === 1: return prefix${fixed ? '' : '!'}
    case on(_) | off: return ''
  }
}
export const levels = (light: Light): object[] => [switch (light) { case on(level): ({ level, prefix: ${fixed ? '1' : '1!'} }); case off: ({}) }]
`
  const rules = {
    curly: 2,
    eqeqeq: 2,
    'no-var': 2,
    'object-shorthand': 2,
    'one-var': [2, 'never'],
    'prefer-const': 2,
    'no-lonely-if': 2,
    'dot-notation': 2,
    'no-else-return': 2,
  }
  const folder = create({ 'src/a.ts': text(false) }, rules)
  expect(lint(folder, '--fix')).toEqual([])
  expect(read(folder, 'src/a.ts')).toBe(text(true))
})

test('a syntax error gets a located message, and the file stays as it is', () => {
  const text = 'variant A { case a }\nlet b = switch (c) { case .d if e: (1 }'
  const folder = create({ 'src/a.ts': text })
  expect(lint(folder, '--fix')).toEqual([expect.stringMatching(/^a\.ts:2 .*'\)' expected.*«\}»$/)])
  expect(read(folder, 'src/a.ts')).toBe(text)
})

test('a dropped Result is reported, and the rules about dropped values stay right beside `try`', () => {
  const folder = create({
    'src/a.ts': `import { Result } from '@casework/runtime/result'
declare function save(): Result<number, string>
declare function later(): Promise<Result<Promise<number>, string>>
export async function run(flag: boolean): Promise<Result<number, string>> {
  try save()
  try await later()
  save()
  await later()
  later()
  void save()
  const unread = try save()
  let sum = 1 + try save()
  if (flag) save().map(String)
  return Result.ok(sum)
}
save()
`,
  })
  expect(lint(folder)).toEqual([
    'a.ts:6 no-floating-promises «try await later()»',
    'a.ts:7 casework/must-use-result «save()»',
    'a.ts:8 casework/must-use-result «await later()»',
    'a.ts:9 no-floating-promises «later()»',
    'a.ts:11 no-unused-vars «unread»',
    'a.ts:12 prefer-const «sum»',
    'a.ts:13 casework/must-use-result «save().map(String)»',
    'a.ts:16 casework/must-use-result «save()»',
  ])
  const [{ messages }] = JSON.parse(run('eslint --format json src/a.ts', folder).stdout)
  const text = read(folder, 'src/a.ts')
  const suggested = (line) =>
    messages
      .find((each) => each.line === line)
      .suggestions.map(
        ({ fix }) =>
          (text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1])).split('\n')[line - 1],
      )
  expect([8, 16].map(suggested)).toEqual([
    ['  try await later()', '  void await later()'],
    ['void save()'],
  ])
})

test('a comment inside a pattern or a payload disables the rules that it names, on its line', () => {
  const text = `export variant Box {
  case of(
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- It is from outside.
    first: any,
    second: any, /* eslint-disable-line */
    third: any, // eslint-disable-line no-console
  )
}
export function first(all: number[]): number {
  const [
    a,
    // eslint-disable-next-line no-console, @typescript-eslint/no-unused-vars
    b,
    c,
  ] = all else return 0
  return a
}
`
  expect(lint(create({ 'src/a.ts': text }), 'src/a.ts')).toEqual([
    expect.stringMatching(/no-explicit-any/),
    expect.stringMatching(/no-unused-vars/),
  ])
})
