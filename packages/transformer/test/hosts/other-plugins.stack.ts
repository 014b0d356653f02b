// Beside the plugins that starters come with.
import { must, project, read, run } from '../../../../test/support/consumer.js'

const packages = `typescript@6.0.3 prettier@3.10.3 prettier-plugin-tailwindcss@0.8.1 eslint@10.17.0
  typescript-eslint@8.76.0 eslint-plugin-prettier@5.5.7`.replace(/\s+/g, ' ')
const plugins = ['@casework/transformer/prettier', 'prettier-plugin-tailwindcss']

test.each([[plugins], [plugins.toReversed()]])('Prettier has both of %j', (listed) => {
  const folder = project(
    {
      '.prettierrc.json': { plugins: listed },
      'a.tsx': 'variant Light { case on }\nconst a = <b className="p-1 flex">{x   is on()}</b>',
    },
    packages,
  )
  must('prettier --write a.tsx', folder)
  expect(read(folder, 'a.tsx')).toBe(
    'variant Light {\n  case on;\n}\nconst a = <b className="flex p-1">{x is on()}</b>;\n',
  )
})

test('eslint-plugin-prettier leaves a formatted file alone, and still fixes a plain one', () => {
  const text = `export variant Light {
  case on(watts: number);
  case off;
}
export const watts = (light: Light) => switch (light) {
  case on(watts): watts;
  case off: 0;
};
`
  const folder = project(
    {
      '.prettierrc.json': { plugins: [plugins[0]] },
      'eslint.config.mjs': `import casework from '@casework/transformer/eslint'
        import prettier from 'eslint-plugin-prettier'
        import typescript from 'typescript-eslint'
        const formatting = { plugins: { prettier }, rules: { 'prettier/prettier': 'error' } }
        export default [...typescript.configs.recommended, formatting, casework.configs.recommended]`,
      'src/a.ts': text,
      'src/b.ts': 'export const   b = 1',
    },
    packages,
  )
  expect(run('eslint --fix src', folder)).toMatchObject({ status: 0, output: '' })
  expect([read(folder, 'src/a.ts'), read(folder, 'src/b.ts')]).toEqual([
    text,
    'export const b = 1;\n',
  ])
})
