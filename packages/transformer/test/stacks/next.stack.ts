import { must, plugin, project, read, write } from '../../../../test/support/consumer.js'
import { entries } from '../../../../test/support/errors-page.js'
import { documented } from '../hosts/documented.js'
import { area, broken, shape, sources } from '../hosts/program.js'
import { stacks } from '../hosts/toolsets.js'
import { eventually, expectMissingCase, serving } from './support.js'

const bare = (text) => text.replaceAll(".js'", "'")
const page = (more = '') => `import { area } from '../src/area'
import { Shape } from '../src/shape'
import { Badge } from './badge'; import { Light } from './light'
${more}
export const metadata = { title: 'Shapes' }
Object.assign(globalThis, { answer: 4 })
function compared(n: number) { switch (n) { case answer: return 'equal' } }
export default function Page() {
  const kind = switch (Shape.square) { case rect(w, _): \`wide \${w}\`; default: '' }
  return <p>{\`server \${area(Shape.square)} \${kind} \${compared(4)}\`}<Badge first={Light.on(7)} other={Light.off} /></p>
}`

const create = () =>
  project(
    {
      ...documented('Next'),
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          moduleResolution: 'bundler',
          module: 'esnext',
          plugins: [{ ...plugin, globals: ['answer'] }],
        },
      },
      'src/globals.d.ts': 'declare const answer: number',
      'src/size.ts': sources['src/size.ts'],
      'src/shape.ts': bare(shape()),
      'src/area.ts': bare(area),
      'app/layout.tsx':
        'export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>',
      'app/page.tsx': page(),
      'app/light.ts': '/** @plain */ export variant Light { case on(number), off }',
      'app/badge.tsx': `'use client'
        import { useState } from 'react'
        import type { Light } from './light'
        variant Seen { case once(Light) }
        export function Badge({ first, other }: { first: Light; other: Light }) {
          const [seen] = useState(Seen.once(first))
          return <b>{other is off && seen is once(on(level)) && \`client \${level}\`}</b>
        }`,
      'app/throws/route.ts': `import { area } from '../../src/area'
        import { Shape } from '../../src/shape'
        export const dynamic = 'force-dynamic'
        export const GET = () => Response.json(area(Shape.circle(-1)))`,
    },
    stacks.next,
  )

const rendered = /server 4 wide 2 equal<b>client 7/

describe.each(['--turbopack', '--webpack'])('with %s', (bundler) => {
  test('next dev renders, follows an edit, and shows traces and errors in the source', async () => {
    const folder = create()
    await serving(`next dev ${bundler} -H 127.0.0.1 -p $PORT`, folder, async (get, printed) => {
      expect((await get('/')).text).toMatch(rendered)
      expect((await get('/throws')).status).toBe(500)
      await eventually(() => expect(printed()).toContain('src/area.ts:6:46'))
      const failsWith = (files, words) => {
        write(folder, files)
        return eventually(async () => {
          expect((await get('/')).status).toBe(500)
          expect(printed()).toContain(words)
        })
      }
      const { wrong, right } = entries.find(({ code }) => code === 880402)
      await failsWith({ 'app/page.tsx': wrong }, 'page.tsx:1:14 - error TS880402')
      write(folder, { 'app/coin.tsx': wrong.replace(/.*/, ''), 'app/page.tsx': right })
      await eventually(async () => expect((await get('/')).text).toMatch(/<body>.*(heads|tails)/))
      await failsWith({ 'app/page.tsx': 'export default (' }, 'page.tsx:1:17 - error TS1109')
      await failsWith(
        { ...broken, 'app/page.tsx': page("import '../src/broken'") },
        '3   case again, once',
      )
      expect(printed()).toContain("broken.ts:3:15 - error TS880108: Duplicate case 'once'")
    })
  })

  test('next build renders, and fails on a missing case', () => {
    const folder = create()
    must(`next build ${bundler}`, folder)
    expect(read(folder, '.next/server/app/index.html')).toMatch(rendered)
    expectMissingCase(`next build ${bundler}`, folder, {
      'src/shape.ts': bare(shape('\n  case triangle')),
    })
  })
})
