// The README's two commands, on projects as their own generators make them.
import fs from 'node:fs'
import path from 'node:path'
import {
  installed,
  must,
  read,
  run,
  tarballs,
  tsconfig,
  write,
} from '../../../../test/support/consumer.js'
import { filesIn } from '../build/solution.js'
import { area, shape, sources, triangle } from '../hosts/program.js'
import { stacks } from '../hosts/toolsets.js'
import {
  addCasework,
  eventually,
  expectMissingCase,
  newFolder,
  serving,
  withoutExtensions,
} from './support.js'

const tool = (name) => path.join(installed(stacks.generators), 'node_modules/.bin', name)
const { 'src/size.ts': size } = sources
const model = { 'src/size.ts': size, 'src/shape.ts': shape(), 'src/area.ts': area }
const uses = `import { area } from './area.js'\nimport { Shape } from './shape.js'\n`

function generate(command) {
  const parent = newFolder()
  must(command, parent)
  return path.join(parent, 'app')
}

/** Gives what the first run printed. */
function setUp(folder, options) {
  const printed = must('casework init --all', folder, { timeout: 500_000, ...options })
  expect(printed).not.toContain('Left for you')
  expect(must('casework init --all', folder)).toBe('Nothing to change.\n')
  return printed
}

test("create-vite's react-ts, which pins TypeScript 7.0", async () => {
  const folder = addCasework(
    generate(`${tool('create-vite')} app --template react-ts --no-interactive`),
  )
  expect(setUp(folder)).toMatch(/TypeScript was 7\.0\.\d+, and is now 7\.1\./)
  const main = `${uses}${read(folder, 'src/main.tsx')}\ndocument.title = String(area(Shape.square))\n`
  write(folder, { ...model, 'src/main.tsx': main })
  must('npm run build', folder)
  expect(Object.values(filesIn(path.join(folder, 'dist'), /\.js$/)).join()).toContain(
    'negative radius',
  )
  await serving('npm run dev -- --host 127.0.0.1 --port $PORT', folder, async (get) => {
    expect((await get('/src/area.ts')).text).toContain('case "circle"')
  })
  expectMissingCase('npm run build', folder)
  expectMissingCase('npm run dev -- --host 127.0.0.1', folder, {})
})

test('a Next app, also in a checkout that lacks next-env.d.ts', () => {
  const flags =
    '--ts --app --empty --no-tailwind --no-eslint --no-src-dir --skip-install --disable-git --use-npm --yes'
  const folder = addCasework(generate(`${tool('create-next-app')} app ${flags}`))
  setUp(folder)
  fs.rmSync(path.join(folder, 'next-env.d.ts'))
  write(folder, {
    ...withoutExtensions(model),
    'app/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    'app/page.tsx': `import { area } from '@/src/area'
      import { Shape } from '@/src/shape'
      import dot from './dot.svg'
      export default function Page() { return <p title={dot.src}>{\`area \${area(Shape.square)}\`}</p> }`,
  })
  must('npm run build', folder)
  expect(read(folder, '.next/server/app/index.html')).toContain('area 4')
  expectMissingCase('npm run build', folder, withoutExtensions(triangle))
  expectMissingCase('npm run dev -- --hostname 127.0.0.1', folder, {})
})

test.each(['esm', 'cjs'])("a Nest app of type %s, beside Swagger's plugin", async (type) => {
  const flags = '--no-observe --skip-skills --no-interactive --skip-install --skip-git -p npm'
  const folder = generate(`${tool('nest')} new app --type ${type} ${flags}`)
  addCasework(folder, `npm install --no-audit --no-fund --prefer-offline ${stacks.swagger}`)
  setUp(folder)
  const edit = (name, from, to) => ({ [name]: read(folder, name).replace(from, to) })
  const asTheirs = type === 'cjs' ? withoutExtensions : (files) => files
  write(
    folder,
    asTheirs({
      ...model,
      ...edit('nest-cli.json', '"deleteOutDir"', '"plugins": ["@nestjs/swagger"], $&'),
      ...edit('src/main.ts', /listen\((.*)\)/, "listen($1, '127.0.0.1')"),
      ...edit(
        'src/app.controller.ts',
        /^([^]*return )(.*);/,
        `${uses}$1switch (Shape.square) { case rect(_, _) if area(Shape.square) > 0: $2; default: '' };`,
      ),
    }),
  )
  must('npm run build', folder)
  expect(read(folder, 'dist/app.controller.js')).toContain('openapi.ApiResponse')
  must('npm test && npm run test:e2e', folder)
  await serving('npm run start:dev', folder, async (get, printed) => {
    expect((await get('/')).text).toBe('Hello World!')
    write(folder, asTheirs(triangle))
    await eventually(() => expect(printed()).toContain('Missing: triangle.'))
  })
  expectMissingCase('npm run build', folder, {})
  expectMissingCase('npm test', folder, {})
})

const library = (manifest, options) => ({
  'package.json': { name: 'library', version: '1.0.0', private: true, ...manifest },
  ...tsconfig({ plugins: undefined, ...options }),
  ...model,
})

test('a tsdown library on TypeScript 7.1, with no configuration', () => {
  const folder = write(newFolder(), {
    ...library(
      {
        type: 'module',
        scripts: { build: 'tsdown --dts', dev: 'tsdown --watch' },
        devDependencies: { tsdown: '0.23.9', typescript: '7.1.2' },
      },
      { declaration: true, emitDeclarationOnly: true },
    ),
    'src/index.ts': "export * from './area.js'\nexport * from './shape.js'",
  })
  setUp(addCasework(folder))
  must('npm run build', folder)
  expect(read(folder, 'dist/index.d.mts')).toMatch(/readonly case: "circle"/)
  expectMissingCase('npm run build', folder)
  expectMissingCase('npm run dev', folder, {})
})

test("a Jest project, as ts-jest's own command configures it", () => {
  const folder = write(newFolder(), {
    ...library(
      {
        scripts: { build: 'tsc', test: 'jest' },
        devDependencies: {
          jest: '30.5.2',
          'ts-jest': '29.4.15',
          '@types/jest': '30',
          typescript: '6.0.3',
        },
      },
      { module: 'commonjs', types: ['jest'] },
    ),
    'src/area.test.ts': `${uses}test('a square', () => expect(area(Shape.square)).toBe(4))`,
  })
  for (const name of ['area', 'area.test', 'shape'].map((each) => `src/${each}.ts`))
    write(folder, { [name]: read(folder, name).replaceAll(".js'", "'") })
  must('ts-jest config:init', addCasework(folder))
  setUp(folder)
  must('npm test && npm run build && rm -r dist', folder)
  expectMissingCase('npm test', folder, withoutExtensions(triangle))
  expectMissingCase('npm run build', folder, {})
})

test('a pnpm workspace', () => {
  const inPackage = (name, files) =>
    Object.fromEntries(
      Object.entries(files).map(([file, text]) => [`packages/${name}/${file}`, text]),
    )
  const manifest = { type: 'module', version: '1.0.0', scripts: { build: 'tsc' } }
  const options = tsconfig({ plugins: undefined, declaration: true })
  const folder = write(newFolder(), {
    'package.json': {
      private: true,
      scripts: { build: 'pnpm -r build' },
      devDependencies: { typescript: '6.0.3' },
    },
    'pnpm-workspace.yaml': "packages:\n  - 'packages/*' # all\n",
    ...inPackage('shapes', {
      'package.json': { ...manifest, name: 'shapes', exports: './dist/shape.js' },
      ...options,
      'src/size.ts': size,
      'src/shape.ts': shape(),
    }),
    ...inPackage('app', {
      'package.json': { ...manifest, name: 'app', dependencies: { shapes: 'workspace:*' } },
      ...options,
      'src/area.ts': area.replace('./shape.js', 'shapes'),
      'src/main.ts': `${uses.replace('./shape.js', 'shapes')}console.log(area(Shape.square))`,
    }),
  })
  for (const file of tarballs()) fs.copyFileSync(file, path.join(folder, path.basename(file)))
  const env = {
    CI: 'true',
    PATH: `${path.dirname(tool('pnpm'))}${path.delimiter}${folder}/node_modules/.bin${path.delimiter}${process.env.PATH}`,
  }
  must('pnpm add -w ./casework-*.tgz', folder, { env })
  setUp(folder, { env })
  expect(JSON.parse(read(folder, 'packages/shapes/package.json')).dependencies).toEqual({
    '@casework/runtime': expect.stringMatching(/^file:\.\.\/\.\.\/casework-runtime/),
  })
  must('npm run build', folder, { env })
  expect(must('node packages/app/dist/main.js', folder)).toBe('4\n')
  write(folder, inPackage('shapes', { 'src/shape.ts': shape('\n  case triangle') }))
  expect(run('npm run build', folder, { env })).toMatchObject({
    status: 2,
    output: expect.stringContaining('src/area.ts(4,3): error TS880301'),
  })
})
