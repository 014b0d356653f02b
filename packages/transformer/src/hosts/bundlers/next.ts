// `export default withCasework(nextConfig)`
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { resolveFrom, versionOf } from '../../load-typescript.js'
import type { Options } from '../../options.js'
import { runBuild } from '../build-command.js'
import { withDefault } from '../entry.js'
import { loaderWith } from './loader-rule.js'
import { routeFiles } from './next-files.js'

interface Built {
  readonly projectDir: string
  readonly distDir: string
}

type Make = (...args: unknown[]) => NextConfig | Promise<NextConfig>
type WebpackConfig = { module: { rules: unknown[] } }

/** The parts of Next's configuration that are changed. */
interface NextConfig {
  readonly turbopack?: {
    readonly rules?: Readonly<Record<string, unknown>>
    readonly ignoreIssue?: readonly object[]
  }
  readonly webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
  readonly typescript?: { readonly ignoreBuildErrors?: boolean; readonly tsconfigPath?: string }
  readonly compiler?: { readonly runAfterProductionCompile?: (built: Built) => Promise<void> }
}

/**
 * Has Turbopack and webpack lower each file, and `next build` check types with `casework build`.
 *
 * @param config an object, or a function that gives one
 */
function withCasework<Config extends object>(
  config: Config = {} as Config,
  options?: Options,
): Config {
  const extended =
    typeof config === 'function'
      ? async (...args: unknown[]) => extend(await (config as Make)(...args), options)
      : config instanceof Promise
        ? config.then((each) => extend(each, options))
        : extend(config, options)
  // Each part that is changed keeps its type.
  return extended as Config
}

function extend(config: NextConfig, options: Options | undefined): NextConfig {
  const { turbopack, webpack, typescript, compiler } = config
  const loader = loaderWith(options, 'next-loader')
  const [major = 0, minor = 0] = (versionOf('next', '.') ?? '').split('.').map(Number)
  const overlooked = { path: routeFiles, description: /Parsing ecmascript source code failed/ }
  const canOverlook = major > 16 || (major === 16 && minor >= 2)
  return {
    ...config,
    // Every rule that matches is run, in order.
    turbopack: {
      ...turbopack,
      rules: { '*.{ts,tsx,mts,cts}': { loaders: [loader] }, ...turbopack?.rules },
      ...(canOverlook && { ignoreIssue: [overlooked, ...(turbopack?.ignoreIssue ?? [])] }),
    },
    webpack(own, context) {
      own.module.rules.push({ test: /\.(tsx|[cm]?ts)$/, enforce: 'pre', ...loader })
      return webpack ? webpack(own, context) : own
    },
    // Next's own check reads the files on disk.
    typescript: { ...typescript, ignoreBuildErrors: true },
    compiler: {
      ...compiler,
      async runAfterProductionCompile(built) {
        if (!typescript?.ignoreBuildErrors) checkTypes(built, typescript?.tsconfigPath)
        await compiler?.runAfterProductionCompile?.(built)
      },
    },
  }
}

function checkTypes({ projectDir, distDir }: Built, tsconfig = 'tsconfig.json'): void {
  if (!fs.existsSync(path.resolve(projectDir, tsconfig))) return
  // A fresh checkout lacks it, and a build writes it only later.
  if (!fs.existsSync(path.join(projectDir, 'next-env.d.ts'))) {
    const next = resolveFrom(projectDir, 'next/dist/bin/next') ?? 'next'
    spawnSync(process.execPath, [next, 'typegen'], { cwd: projectDir, stdio: 'inherit' })
  }
  const infoFile = path.resolve(projectDir, distDir, 'cache/casework.tsbuildinfo')
  const flags = ['-p', tsconfig, '--noEmit', '--incremental', '--tsBuildInfoFile', infoFile]
  if (!runBuild(flags, projectDir)) throw new Error("Casework's check of the types failed.")
}

export = withDefault(withCasework)
