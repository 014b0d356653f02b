// VS Code's grammar and themes, with the extension's grammars injected. It is large, and loads late.
import { createHighlighterCore } from '@shikijs/core'
import { createOnigurumaEngine } from '@shikijs/engine-oniguruma'
import wasm from '@shikijs/engine-oniguruma/wasm-inlined'
import typescript from '@shikijs/langs/typescript'
import dark from '@shikijs/themes/dark-plus'
import light from '@shikijs/themes/light-plus'
import grammars from 'built:grammars'

export interface Token {
  readonly from: number
  readonly to: number
  readonly style: string
}

export async function loadTokenizer(): Promise<(text: string) => Token[]> {
  const highlighter = await createHighlighterCore({
    engine: createOnigurumaEngine(wasm),
    langs: [...grammars, typescript],
    themes: [light, dark],
  })
  return (text) =>
    highlighter
      .codeToTokensWithThemes(text, {
        lang: 'typescript',
        themes: { light: 'light-plus', dark: 'dark-plus' },
        tokenizeMaxLineLength: 2000,
      })
      .flat()
      .filter(({ content }) => content.trim() !== '')
      .map(({ offset, content, variants }) => ({
        from: offset,
        to: offset + content.length,
        style: `color: light-dark(${variants['light']?.color}, ${variants['dark']?.color})`,
      }))
}
