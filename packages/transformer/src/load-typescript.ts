// Finds the JavaScript TypeScript that lowering parses with. TypeScript 7 has no parser in JavaScript.
import { createRequire } from 'node:module'
import path from 'node:path'
import type TypeScript from 'typescript'

/**
 * What a project on TypeScript 7 installs to parse with: it holds TypeScript 6 and has no `tsc`.
 * With an alias of `typescript@6`, or `@typescript/typescript6`, npm links `tsc` to version 6.
 */
export const parserPackage = '@ts-morph/common@0.29'

interface Candidate {
  readonly specifier: string
  readonly oldestMajor: number
}

const compilers: readonly Candidate[] = [
  { specifier: 'typescript', oldestMajor: 5 },
  { specifier: '@typescript/typescript6', oldestMajor: 6 },
]

/** Another tool may have brought an older copy, which would not parse today's syntax. */
const parserOnly: Candidate = {
  specifier: '@ts-morph/common/dist/typescript.js',
  oldestMajor: 6,
}

type Load = (file: string) => unknown

const parsers = new Map<string, typeof TypeScript>()

/**
 * The JavaScript TypeScript of the project in `directory`, for hosts that bring none. It parses and
 * transpiles; for a type checker, which needs the `lib` files too, see `findCompiler`.
 *
 * @param load stands in for `require`
 * @throws Error saying what to install
 */
export function loadTypeScript(directory: string = process.cwd(), load?: Load): typeof TypeScript {
  const ts = parsers.get(directory) ?? findParser(directory, load)
  if (!ts) throw new Error(missingParser(directory))
  parsers.set(directory, ts)
  return ts
}

export const findParser = (directory: string, load?: Load): typeof TypeScript | undefined =>
  firstOf([...compilers, parserOnly], directory, load)

/** The whole of TypeScript 5 or 6, if the project has it. */
export const findCompiler = (directory: string): typeof TypeScript | undefined =>
  firstOf(compilers, directory)

/** The file that a specifier means in the project, or else beside Casework itself. */
export const resolveFrom = (directory: string, specifier: string): string | undefined =>
  places(directory)
    .map((require) => resolve(require, specifier))
    .find(Boolean)

/** The version of a package that the project has. */
export function versionOf(name: string, directory: string): string | undefined {
  const manifest = resolveFrom(directory, `${name}/package.json`)
  return manifest && createRequire(manifest)(manifest).version
}

const places = (directory: string): NodeJS.Require[] =>
  [path.resolve(directory, 'index.js'), __filename].map((from) => createRequire(from))

function resolve(require: NodeJS.Require, specifier: string): string | undefined {
  try {
    return require.resolve(specifier)
  } catch {
    return undefined
  }
}

function firstOf(
  candidates: readonly Candidate[],
  directory: string,
  load?: Load,
): typeof TypeScript | undefined {
  for (const require of places(directory)) {
    for (const { specifier, oldestMajor } of candidates) {
      const file = resolve(require, specifier)
      const ts: Partial<typeof TypeScript> = file ? (load ?? require)(file) : {}
      if (ts.createSourceFile && parseInt(ts.version ?? '') >= oldestMajor)
        return ts as typeof TypeScript
    }
  }
  return undefined
}

function missingParser(directory: string): string {
  const version = versionOf('typescript', directory)
  if (version && parseInt(version) >= 7) {
    return (
      `Casework parses with TypeScript's JavaScript parser, which typescript ${version} lacks. ` +
      `Run 'casework init', or: npm install --save-dev ${parserPackage}`
    )
  }
  const found = version ? `, but this project has ${version}` : ''
  return `Casework parses with TypeScript 5 or 6${found}. Run: npm install --save-dev typescript@6`
}
