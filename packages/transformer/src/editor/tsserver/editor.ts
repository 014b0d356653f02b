import type TypeScript from 'typescript'
import type { FileTypes } from '../../check/types.js'
import type { LoweredFile } from '../../lower/lower-file.js'
import { checkerTypes } from '../../program/checker-types.js'
import { Tree } from '../../syntax/tree.js'
import {
  type InternalLanguageService,
  internalLanguageService,
} from '../../typescript-internals.js'
import type { Document } from '../document.js'
import { Documents } from './documents.js'
import { usesSemicolons } from '../file-style.js'
import type { Project } from './project.js'
import { Scratch } from './scratch.js'

/** The requests that one feature answers in the place of the language service. */
export type Overrides = Partial<InternalLanguageService>

/** The plugin's view of one project. */
export class Editor {
  /** TypeScript's own service, which speaks in offsets of the lowered text. */
  readonly service: InternalLanguageService
  readonly documents: Documents
  readonly scratch: Scratch
  readonly log: (message: string) => void
  private readonly fileTypes = new WeakMap<TypeScript.Program, Map<string, FileTypes>>()

  constructor(
    readonly ts: typeof TypeScript,
    project: Project,
  ) {
    this.log = project.log
    this.service = internalLanguageService(project.languageService)
    this.scratch = new Scratch(ts, project.languageServiceHost)
    this.documents = new Documents(ts, project)
  }

  /** Undefined for a file that TypeScript sees as the user wrote it. */
  lowered(fileName: string): LoweredFile | undefined {
    return this.documents.lowered(fileName)
  }

  /** The user's text. */
  text(fileName: string): string {
    return this.lowered(fileName)?.text ?? this.file(fileName).text
  }

  /** TypeScript would judge from generated statements whether a file has semicolons. */
  styled(fileName: string, format: TypeScript.FormatCodeSettings): TypeScript.FormatCodeSettings {
    const { Ignore, Insert, Remove } = this.ts.SemicolonPreference
    const lowered = this.lowered(fileName)
    if (!lowered || (format.semicolons ?? Ignore) !== Ignore) return format
    return { ...format, semicolons: usesSemicolons(lowered.text) ? Insert : Remove }
  }

  get program(): TypeScript.Program {
    const program = this.service.getProgram()
    if (!program) throw new Error('This tsserver keeps no program.')
    return program
  }

  get checker(): TypeScript.TypeChecker {
    return this.program.getTypeChecker()
  }

  file(fileName: string): TypeScript.SourceFile {
    const file = this.program.getSourceFile(fileName)
    if (!file) throw new Error(`Could not find source file: '${fileName}'.`)
    return file
  }

  document(fileName: string): Document {
    const file = this.file(fileName)
    const lowered = this.lowered(fileName)
    const tree = new Tree(this.ts, file.text, file)
    return { text: lowered?.text ?? file.text, lowered, tree, types: this.types(fileName) }
  }

  /** The types of a file, as the checks see them. */
  private types(fileName: string): FileTypes {
    const { program } = this
    const byFile = this.fileTypes.get(program) ?? new Map<string, FileTypes>()
    const types = byFile.get(fileName) ?? checkerTypes(this.ts, program, this.file(fileName))
    this.fileTypes.set(program, byFile.set(fileName, types))
    return types
  }

  /** The innermost node at an offset of the text that TypeScript sees. */
  nodeAt(fileName: string, offset: number): TypeScript.Node {
    const file = this.file(fileName)
    return new Tree(this.ts, file.text, file).pathAt(offset)[0]!
  }

  /** The name or string that a cursor touches, in the text that TypeScript sees. */
  wordAt(fileName: string, offset: number): Word | undefined {
    return [offset, offset - 1]
      .map((each) => this.nodeAt(fileName, each))
      .find(
        (node): node is Word =>
          (this.ts.isIdentifier(node) || this.ts.isStringLiteralLike(node)) &&
          node.getStart() <= offset,
      )
  }
}

export type Word = TypeScript.Identifier | TypeScript.StringLiteralLike
