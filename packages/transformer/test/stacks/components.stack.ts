// Vue and Svelte.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { must, project, read, run, tsconfig, write } from '../../../../test/support/consumer.js'
import { documented, documentedCommands } from '../hosts/documented.js'
import { positionOf } from '../hosts/program.js'
import { stacks } from '../hosts/toolsets.js'
import { eventually, serving } from './support.js'

const light = (more = '') => `export variant Light { case on(number), off${more} }
export interface Props { light: Light; size: number }`

/** The first script has no import, and declares a name that the second compares with. */
const first = `
const limit = 1
variant Own { case here, there }
function named(own: Own) { switch (own) { case here: return 'here'; case there: return 'there' } }
`
const second = (props) => `
import type { Light, Props } from './light.js'
${props}
function describe(light: Light) {
  switch (light) { case on(level): return level.toFixed(); case off: throw new Error('off') }
}
function compared(n: number) { switch (n) { case limit: return 'limit' } }
const label = () => [describe(props.light), named(Own.here), compared(props.size), props.light is on(7)].join(' ')
`
const vue = `<!-- <script lang="ts">case nothing(</script> -->
<script lang="ts">${first}</script>
<script setup lang="ts">${second('const props = defineProps<Props>()')}</script>
<template><p>{{ label() }}</p></template>`
const svelte = `<script module lang="ts">${first}</script>
<script lang="ts">${second('const props: Props = $props()')}</script>
<p>{label()}</p>`

const config = documented('Vue and Svelte')
const create = (files) =>
  project(
    {
      ...config,
      ...tsconfig({
        module: 'esnext',
        moduleResolution: 'bundler',
        noEmit: true,
        lib: ['es2023', 'dom'],
        verbatimModuleSyntax: true,
      }),
      'src/console.d.ts': '',
      'svelte.config.js': 'export default {}',
      'index.html': '<script type="module" src="/src/main.js"></script>',
      'src/light.ts': light(),
      'src/One.vue': vue,
      'src/Two.svelte': svelte,
      'src/main.js': `import { render } from 'svelte/server'
        import { createSSRApp } from 'vue'
        import { renderToString } from 'vue/server-renderer'
        import { Light } from './light.js'
        import One from './One.vue'
        import Two from './Two.svelte'
        const props = { light: Light.on(7), size: 1 }
        console.log(await renderToString(createSSRApp(One, props)), render(Two, { props }).body)`,
      ...files,
    },
    stacks.components,
  )
const build = 'vite build --ssr src/main.js --sourcemap'

test('both render, with maps that lead into the components', () => {
  const folder = create()
  expect(run(build, folder)).toMatchObject({ status: 0, stderr: '' })
  expect(must('node dist/main.js', folder).match(/<p>7 here limit true<\/p>/g)).toHaveLength(2)
  const map = new TraceMap(read(folder, 'dist/main.js.map'))
  const origins = read(folder, 'dist/main.js')
    .split('\n')
    .flatMap((text, index) => {
      const column = text.indexOf('new Error("off")')
      const origin = column >= 0 && originalPositionFor(map, { line: index + 1, column })
      return origin ? [[origin.source, origin.line, origin.column + 1]] : []
    })
  expect(origins).toEqual([
    ['../src/One.vue', ...positionOf(vue, 'new Error')],
    ['../src/Two.svelte', ...positionOf(svelte, 'new Error')],
  ])
})

test('the dev server finds their dependencies, and follows an edit', async () => {
  const folder = create()
  await serving('vite --host 127.0.0.1 --port $PORT --force', folder, async (get, printed) => {
    for (const [name, text] of [
      ['src/One.vue', vue],
      ['src/Two.svelte', svelte],
    ]) {
      expect((await get(`/${name}`)).text).toContain('case "on"')
      write(folder, { [name]: text.replace("return 'here'", "return 'edited'") })
      await eventually(async () => expect((await get(`/${name}`)).text).toContain('edited'))
    }
    expect(printed()).not.toMatch(/error|failed/i)
  })
})

test('an error has its place in the component', () => {
  const { status, output } = run(
    build,
    create({ 'src/One.vue': vue.replace('here, there', 'here, here') }),
  )
  expect(output).toMatch(/One\.vue:4:26 - error TS880108[^]*4 variant Own \{ case here, here \}/)
  expect(status).toBe(1)
})

test('a script that is not lowered gets a warning that names its component', () => {
  const script = (lang) =>
    `<script ${lang}>function f(s) { switch (s) { case dot: return 1 } }</script>`
  const files = (lang) => ({
    'src/One.vue': `${script(`setup ${lang}`)}<template><p /></template>`,
    'src/Two.svelte': script(lang),
  })
  const without = {
    'vite.config.mjs': config['vite.config.mjs'].replace('{ components: true }', ''),
  }
  const warnings = (folder) =>
    run(build, folder)
      .output.match(/\w+\.\w+ has Casework syntax.*/g)
      .sort()
  expect(warnings(create({ ...files('lang="ts"'), ...without }))).toEqual([
    expect.stringMatching(/^One\.vue.*'components: true'/),
    expect.stringMatching(/^Two\.svelte.*'components: true'/),
  ])
  expect(warnings(create(files('')))[0]).toMatch(/^One\.vue.*lang="ts"/)
})

test.each([
  [documentedCommands('Checking components')[0], /One\.vue\(11,\d+\): error TS1360/],
  [documentedCommands('Checking components')[1], /Two\.svelte:10:\d+\n.*"dim".* does not satisfy/],
])('%s checks types, and finds a case that a flat switch lacks', (command, error) => {
  const folder = create()
  must(command, folder)
  const nested = 'export const f = (a: boolean) => switch ([a, a]) { case [true, _]: 1 }'
  expect(run(command, write(folder, { 'src/nested.ts': nested }))).toMatchObject({
    status: 2,
    output: expect.stringContaining('src/nested.ts(1,34): error TS880301'),
  })
  const { status, output } = run(command, write(folder, { 'src/light.ts': light(', dim') }))
  expect(output).toMatch(error)
  expect(status).not.toBe(0)
})
