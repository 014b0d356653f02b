// What the features need of a compiler. They speak TypeScript's language service interface, in offsets and
// in trees of the JavaScript parser, and each server has an adapter that extends this class.
import type TypeScript from 'typescript'
import type { FileTypes, Place, TypeView } from '../../check/types.js'
import type { LoweredFile } from '../../lower/lower-file.js'
import type { Options } from '../../options.js'
import type { ProgramDiagnostics } from '../../program/program-diagnostics.js'
import { Tree } from '../../syntax/tree.js'
import type { InternalLanguageService } from '../../typescript-internals.js'
import type { Document } from '../document.js'
import { usesSemicolons } from '../file-style.js'
import type { Documented } from './names.js'
import type { Scratch } from './scratch.js'

type Node = TypeScript.Node

/** The requests that one feature answers in the place of the language service. */
export type Overrides = Partial<InternalLanguageService>

export type Word = TypeScript.Identifier | TypeScript.StringLiteralLike

/** The signature that a call has, with that call's type arguments. */
export interface Call {
  readonly declaration: Place | undefined
  readonly parameters: readonly { readonly name: string; readonly type: string }[]
  readonly result: string
}

export abstract class Editor {
  /** The compiler's own service, which speaks in offsets of the lowered text. */
  abstract readonly service: InternalLanguageService
  abstract readonly scratch: Scratch

  constructor(readonly ts: typeof TypeScript) {}

  /** Undefined where no project asks for Casework. */
  abstract options(fileName: string): Options | undefined
  /** Undefined for a file that the compiler sees as the user wrote it. */
  abstract lowered(fileName: string): LoweredFile | undefined
  /** Lowers some other text as if it were this file's. */
  abstract lower(fileName: string, text: string): LoweredFile | undefined
  /** The tree of the text that the compiler sees, with parents. */
  abstract findFile(fileName: string): TypeScript.SourceFile | undefined
  /** The names of the program's files in which this word stands, but for declaration files. */
  abstract filesWith(word: string): string[]
  abstract types(fileName: string): FileTypes
  abstract diagnostics(fileName: string): ProgramDiagnostics
  /** The declarations of what a name means, through any import. */
  protected abstract placesOfName(name: Node): readonly Place[]
  abstract resolveCall(call: TypeScript.CallExpression): Call | undefined
  /** @param name that of a declaration */
  abstract docComment(name: Node): Required<Omit<Documented, 'displayParts'>>
  abstract hasValueInScope(name: string, at: Node): boolean
  /** What a completion stands for, where the compiler tells. */
  abstract declarationsOfEntry(
    fileName: string,
    offset: number,
    entry: Pick<TypeScript.CompletionEntry, 'name' | 'source' | 'data'>,
  ): Node[]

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

  file(fileName: string): TypeScript.SourceFile {
    const file = this.findFile(fileName)
    if (!file) throw new Error(`Could not find source file: '${fileName}'.`)
    return file
  }

  document(fileName: string): Document {
    const file = this.file(fileName)
    const lowered = this.lowered(fileName)
    const tree = new Tree(this.ts, file.text, file)
    return { text: lowered?.text ?? file.text, lowered, tree, types: this.types(fileName) }
  }

  /** The innermost node at an offset of the text that TypeScript sees. */
  nodeAt(fileName: string, offset: number): Node {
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

  declarationsAt(places: readonly Place[] = []): TypeScript.NamedDeclaration[] {
    const { ts } = this
    return places.flatMap(({ fileName, pos, end }) => {
      const inner = this.findFile(fileName) && this.nodeAt(fileName, pos)
      // A declaration may span no more than its name.
      const found = ts.findAncestor(
        inner,
        (each) => each.pos === pos && each.end === end && !ts.isIdentifier(each),
      )
      return found ? (found as TypeScript.NamedDeclaration) : []
    })
  }

  declarationsOf(name: Node): TypeScript.NamedDeclaration[] {
    return this.declarationsAt(this.placesOfName(name))
  }

  /** Of an expression, or of a type as it is written. */
  typeOf(node: Node): TypeView | undefined {
    return this.types(node.getSourceFile().fileName).typeOfExpression(node.getStart(), node.end)
  }

  /** The type with which the last name in a node was declared. */
  declaredTypeOf(node: Node): TypeView | undefined {
    return this.types(node.getSourceFile().fileName).declaredTypeAt(node.end - 1)
  }
}
