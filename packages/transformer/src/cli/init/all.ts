// `casework init --all`
import { installedPackage } from '../manifests.js'
import { shownPath } from '../text-file.js'
import { compilesFiles, withReferences } from '../tsconfig-file.js'
import { addDependencies } from './dependencies.js'
import { Draft } from './draft.js'
import { editEslint, editorNotes, editPrettier, recommendExtension } from './editor-tools.js'
import { forbidFallthrough } from './fallthrough.js'
import { install } from './install.js'
import { editJest } from './jest.js'
import { withPlugins } from './plugins.js'
import { editScripts, needsPatch } from './scripts.js'
import { editTools } from './tools.js'
import { findPackages, type Package } from './workspace.js'

const tsconfigs = /^tsconfig(\.[\w.-]+)?\.json$/

export function initAll(directory: string, isDryRun: boolean): number {
  const draft = new Draft()
  const { root, packages } = findPackages(draft, directory)
  const typed = packages.filter((each) => each.files(tsconfigs).length > 0)
  if (typed.length === 0)
    throw new Error(
      `${shownPath(packages[0]!.folder)} has no tsconfig.json. Write one with 'tsc --init'.`,
    )

  let needsInstall = false
  for (const each of typed) {
    addPlugins(each)
    needsInstall = addDependencies(each, needsPatch(each)) || needsInstall
    editScripts(each)
  }
  // A workspace's root may configure the tests of all, with no tsconfig of its own.
  for (const each of new Set([packages[0]!, ...typed])) {
    editTools(each)
    editJest(each)
    editPrettier(each)
    editEslint(each)
  }
  recommendExtension(root)
  const forbid = (edits: Draft): string[] =>
    typed.flatMap((each) => forbidFallthrough(edits, projectsOf(each)))
  const notes = forbid(draft)

  if (draft.isEmpty) console.log('Nothing to change.')
  else if (isDryRun) process.stdout.write(draft.diff())
  else {
    const versions = (): (string | undefined)[] =>
      typed.map((each) => installedPackage('typescript', each.folder)?.version)
    const before = versions()
    const undo = draft.apply()
    if (needsInstall) install(root.folder, undo)
    // The install may have brought the parser that this needs.
    const late = new Draft()
    if (needsInstall && notes.length === 0) notes.push(...forbid(late))
    late.apply()
    const changes = versions().flatMap((now, index) =>
      before[index] && now !== before[index]
        ? `TypeScript was ${before[index]}, and is now ${now}.\n`
        : [],
    )
    console.log(
      [
        ...(needsInstall ? [''] : []),
        ...new Set(changes),
        'Changed:',
        draft.summary(),
        ...(late.isEmpty ? [] : [late.summary()]),
        '',
        ...notes,
        ...editorNotes(packages),
      ].join('\n'),
    )
  }
  // Beside a diff, which is to be a patch.
  const print = isDryRun ? console.error : console.log
  if (draft.leftToDo.length > 0) print(`\nLeft for you to do:\n\n${draft.leftToDo.join('\n\n')}`)
  return 0
}

/** The tsconfig files that compile something. A base comes before those that inherit from it. */
function projectsOf(target: Package): string[] {
  const rank = (fileName: string): number =>
    /\.base\.json$/.test(fileName) ? 0 : fileName === target.file('tsconfig.json') ? 1 : 2
  const own = target.files(tsconfigs).sort((left, right) => rank(left) - rank(right))
  return own
    .flatMap(withReferences)
    .filter(compilesFiles)
    .map(({ fileName }) => fileName)
}

function addPlugins(target: Package): void {
  const { draft } = target
  for (const fileName of projectsOf(target))
    draft.write(
      fileName,
      withPlugins(draft.readJson(fileName), draft.readJson),
      "has Casework's plugin entries",
    )
}
