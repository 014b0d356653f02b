// The programs of the menu: the README's first, then those of examples/, each as one file.
import fs from 'node:fs'
import path from 'node:path'

const repository = path.join(import.meta.dirname, '../../..')
const read = (...names) =>
  fs.readFileSync(path.join(repository, ...names), 'utf8').replaceAll('\r\n', '\n')
const importLine = /^import \{(.*)\} from '(.*)'\n+/gm

/** The TypeScript files in a folder, but not those that a migration starts from. */
const sourcesIn = (folder) =>
  fs.readdirSync(path.join(repository, folder), { withFileTypes: true }).flatMap((entry) => {
    if (/^(node_modules|dist|before|\..*)$/.test(entry.name)) return []
    const name = path.join(folder, entry.name)
    return entry.isDirectory() ? sourcesIn(name) : name.endsWith('.ts') ? [name] : []
  })

/** Each file follows those that declare what it imports, and the runtime's imports come first. */
function joined(texts) {
  const [ordered, fromRuntime] = [new Set(), new Map()]
  function add(text) {
    for (const [, list, module] of text.matchAll(importLine)) {
      for (const name of list.split(',').map((each) => each.trim())) {
        const exported = new RegExp(`^export \\w+ ${name.replace(/^type /, '')}\\b`, 'm')
        if (module.startsWith('@casework/runtime'))
          fromRuntime.set(module, new Set(fromRuntime.get(module)).add(name))
        else add(texts.find((each) => exported.test(each)))
      }
    }
    ordered.add(text)
  }
  texts.forEach(add)
  const head = [...fromRuntime].map(
    ([module, names]) => `import { ${[...names].join(', ')} } from '${module}'\n`,
  )
  return [
    ...head,
    ...[...ordered].map((text) => text.replace(importLine, '').replace(/^export /gm, '')),
  ].join('\n')
}

export const examples = () => [
  {
    title: 'A missing case',
    code: /^```ts\n([^]*?)^```$/m.exec(read('README.md'))[1].replace(/ \/\/ error: .*/g, ''),
  },
  ...fs
    .readdirSync(path.join(repository, 'examples'))
    .filter((name) => fs.existsSync(path.join(repository, 'examples', name, 'expected-output.txt')))
    .map((title) => ({
      title,
      code: joined(sourcesIn(path.join('examples', title)).map((name) => read(name))),
    })),
]
