// A long afternoon in `casework lsp`.
import path from 'node:path'
import { must, project, run, tsconfig } from '../../../../test/support/consumer.js'
import { parseErrors } from '../../../../test/support/samples.js'
import { typescript7 } from '../build/engines.js'
import { sources } from '../hosts/program.js'
import { LspClient } from './lsp-client.js'

const scraps = [...'(){}:,_ \n', 'case ', ' if ', 'switch (', ' is ', 'try ', '..=', 'x', '😀']
/** These keep the syntax whole, so that the build gets as far as types. */
const swaps = [
  ['case point\n', 'case point, line(Size)\n'],
  ['case point: return 0', ''],
  ['rect(width, height)', 'rect(width, 0)'],
  ['circle(Size)', 'circle(string)'],
  ['= number', '= bigint'],
  ['; default: false', ''],
]

test('a thousand random edits leave the errors of a cold build, and the memory flat', async () => {
  let seed = 1
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit
  const folder = project({ ...tsconfig(), ...sources }, typescript7)
  const client = new LspClient(folder)
  const texts = { ...sources }
  const names = ['src/size.ts', 'src/shape.ts', 'src/area.ts', 'src/last.ts']
  const inFolder = (name) => path.join(folder, name)
  for (const name of names) await client.open(inFolder(name), texts[name])

  const positionOf = (text, offset) => {
    const lines = text.slice(0, offset).split('\n')
    return { line: lines.length - 1, character: lines.at(-1).length }
  }
  let edits = 0
  async function replace(name, start, end, text) {
    const old = texts[name]
    const range = { start: positionOf(old, start), end: positionOf(old, end) }
    texts[name] = old.slice(0, start) + text + old.slice(end)
    await client.change(inFolder(name), { range, text })
    await client.errors(inFolder(name))
    await client.about(below(2) ? 'hover' : 'completion', inFolder(name), { position: range.start })
    edits++
    return () => replace(name, start, start + text.length, old.slice(start, end))
  }
  async function expectErrorsOfBuild() {
    const shown = []
    for (const name of Object.keys(texts))
      for (const { code, range } of await client.errors(inFolder(name)))
        shown.push(`${name}:${range.start.line + 1} ${code}`)
    const cold = project({ ...tsconfig(), ...texts }, typescript7)
    const built = parseErrors(run('casework build --noEmit --pretty false', cold).output)
    expect(shown.sort()).toEqual(built.map((it) => `${it.file}:${it.line} ${it.code}`).sort())
    return shown.length
  }
  const { pid } = client.process
  const memory = () =>
    must(`ps -o rss= -p ${pid} --ppid ${pid}`, folder)
      .trim()
      .split(/\s+/)
      .reduce((sum, each) => sum + each / 1024, 0)

  const [sizes, counts] = [[], []]
  try {
    for (let tenth = 1; tenth <= 10; tenth++) {
      while (edits < tenth * 100) {
        const undos = []
        for (let depth = below(4); depth >= 0; depth--) {
          const name = names[below(names.length)]
          const all = [...texts[name]]
          const at = below(all.length)
          const [start, end] = [at, at + below(5)].map((it) => all.slice(0, it).join('').length)
          undos.unshift(await replace(name, start, end, scraps[below(scraps.length)]))
        }
        for (const undo of undos) await undo()
      }
      const [from, to] = swaps[tenth % swaps.length]
      const name = names.find((each) => texts[each].includes(from))
      const start = texts[name].indexOf(from)
      const undo = await replace(name, start, start + from.length, to)
      counts.push(await expectErrorsOfBuild())
      await undo()
      sizes.push(memory())
    }
    expect(Math.min(...counts)).toBeGreaterThan(0)
    expect(await expectErrorsOfBuild()).toBe(0)
    expect(client.heard.filter(({ params }) => / failed: /.test(params.message))).toEqual([])
    expect(Math.min(...sizes.slice(-3))).toBeLessThan(1.25 * Math.max(...sizes.slice(1, 4)))
  } finally {
    await client.stop()
  }
})
