// Builds the projects of a plan in order: once, or again at each change.
import { Builder, type Mode } from './builder.js'
import { cleanProjects } from './clean.js'
import { type Outcome, withOnlyPatterns } from './compilation.js'
import type { Engine, Project } from './engine.js'
import { Inputs } from './inputs.js'
import { onlyLists, type Plan, planBuild, shown } from './plan.js'
import { Reporter } from './reporter.js'
import { type BuildRequest, type BuildSwitch, exitCodes } from './request.js'
import { untilChanged } from './watching.js'

export class Rounds {
  private readonly builders = new Map<string, Builder>()

  constructor(
    private readonly engine: Engine,
    private readonly configFiles: readonly string[],
    private readonly request: BuildRequest,
  ) {}

  once(): number {
    const plan = this.plan()
    const reporter = this.reporter(plan)
    if (this.asks('clean') && !plan.failure) {
      cleanProjects(this.engine.ts, plan.projects, this.asks('dry') ? reporter : undefined)
      return exitCodes.success
    }
    const exitCode = this.buildAll(plan, reporter, this.asks('force'))
    reporter.summarize()
    return exitCode
  }

  async watch(): Promise<never> {
    for (let isFirst = true; ; isFirst = false) {
      const configs = new Inputs()
      const plan = this.plan(configs)
      const reporter = this.reporter(plan)
      reporter.startWatchRound(isFirst)
      const built = new Set<Builder>()
      this.buildAll(plan, reporter, isFirst && this.asks('force'), built)
      reporter.finishWatchRound()
      const roots = ({ projects }: Plan): string =>
        JSON.stringify(projects.map((each) => each.fileNames))
      await untilChanged(
        [configs, ...[...built].flatMap((each) => each.inputs ?? [])],
        () => roots(this.plan(configs)) !== roots(plan),
        plan.projects.some((each) => each.wantsPolling),
      )
    }
  }

  private asks(name: BuildSwitch): boolean {
    return !!this.request.buildMode?.has(name)
  }

  private plan(inputs?: Inputs): Plan {
    return planBuild(this.engine, this.configFiles, !!this.request.buildMode, inputs)
  }

  private reporter({ projects }: Plan): Reporter {
    const { ts, flags } = this.engine
    return new Reporter(ts, projects.at(-1)?.compilerOptions ?? flags.options)
  }

  /** @param built learns of each builder whose outcome was reported */
  private buildAll(plan: Plan, reporter: Reporter, force: boolean, built?: Set<Builder>): number {
    if (plan.failure) return reporter.report(plan.failure)
    const isWatching = this.request.watch
    const skipsUpToDate = !!this.request.buildMode && !isWatching
    /** Those whose declarations are not what their sources now say, or may not be. */
    const behind = new Set<string>()
    const codes: number[] = []
    for (const project of plan.projects) {
      const { configFile, references, configErrors } = project
      const builder = this.builders.get(configFile) ?? new Builder(this.engine, configFile)
      this.builders.set(configFile, builder)
      const isHeldUp = references.some((each) => behind.has(each))
      if (onlyLists(project)) {
        const diagnostics = [...configErrors, ...project.refusals]
        const exitCode = diagnostics.length > 0 ? exitCodes.outputsSkipped : exitCodes.success
        codes.push(reporter.report({ diagnostics, exitCode }))
        if (isHeldUp) behind.add(configFile)
      } else if (isHeldUp && this.asks('stopBuildOnErrors')) {
        if (this.asks('verbose'))
          reporter.status(
            `Skipping project '${shown(configFile)}', since one that it needs has errors`,
          )
        behind.add(configFile)
      } else {
        const mode = { isWatching, skipsUpToDate, force: force || (isHeldUp && this.asks('dry')) }
        const outcome = this.buildOne(builder, project, mode, reporter)
        built?.add(builder)
        if (outcome) codes.push(reporter.report(outcome))
        if (outcome?.exitCode !== exitCodes.success) behind.add(configFile)
      }
    }
    return Math.max(exitCodes.success, ...codes)
  }

  /** Undefined where a dry run would have built it. */
  private buildOne(
    builder: Builder,
    project: Project,
    mode: Mode,
    reporter: Reporter,
  ): Outcome | undefined {
    const name = shown(project.configFile)
    const standing = builder.standing(project, mode)
    if (this.asks('dry') && !standing)
      return void reporter.status(`A non-dry build would build project '${name}'`)
    if (this.asks('verbose') || this.asks('dry'))
      reporter.status(
        standing ? `Project '${name}' is up to date` : `Building project '${name}'...`,
      )
    const outcome = standing ?? builder.build(project, mode)
    return this.request.onlyPatterns ? withOnlyPatterns(this.engine.ts, outcome) : outcome
  }
}
