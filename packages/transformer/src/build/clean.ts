// `casework build -b --clean`
import fs from 'node:fs'
import path from 'node:path'
import type TypeScript from 'typescript'
import { localFile, localKinds } from './cache/sealed.js'
import type { Project } from './engine.js'
import { outputNames, placingOptions } from './output-names.js'
import { shown } from './plan.js'
import type { Reporter } from './reporter.js'

/** @param dryRun is told what would be deleted, and then nothing is */
export function cleanProjects(
  ts: typeof TypeScript,
  projects: readonly Project[],
  dryRun: Reporter | undefined,
): void {
  const sources = new Set(projects.flatMap((each) => each.fileNames.map(normal)))
  const files = projects
    .flatMap((project) => outputsOf(ts, project))
    .filter((file) => !sources.has(normal(file)) && fs.existsSync(file))
  if (dryRun) {
    const list = files.map((file) => `\n * ${shown(file)}`).join('')
    return dryRun.status(`A non-dry build would delete the following files:${list}`)
  }
  for (const file of files) fs.rmSync(file, { force: true })
  for (const { configFile } of projects)
    for (const kind of localKinds) fs.rmSync(localFile(configFile, kind), { force: true })
}

const normal = (fileName: string): string => path.resolve(fileName)

function outputsOf(ts: typeof TypeScript, project: Project): string[] {
  const buildInfo = ts.getTsBuildInfoEmitOutputFilePath({
    ...placingOptions(project),
    incremental: true,
  })
  return [...outputNames(ts, project, project.fileNames), ...(buildInfo ? [buildInfo] : [])]
}
