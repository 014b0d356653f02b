// What an incremental native build knows of each file, and how that is brought up to date.
import type { OutputHashes } from '../cache/outputs.js'

/** Files are named by their portable paths. */
export interface FileState {
  hash: string
  isRoot: boolean
  /** Whether it declares names that every file sees. */
  isGlobal: boolean
  /** The files that each specifier leads to. */
  imports: Record<string, readonly string[]>
  /** The hash of its declarations, where that is known. Other files depend on nothing else of it. */
  signature?: string | undefined
  outputs: OutputHashes
  /** Stays set while the file has anything to report, so that nothing need be stored of that. */
  needsCheck: boolean
  needsEmit: boolean
}

/** In the program's order. */
export type Graph = Map<string, FileState>

/** The present program. Each question is about many files, and costs one round trip. */
export interface ProgramFacts {
  readonly files: readonly { name: string; hash: string; isRoot: boolean }[]
  /** Whether nothing has happened on the disk but edits. */
  readonly hasOnlyEdits: boolean
  describe(names: readonly string[]): { isGlobal: boolean; specifiers: readonly string[] }[]
  resolve(questions: readonly (readonly [name: string, specifier: string])[]): string[][]
  signatures(names: readonly string[]): (string | undefined)[]
}

/** The graph of the present program, in which all that a change may affect needs its check and emit. */
export function updateGraph(earlier: Graph, program: ProgramFacts): Graph {
  const graph: Graph = new Map()
  const changed: string[] = []
  for (const { name, hash, isRoot } of program.files) {
    const known = earlier.get(name)
    const fresh = { isGlobal: false, imports: {}, outputs: {}, needsCheck: true, needsEmit: true }
    if (known?.hash === hash) graph.set(name, { ...known, isRoot })
    else {
      graph.set(name, { ...fresh, hash, isRoot })
      changed.push(name)
    }
  }
  program.describe(changed).forEach(({ isGlobal, specifiers }, index) => {
    const imports = Object.fromEntries(specifiers.map((each) => [each, []]))
    Object.assign(graph.get(changed[index]!)!, { isGlobal, imports })
  })
  const redirected = resolveImports(earlier, graph, program)

  const globals = (each: Graph): string =>
    JSON.stringify(
      [...each].flatMap(([name, { isGlobal, hash }]) => (isGlobal ? [name, hash] : [])),
    )
  const hasLostFile = [...earlier].some(
    ([name, { isRoot }]) => !graph.has(name) || (isRoot && !graph.get(name)!.isRoot),
  )
  let affected = new Set(graph.keys())
  if (earlier.size > 0 && !hasLostFile && globals(earlier) === globals(graph)) {
    const edited = changed.filter((name) => earlier.has(name))
    const signatures = program.signatures(edited)
    edited.forEach((name, index) => (graph.get(name)!.signature = signatures[index]))
    const showsOutside = (name: string, index: number): boolean =>
      !signatures[index] || signatures[index] !== earlier.get(name)!.signature
    const reached = importersOf(graph, [...edited.filter(showsOutside), ...redirected])
    if (![...reached].some((name) => graph.get(name)!.isGlobal))
      affected = new Set([...reached, ...redirected])
  }
  // What a file infers from its imports is part of its declarations.
  for (const name of affected)
    Object.assign(graph.get(name)!, { needsCheck: true, needsEmit: true, signature: undefined })
  return graph
}

/** Gives the files in which a specifier now leads elsewhere. */
function resolveImports(earlier: Graph, graph: Graph, program: ProgramFacts): Set<string> {
  const hasSameFiles =
    earlier.size === graph.size && [...graph.keys()].every((name) => earlier.has(name))
  // A link to a package may have been pointed at another folder of the program.
  const isSettled = (specifier: string, targets: readonly string[]): boolean =>
    hasSameFiles &&
    (program.hasOnlyEdits || specifier.startsWith('.')) &&
    targets.length > 0 &&
    targets.every((each) => graph.has(each))
  const questions = [...graph].flatMap(([name, { imports }]) =>
    Object.keys(imports)
      .filter((specifier) => !isSettled(specifier, imports[specifier]!))
      .map((specifier) => [name, specifier] as const),
  )
  const redirected = new Set<string>()
  program.resolve(questions).forEach((targets, index) => {
    const [name, specifier] = questions[index]!
    const state = graph.get(name)!
    const before = earlier.get(name)?.imports ?? {}
    if (Object.hasOwn(before, specifier) && String(before[specifier]) !== String(targets))
      redirected.add(name)
    state.imports = { ...state.imports, [specifier]: targets }
  })
  return redirected
}

const stemOf = (name: string): string => /([^/.]*)[^/]*$/.exec(name)![1]!

/** Directly or not. */
function importersOf(graph: Graph, names: readonly string[]): Set<string> {
  const importers = new Map<string, string[]>()
  for (const [name, { imports }] of names.length > 0 ? graph : []) {
    for (const target of Object.values(imports).flat()) {
      // An import may lead to a source of a referenced project, and the program hold its declarations.
      const key = graph.has(target) ? target : `*${stemOf(target)}`
      if (!importers.get(key)?.push(name)) importers.set(key, [name])
    }
  }
  const direct = (name: string): string[] =>
    [name, `*${stemOf(name)}`].flatMap((key) => importers.get(key) ?? [])
  const reached = new Set(names.flatMap(direct))
  for (const name of reached) for (const each of direct(name)) reached.add(each)
  return reached
}
