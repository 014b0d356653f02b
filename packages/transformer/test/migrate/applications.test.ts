// What applications have and libraries seldom do: JSX, hooks, casts, inner imports, and a need for force.
import path from 'node:path'
import {
  project,
  repository,
  toolsets,
  tsconfig,
  write,
} from '../../../../test/support/consumer.js'
import { migrateAll, readTree, within } from './support.js'

const lamp = `type Lamp = { kind: 'off' } | { kind: 'on'; watts: number }
export const lamp: Lamp = { kind: 'on', watts: 5 }
`
const holder = `${lamp}interface Thing { label(): string }
class Holder implements Thing {
  constructor(readonly lamp: Lamp) {}
  label() { return 'holder' }
}
export const isOff = (thing: Thing) => (thing as Holder).lamp.kind === 'off'
`
const coin = (name) => `import { type Case, makeEnum } from '@technicated/ts-enums'
import type { ${name} } from '@technicated/ts-enums/build/main/lib/make-enum-0/types'
type Coin = Case<'heads'> | Case<'tails'>
const Coin = makeEnum<Coin>()
export const toss = Coin.heads()
export type Inner = ${name}<Case<'edge'>>
`
const slot = 'export variant Slot<T> { case vacant(), filled(T) }\n'
const toVariant = '--from unions --to variant'
const migrated = /1 type.* in 1 file; skipped 0 types/

// Each run's program, its arguments, and what it must print.
const runs = {
  'an element': [`${lamp}export const Footer = () => <><p>bye</p></>`, toVariant, migrated],
  'an attribute of an element': [
    `${lamp}declare module 'react' { namespace JSX { interface IntrinsicElements { 'a-lamp': { lamp: Lamp } } } }
    export const shown = <a-lamp lamp={lamp} />`,
    toVariant,
    /:4: skipped Lamp .*passed to a dependency/,
  ],
  hooks: [
    `import { useReducer, useState } from 'react'
    ${lamp}const next = (total: number, step: Lamp) => (step.kind === 'on' ? total + step.watts : 0)
    export function useTotal() {
      const [total, send] = useReducer(next, 0)
      const [last, setLast] = useState<Lamp>({ kind: 'off' })
      return [total, last.kind === 'on', () => (send({ kind: 'on', watts: 1 }), setLast(lamp))]
    }`,
    toVariant,
    /useState<Lamp>\(Lamp\.off\(\)\)[^]*send\(Lamp\.on\({ watts: 1 }\)\)[^]*skipped 0 types/,
  ],
  'state that is stored': [
    `import { useState } from 'react'\n${lamp}export const useText = () => JSON.stringify(useState(lamp)[0])`,
    toVariant,
    /skipped Lamp .*serialized/,
  ],
  'a downcast': [holder, toVariant, migrated],
  'a downcast of untyped data': [
    `${holder}export const read = (text: string) => isOff(JSON.parse(text))`,
    toVariant,
    /skipped Lamp .*parsed JSON/,
  ],
  'a very long sum': [
    `${lamp}export const sum = (n: number) => ${'n + '.repeat(3000)}n`,
    '--from unions',
    /1 type/,
  ],
  force: [
    `${lamp}export const text = JSON.stringify(lamp)\nconsole.log([lamp])`,
    `${toVariant} --type Lamp --force`,
    /a\.tsx:3: check Lamp by hand: it is serialized\n.*a\.tsx:4: check Lamp by hand: .*printed\n[^]*1 type in 1 file; skipped 0/,
  ],
  'force, where the result would not compile': [
    `${lamp}export const loose: { kind: string } = lamp`,
    `${toVariant} --type Lamp --force`,
    /^src.*skipped Lamp .*would not compile.*\nMigrated 0/,
  ],
  'force, on an enum whose keys are listed': [
    `${coin('EnumCtors')}console.log(Object.keys(Coin))`,
    '--from ts-enums --to variant --type Coin --force',
    /a\.tsx:7: check Coin by hand: its keys are inspected[^]*1 type and 2 imports/,
  ],
  'force, on the way out': [
    `${slot}console.log(Object.keys(Slot))`,
    '--from variant --type Slot --force',
    /a\.tsx:2: check Slot by hand: its keys are inspected[^]*1 type in 1 file; skipped 0/,
  ],
  'force, on the switches of one type': [
    `${lamp}export function show(each: Lamp, watts: number) {
      switch (each.kind) { case 'on': return each.watts + watts; case 'off': return 0 }
    }`,
    '--from switches --type Lamp --force',
    /{ kind: 'on' }: return each\.watts \+ watts[^]*check .* by hand: a binding would capture[^]*1 switch in 1 file; skipped 0 switches/,
  ],
  'a field named like an element': [
    `type Cell = { is: 'empty' } | { is: 'full'; div: string }
    export function show(cell: Cell) {
      switch (cell.is) { case 'full': return <div>{cell.div}</div>; case 'empty': return null }
    }`,
    '--from switches',
    /{ is: 'full', div }: return <div>{div}<\/div>/,
  ],
  'a field that only a looser type is written through': [
    `${lamp}export const reset = (bag: { watts?: number; kind?: string }) => { bag.watts = 0 }
    export function read(each: Lamp) {
      switch (each.kind) { case 'on': reset(each); return each.watts; case 'off': return 0 }
    }`,
    '--from switches',
    /case { kind: 'on' }: reset\(each\); return each\.watts;/,
  ],
  'what looks like a comment in text': [
    `${lamp}export function show(each: Lamp) {
      if (each.kind === /* lit */ 'on') return <a href="//a">// {/[/*]/.source}</a>
      else if (each.kind === 'off') return \`/* \${1} */\`
    }`,
    '--from switches',
    /^(?![^]*^\+.*\/\/a[^]*^\+.*\/\/a)[^]*^\+.*\/\* lit \*\/[^]*1 switch in 1 file/m,
  ],
  'an inner type of ts-enums': [
    coin('EnumCtors'),
    '--from ts-enums --to variant',
    /EnumConstructors as EnumCtors[^]*an untyped write[^]*Symbol\(casework\.unit\)[^]*1 type and 2 imports/,
  ],
  'one that the runtime lacks': [
    coin('MakeEnumFnArgs'),
    '--from ts-enums --to variant',
    /skipped 1 type and 2 imports/,
  ],
  'a variant that is handed on': [
    `${slot}declare function register(makers: any): void\nregister(Slot)`,
    '--from variant',
    /^\+export const Slot = makeEnum1<SlotHKT>\(\)/m,
  ],
  'a variant that is handed to instanceof': [
    `${slot}const isA = (value: unknown, type: any) => value instanceof type\nisA(1, Slot)`,
    '--from variant',
    /^\+class SlotMembers/m,
  ],
}
let reports

beforeAll(() => {
  const library = readTree(path.join(repository, 'node_modules/@technicated/ts-enums'))
  const root = project(within('node_modules/@technicated/ts-enums', library), toolsets.typescript6)
  const config = tsconfig({ jsx: 'react-jsx', module: 'preserve', skipLibCheck: true })
  for (const [name, [text]] of Object.entries(runs))
    write(root, within(`given/${name}`, { ...config, 'src/a.tsx': text }))
  reports = migrateAll(
    root,
    Object.entries(runs).map(([name, [, args]]) => ({ from: `given/${name}`, to: name, args })),
  )
})

test.each(Object.keys(runs))('%s', (name) => expect(reports[name]).toMatch(runs[name][2]))
