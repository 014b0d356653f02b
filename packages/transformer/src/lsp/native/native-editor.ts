// The features' view of TypeScript 7, for the time of one request.
import type TypeScript from 'typescript'
import type { Ast, Sync } from '../../build/native/api.js'
import { checkSources, fileTypes, needsChecks, nodeSpanning } from '../../build/native/checks.js'
import { TypeQueries } from '../../build/native/queries.js'
import { placesOf } from '../../build/native/type-facts.js'
import { placeOf } from '../../check/declarations.js'
import type { FileTypes, Place } from '../../check/types.js'
import type { Problem } from '../../diagnostics/catalogue.js'
import { type Call, Editor } from '../../editor/features/editor.js'
import type { Scratch } from '../../editor/features/scratch.js'
import type { LoweredFile } from '../../lower/lower-file.js'
import type { Options } from '../../options.js'
import { ProgramDiagnostics } from '../../program/program-diagnostics.js'
import { isLowerable } from '../../syntax/parse.js'
import type { InternalLanguageService } from '../../typescript-internals.js'
import { uriOf } from '../files/shadow-paths.js'
import type { Texts } from '../files/texts.js'
import { type Encoding, Positions } from '../positions.js'
import type { Questions } from './questions.js'
import { nativeService } from './service.js'

type Node = TypeScript.Node

export interface Workspace {
  readonly ts: typeof TypeScript
  readonly texts: Texts
  readonly scratch: Scratch
  readonly encoding: Encoding
}

/** The answers of a checker hold for as long as its snapshot does. */
const queriesByProgram = new WeakMap<
  Sync.Program,
  { queries: TypeQueries; types: Map<string, FileTypes> }
>()
const trees = new WeakMap<LoweredFile, TypeScript.SourceFile>()

const remembered = <Value>(known: Map<string, Value>, key: string, make: () => Value): Value =>
  known.has(key) ? known.get(key)! : known.set(key, make()).get(key)!

export class NativeEditor extends Editor {
  readonly service: InternalLanguageService = nativeService(this)
  readonly scratch: Scratch
  private readonly texts: Texts
  private readonly files = new Map<string, TypeScript.SourceFile | undefined>()
  private readonly positions = new Map<string, Positions>()
  private readonly projects = new Map<string, Sync.Program | undefined>()

  constructor(
    private readonly workspace: Workspace,
    readonly questions: Questions,
  ) {
    super(workspace.ts)
    this.scratch = workspace.scratch
    this.texts = workspace.texts
  }

  /** Of the text that the server has. */
  inCode(fileName: string): Positions {
    return remembered(
      this.positions,
      fileName,
      () => new Positions(this.texts.code(fileName) ?? '', this.workspace.encoding),
    )
  }

  /** Of the user's text. */
  inText(fileName: string): Positions {
    const lowered = this.lowered(fileName)
    return lowered
      ? remembered(
          this.positions,
          `user's ${fileName}`,
          () => new Positions(lowered.text, this.workspace.encoding),
        )
      : this.inCode(fileName)
  }

  options(fileName: string): Options {
    return this.texts.lowerings.settingsOf(fileName).options
  }

  lowered(fileName: string): LoweredFile | undefined {
    return this.texts.lowered(fileName)
  }

  lower(fileName: string, text: string): LoweredFile | undefined {
    return this.texts.lowerings.lower(fileName, text)
  }

  override text(fileName: string): string {
    return this.inText(fileName).text
  }

  findFile(fileName: string): TypeScript.SourceFile | undefined {
    return remembered(this.files, fileName, () => {
      const lowered = this.lowered(fileName)
      const code = this.texts.code(fileName)
      if (code === undefined) return undefined
      const file =
        (lowered && trees.get(lowered)) ??
        this.ts.createSourceFile(fileName, code, this.ts.ScriptTarget.Latest, true)
      if (lowered) trees.set(lowered, file)
      return file
    })
  }

  /** No variant is declared in a file of the standard library, and those take long to parse. */
  override declarationsAt(places: readonly Place[] = []): TypeScript.NamedDeclaration[] {
    const own = places.filter(({ fileName }) => !/\/lib\/lib(\.[\w.]+)?\.d\.ts$/.test(fileName))
    return super.declarationsAt(
      own.map((each) => ({ ...each, fileName: this.texts.shadow.paths.real(each.fileName) })),
    )
  }

  filesWith(word: string): string[] {
    return this.texts.filesWith(word).filter((each) => this.programOf(each))
  }

  /** Most requests ask for no type, and are spared the API. */
  types(fileName: string): FileTypes {
    const types = (): FileTypes => {
      const { queries, types } = this.answersOf(fileName)
      return remembered(types, fileName, () => fileTypes(queries, this.nameOf(fileName)))
    }
    return new Proxy({} as FileTypes, {
      get: (_, key: keyof FileTypes) =>
        key === 'strictNullChecks'
          ? types()[key]
          : (...list: unknown[]) => Reflect.apply(types()[key], undefined, list),
    })
  }

  diagnostics(fileName: string): ProgramDiagnostics {
    const compiler = {
      problems: (file: TypeScript.SourceFile) => this.problems(file),
      types: (file: TypeScript.SourceFile) => this.types(file.fileName),
    }
    return new ProgramDiagnostics(
      this.ts,
      compiler,
      (file) => this.lowered(file.fileName),
      this.options(fileName),
    )
  }

  protected placesOfName(name: Node): Place[] {
    const { checker, sync } = this.queriesAt(name)
    const symbol = this.symbolAt(name)
    return placesOf(
      symbol &&
        checker.getExportSymbolOfSymbol(
          symbol.flags & sync.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
        ),
    )
  }

  resolveCall(call: TypeScript.CallExpression): Call | undefined {
    const { checker, program } = this.queriesAt(call)
    const node = nodeSpanning(
      program,
      this.nameOf(call.getSourceFile().fileName),
      call.getStart(),
      call.end,
    )
    const signature = node && checker.getResolvedSignature(node as Ast.CallExpression)
    if (!signature) return undefined
    const declaration = signature.declaration?.resolve()
    return {
      declaration: declaration && placeOf(declaration),
      parameters: signature.getParameters().map((each) => ({
        name: each.name,
        type: checker.typeToString(checker.getTypeOfSymbol(each)),
      })),
      result: checker.typeToString(checker.getReturnTypeOfSignature(signature)),
    }
  }

  docComment(name: Node): ReturnType<Editor['docComment']> {
    const { checker } = this.queriesAt(name)
    const symbol = this.symbolAt(name)
    const parts = (text: string | undefined): TypeScript.SymbolDisplayPart[] =>
      text ? [{ kind: 'text', text }] : []
    return {
      documentation: parts(symbol?.getDocumentationComment(checker)),
      tags: (symbol?.getJsDocTags(checker) ?? []).map((tag) => ({
        name: tag.name,
        text: parts(tag.text),
      })),
    }
  }

  hasValueInScope(name: string, at: Node): boolean {
    const { checker, sync } = this.queriesAt(at)
    const place = { document: this.nameOf(at.getSourceFile().fileName), position: at.getStart() }
    return !!checker.resolveName(name, sync.SymbolFlags.Value | sync.SymbolFlags.Alias, place)
  }

  declarationsOfEntry(): Node[] {
    return []
  }

  private nameOf(fileName: string): string {
    return this.texts.shadow.nameOf(fileName)
  }

  private symbolAt(name: Node): Sync.Symbol | undefined {
    return this.queriesAt(name).checker.getSymbolAtPosition(
      this.nameOf(name.getSourceFile().fileName),
      name.end - 1,
    )
  }

  private programOf(fileName: string): Sync.Program | undefined {
    const [open = fileName] = this.texts.open.has(fileName) ? [] : this.texts.open.keys()
    const { snapshot } = this.questions.programs(uriOf(open))
    const name = this.nameOf(fileName)
    return remembered(this.projects, `${snapshot.id} ${fileName}`, () => {
      const holding = snapshot
        .getProjects()
        .filter(({ program }) => program.getSourceFileMetadata(name))
      // That answer lists every file of the project, so it is asked only where there is a choice.
      return ((holding.length > 1 && snapshot.getDefaultProjectForFile(name)) || holding[0])
        ?.program
    })
  }

  private answersOf(fileName: string): NonNullable<ReturnType<typeof queriesByProgram.get>> {
    const program = this.programOf(fileName)
    if (!program) throw new Error(`No project holds '${fileName}'.`)
    const { native, session } = this.questions.programs(uriOf(fileName))
    // Only their constructors tell the two kinds of session apart.
    const known = queriesByProgram.get(program) ?? {
      queries: new TypeQueries(native.sync, session as unknown as Sync.API, program),
      types: new Map(),
    }
    queriesByProgram.set(program, known)
    return known
  }

  private queriesAt(node: Node): TypeQueries {
    return this.answersOf(node.getSourceFile().fileName).queries
  }

  private problems({ fileName, text: code }: TypeScript.SourceFile): Problem[] {
    const lowered = this.lowered(fileName)
    const source = { fileName: this.nameOf(fileName), code, lowered, isLowered: !!lowered }
    const { noCheck } = this.texts.lowerings.settingsOf(fileName).compilerOptions
    if (noCheck || !isLowerable(fileName) || !needsChecks(source)) return []
    return (
      checkSources(this.ts, this.answersOf(fileName).queries, [source]).get(source.fileName) ?? []
    )
  }
}
