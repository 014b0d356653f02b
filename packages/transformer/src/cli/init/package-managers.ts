import fs from 'node:fs'
import path from 'node:path'

export interface PackageManager {
  readonly name: string
  /** The files that say a project uses it. */
  readonly signs: readonly string[]
  readonly add: string
  readonly dev: string
  readonly exec: string
  /** Brings the lockfile and the packages in line with the manifests, on a CI machine too. */
  readonly install: string
}

const npm: PackageManager = {
  name: 'npm',
  signs: ['package-lock.json', 'npm-shrinkwrap.json'],
  add: 'npm install',
  dev: '--save-dev',
  exec: 'npx',
  install: 'npm install --include=dev',
}

const managers: readonly PackageManager[] = [
  npm,
  {
    name: 'pnpm',
    signs: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
    add: 'pnpm add',
    dev: '--save-dev',
    exec: 'pnpm exec',
    install: 'pnpm install --no-frozen-lockfile',
  },
  {
    name: 'yarn',
    signs: ['yarn.lock'],
    add: 'yarn add',
    dev: '--dev',
    exec: 'yarn',
    install: 'yarn install',
  },
  {
    name: 'bun',
    signs: ['bun.lock', 'bun.lockb'],
    add: 'bun add',
    dev: '--dev',
    exec: 'bunx',
    install: 'bun install',
  },
]

/** The one that the nearest `packageManager` field or lockfile names. */
export function packageManager(directory: string, start = path.resolve(directory)): PackageManager {
  const folder = path.resolve(directory)
  const manifest = path.join(folder, 'package.json')
  const text = fs.existsSync(manifest) ? fs.readFileSync(manifest, 'utf8') : ''
  const named = /"packageManager"\s*:\s*"(\w+)@/.exec(text)?.[1]
  const found =
    managers.find(({ name }) => name === named) ??
    managers.find(({ signs }) => signs.some((each) => fs.existsSync(path.join(folder, each))))
  if (!found)
    return path.dirname(folder) === folder ? npm : packageManager(path.dirname(folder), start)
  const has = (name: string): boolean => fs.existsSync(path.join(folder, name))
  const isYarn1 = found.name === 'yarn' && !has('.yarnrc.yml') && !/"yarn@(?!1\.)/.test(text)
  const isRoot = isYarn1
    ? /"workspaces"\s*:/.test(text)
    : found.name === 'pnpm' && has('pnpm-workspace.yaml')
  // These two refuse to add to a workspace's root, unless told that it is meant.
  return isRoot && folder === start
    ? { ...found, add: `${found.add} ${isYarn1 ? '-W' : '-w'}` }
    : found
}

/** Under `NODE_ENV=production`, an install would remove the dev dependencies. */
export const installing = (): NodeJS.ProcessEnv =>
  process.env.NODE_ENV === 'production' ? { ...process.env, NODE_ENV: undefined } : process.env
