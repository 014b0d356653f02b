// What `casework init` tells the user to install and to run.
import { installedPackage } from '../manifests.js'
import { packageManager } from './package-managers.js'

/** What to install and how to build, for the project in `directory`, as paragraphs. */
export function advice(directory: string, hasReferences: boolean): string[] {
  const { add, dev, exec } = packageManager(directory)
  const lacks = (name: string): boolean => !installedPackage(name, directory)
  const version = installedPackage('typescript', directory)?.version
  const major = version === undefined ? undefined : Number.parseInt(version)
  const isNative = major !== undefined && major >= 7

  const tools = [
    ...(lacks('@casework/transformer') ? ['@casework/transformer'] : []),
    // Plain `typescript` would be version 7.
    ...(major === undefined || major < 5 ? ['typescript@6'] : []),
    // Version 7.0 has no API to build through.
    ...(version?.startsWith('7.0.') ? ['typescript@7'] : []),
    ...(!isNative && lacks('ts-patch') ? ['ts-patch@3'] : []),
  ]
  const installs = [
    ...(lacks('@casework/runtime') ? [`  ${add} @casework/runtime`] : []),
    ...(tools.length > 0 ? [`  ${add} ${dev} ${tools.join(' ')}`] : []),
  ]
  return [
    ...(installs.length > 0 ? [['Install what is missing:', ...installs].join('\n')] : []),
    isNative
      ? `This project's typescript is ${version}, on which tspc cannot run.\n` +
        `Build with this in place of tsc:\n  ${exec} casework build`
      : `Build with this in place of tsc:\n  ${exec} tspc${hasReferences ? ' -b' : ''}`,
  ]
}
