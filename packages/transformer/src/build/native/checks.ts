// Runs Casework's checks on the files of a native program.
import type TypeScript from 'typescript'
import { type CheckedFile, checkFile } from '../../check/check-file.js'
import { TypeViews } from '../../check/type-views.js'
import type { FileTypes } from '../../check/types.js'
import type { Problem } from '../../diagnostics/catalogue.js'
import { isSingle } from '../../syntax/model.js'
import { readOrdinarySwitches } from '../../syntax/ordinary-switches.js'
import { hasOnlyLiteralLabels } from '../../syntax/plain-switches.js'
import { occurrences, Tree } from '../../syntax/tree.js'
import { hasNoCheckComment } from '../../typescript-internals.js'
import type { Ast, Sync } from './api.js'
import { inBatches, type TypeQueries } from './queries.js'
import type { Source as KeptSource } from './sources.js'
import { nativeFacts } from './type-facts.js'

type Source = Omit<KeptSource, 'hash'>

interface File extends CheckedFile {
  readonly fileName: string
}

/** The errors that need types, by file name. */
export function checkSources(
  ts: typeof TypeScript,
  queries: TypeQueries,
  sources: readonly Source[],
): Map<string, Problem[]> {
  const files = sources.flatMap((source) => toCheck(ts, source) ?? [])
  const probed = askAhead(queries, files)
  return new Map(
    files.map((file, index) => [
      file.fileName,
      checkFile(file, fileTypes(queries, file.fileName, probed[index]!)),
    ]),
  )
}

/** Whether a file may hold anything that these checks are about. */
export const needsChecks = (source: Source): boolean => source.isLowered || mayHaveOrdinary(source)

/** Parsing is the dearest step, so it is left out where no switch can have a label that is a name. */
function mayHaveOrdinary({ code, lowered }: Source): boolean {
  const patternSwitches = lowered?.parsed.switches.filter(({ form }) => !isSingle(form)).length ?? 0
  return (
    [...occurrences(lowered?.text ?? code, 'switch')].length > patternSwitches &&
    !hasOnlyLiteralLabels(code)
  )
}

function toCheck(ts: typeof TypeScript, source: Source): File | undefined {
  const { fileName, code, lowered } = source
  let parsed: TypeScript.SourceFile | undefined
  const parse = (): TypeScript.SourceFile =>
    (parsed ??= ts.createSourceFile(fileName, code, {
      languageVersion: ts.ScriptTarget.Latest,
      jsDocParsingMode: ts.JSDocParsingMode?.ParseNone,
    }))
  if (/@ts-nocheck/i.test(code) && hasNoCheckComment(parse())) return undefined

  const ordinary = mayHaveOrdinary(source) ? readOrdinarySwitches(new Tree(ts, code, parse())) : []
  return lowered || ordinary.length > 0 ? { fileName, code, lowered, ordinary } : undefined
}

/** Asks, for the whole program at once, what nearly every switch needs: its subject's cases. */
function askAhead(queries: TypeQueries, files: readonly File[]): Map<number, Sync.Type>[] {
  const probed = inBatches(queries.api, files, function* ({ fileName, lowered }) {
    const { subjects, operands } = lowered?.probes ?? {}
    const offsets = [...(subjects?.values() ?? []), ...(operands?.values() ?? [])]
    const types =
      offsets.length > 0 ? yield* queries.checker.getTypeAtPosition.gen(fileName, offsets) : []
    return new Map(types.flatMap((type, index) => (type ? [[offsets[index]!, type] as const] : [])))
  })
  const members = queries.prepare(probed.flatMap((types) => [...types.values()]))
  const parts = queries.prepareProperties(['case', 'p'], members)
  queries.labels.all(parts.filter((type) => type.isTupleType()))
  return probed
}

export function fileTypes(
  queries: TypeQueries,
  fileName: string,
  probed: ReadonlyMap<number, Sync.Type> = new Map(),
): FileTypes {
  const { checker, program } = queries
  const views = new TypeViews(nativeFacts(queries, fileName))
  const { strict, strictNullChecks } = program.getCompilerOptions()
  return {
    strictNullChecks: strictNullChecks ?? strict ?? true,
    typeAt(offset) {
      const type = probed.get(offset) ?? checker.getTypeAtPosition(fileName, offset)
      return type && views.of(type)
    },
    typeOfExpression(start, end) {
      const node = nodeSpanning(program, fileName, start, end)
      return node && views.of(checker.getTypeAtLocation(node))
    },
    expectedType(start, end) {
      const node = nodeSpanning(program, fileName, start, end)
      const type = node && checker.getContextualType(node as Ast.Expression)
      return type && views.of(type)
    },
    typeNamed(name, position) {
      const { Type } = queries.sync.SymbolFlags
      const symbol = checker.resolveName(name, Type, { document: fileName, position })
      return symbol && views.of(checker.getDeclaredTypeOfSymbol(symbol))
    },
    isGlobal: (name) => !!checker.resolveName(name, queries.sync.SymbolFlags.Value),
    declaredTypeAt(offset) {
      const symbol = checker.getSymbolAtPosition(fileName, offset)
      return symbol && views.of(checker.getTypeOfSymbol(symbol))
    },
  }
}

export function nodeSpanning(
  program: Sync.Program,
  fileName: string,
  start: number,
  end: number,
): Ast.Node | undefined {
  const file = program.getSourceFile(fileName)
  const node = file && innermostAround(file, start, end)
  return node?.end === end ? node : undefined
}

function innermostAround(node: Ast.Node, start: number, end: number): Ast.Node {
  const child = node.forEachChild((each) =>
    each.pos <= start && end <= each.end ? each : undefined,
  )
  return child ? innermostAround(child, start, end) : node
}
