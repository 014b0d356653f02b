// Colours an editor, once the grammars have loaded.
import { type Extension, StateEffect, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from '@codemirror/view'

/** All the text is read at each change, on the page's thread, so what is past this stays plain. */
const mostCharacters = 20_000

const tokenizer = import('./tokens.js').then(({ loadTokenizer }) => loadTokenizer())
const recolour = StateEffect.define<DecorationSet>()

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.find((each) => each.is(recolour))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
})

const painter = ViewPlugin.define((view) => {
  let timer: number | undefined
  async function paint(): Promise<void> {
    const tokens = (await tokenizer)(view.state.sliceDoc(0, mostCharacters))
    const ranges = tokens.map(({ from, to, style }) =>
      Decoration.mark({ attributes: { style } }).range(from, to),
    )
    view.dispatch({ effects: recolour.of(Decoration.set(ranges)) })
  }
  function schedule(): void {
    clearTimeout(timer)
    timer = setTimeout(paint, Math.min(view.state.doc.length, mostCharacters) / 50)
  }
  schedule()
  return { update: ({ docChanged }) => docChanged && schedule() }
})

export const colours: Extension = [marks, painter]
