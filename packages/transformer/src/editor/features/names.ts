// Keeps the names that lowering makes up out of the user's sight.
import type TypeScript from 'typescript'
import { companionSuffix, inUserWords } from '../../diagnostics/wording.js'
import type { Editor } from './editor.js'
import { toUserSpan } from '../positions.js'

const namesWithDollar = /[\p{ID_Continue}$]*\$[\p{ID_Continue}$]*/gu

/** Tells generated names from the user's, which may end in `$` too, as seen from one file. */
export class Names {
  private readonly text: string
  private readonly generated: ReadonlyMap<string, string>

  constructor(
    private readonly editor: Editor,
    fileName: string,
  ) {
    const lowered = editor.lowered(fileName)
    this.text = lowered?.text ?? editor.findFile(fileName)?.text ?? ''
    this.generated = lowered?.generatedNames ?? new Map()
  }

  isGenerated(name: string): boolean {
    const mayBe = name.includes('$') && (this.generated.has(name) || companionSuffix.test(name))
    return mayBe && !this.text.includes(name)
  }

  areIn(text: string): boolean {
    return (
      text.includes('$') && !!text.match(namesWithDollar)?.some((name) => this.isGenerated(name))
    )
  }

  reword(text: string): string {
    if (!text.includes('$')) return text
    return text.replace(namesWithDollar, (name) =>
      this.isGenerated(name) ? inUserWords(name, this.generated) : name,
    )
  }

  /** Also leads each `{@link}` to the user's text. */
  parts(parts: readonly Part[]): TypeScript.SymbolDisplayPart[] {
    return parts.map((part) => {
      const { target } = part
      const textSpan = target && toUserSpan(this.editor.lowered(target.fileName), target.textSpan)
      return {
        ...part,
        text: part.kind === 'propertyName' ? part.text : this.reword(part.text),
        ...(target && { target: { ...target, textSpan } }),
      }
    })
  }

  /** A hover, a signature or a completion, with its doc comment in the user's terms. */
  documented<Item extends Documented>(item: Item): Item {
    const tags = item.tags?.map((tag) => (tag.text ? { ...tag, text: this.parts(tag.text) } : tag))
    return {
      ...item,
      ...(item.displayParts && { displayParts: this.parts(item.displayParts) }),
      ...(item.documentation && { documentation: this.parts(item.documentation) }),
      ...(tags && { tags }),
    }
  }
}

type Part = TypeScript.SymbolDisplayPart & { readonly target?: TypeScript.DocumentSpan }

export interface Documented {
  readonly displayParts?: TypeScript.SymbolDisplayPart[]
  readonly documentation?: TypeScript.SymbolDisplayPart[]
  readonly tags?: TypeScript.JSDocTagInfo[]
}
