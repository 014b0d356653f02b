// The features' view of one project of TypeScript 5 or 6.
import type TypeScript from 'typescript'
import { placeOf } from '../../check/declarations.js'
import type { FileTypes, Place } from '../../check/types.js'
import type { LoweredFile } from '../../lower/lower-file.js'
import type { Options } from '../../options.js'
import { checkerTypes } from '../../program/checker-types.js'
import { ProgramDiagnostics } from '../../program/program-diagnostics.js'
import {
  type InternalLanguageService,
  internalLanguageService,
} from '../../typescript-internals.js'
import { type Call, Editor } from '../features/editor.js'
import { Scratch } from '../features/scratch.js'
import { Documents } from './documents.js'
import type { Project } from './project.js'

type Node = TypeScript.Node

export class ProjectEditor extends Editor {
  readonly service: InternalLanguageService
  readonly documents: Documents
  readonly scratch: Scratch
  readonly log: (message: string) => void
  private readonly fileTypes = new WeakMap<TypeScript.Program, Map<string, FileTypes>>()
  private readonly byProgram = new WeakMap<TypeScript.Program, ProgramDiagnostics>()

  constructor(ts: typeof TypeScript, project: Project) {
    super(ts)
    this.log = project.log
    this.service = internalLanguageService(project.languageService)
    this.scratch = new Scratch(ts, () => project.languageServiceHost.getCompilationSettings())
    this.documents = new Documents(ts, project)
  }

  get program(): TypeScript.Program {
    const program = this.service.getProgram()
    if (!program) throw new Error('This tsserver keeps no program.')
    return program
  }

  private get checker(): TypeScript.TypeChecker {
    return this.program.getTypeChecker()
  }

  options(): Options | undefined {
    return this.documents.options
  }

  lowered(fileName: string): LoweredFile | undefined {
    return this.documents.lowered(fileName)
  }

  lower(fileName: string, text: string): LoweredFile | undefined {
    return this.documents.lower(fileName, text)
  }

  findFile(fileName: string): TypeScript.SourceFile | undefined {
    // Making the checker gives each node its parent.
    this.program.getTypeChecker()
    return this.program.getSourceFile(fileName)
  }

  filesWith(word: string): string[] {
    return this.program
      .getSourceFiles()
      .filter((file) => !file.isDeclarationFile && this.text(file.fileName).includes(word))
      .map(({ fileName }) => fileName)
  }

  types(fileName: string): FileTypes {
    const { program } = this
    const byFile = this.fileTypes.get(program) ?? new Map<string, FileTypes>()
    const types = byFile.get(fileName) ?? checkerTypes(this.ts, program, this.file(fileName))
    this.fileTypes.set(program, byFile.set(fileName, types))
    return types
  }

  diagnostics(): ProgramDiagnostics {
    const { ts, program } = this
    const found =
      this.byProgram.get(program) ??
      new ProgramDiagnostics(
        ts,
        program,
        (file) => this.lowered(file.fileName),
        this.options() ?? {},
      )
    this.byProgram.set(program, found)
    return found
  }

  private declared(symbol: TypeScript.Symbol | undefined): TypeScript.Declaration[] {
    const { ts, checker } = this
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    return (target && checker.getExportSymbolOfSymbol(target).declarations) ?? []
  }

  protected placesOfName(name: Node): Place[] {
    return this.declared(this.checker.getSymbolAtLocation(name)).map(placeOf)
  }

  resolveCall(call: TypeScript.CallExpression): Call | undefined {
    const { checker } = this
    const signature = checker.getResolvedSignature(call)
    return (
      signature && {
        declaration: signature.declaration && placeOf(signature.declaration),
        parameters: signature.parameters.map((each) => ({
          name: each.name,
          type: checker.typeToString(checker.getTypeOfSymbol(each)),
        })),
        result: checker.typeToString(signature.getReturnType()),
      }
    )
  }

  docComment(name: Node): ReturnType<Editor['docComment']> {
    const { checker } = this
    const symbol = checker.getSymbolAtLocation(name)
    return {
      documentation: symbol?.getDocumentationComment(checker) ?? [],
      tags: symbol?.getJsDocTags(checker) ?? [],
    }
  }

  hasValueInScope(name: string, at: Node): boolean {
    const { Value, Alias } = this.ts.SymbolFlags
    return !!this.checker.resolveName(name, at, Value | Alias, false)
  }

  declarationsOfEntry(
    ...[fileName, offset, { name, source, data }]: Parameters<Editor['declarationsOfEntry']>
  ): Node[] {
    const { program, checker } = this
    const file = data?.fileName === undefined ? undefined : program.getSourceFile(data.fileName)
    const module = file && checker.getSymbolAtLocation(file)
    return this.declared(
      this.service.getCompletionEntrySymbol(fileName, offset, name, source) ??
        (module && data && checker.tryGetMemberInModuleExports(data.exportName, module)),
    )
  }
}
