// Shows the checker's problems in place and in a list, each with its fixes.
import { setDiagnostics } from '@codemirror/lint'
import type { Text } from '@codemirror/state'
import type { EditorView } from '@codemirror/view'
import type { Fix, Problem } from '../checker/answers.js'
import { button, byId, element } from './elements.js'

export class Problems {
  #shown: { readonly doc: Text; readonly all: readonly Problem[] } | undefined

  constructor(private readonly view: EditorView) {}

  /** @param all those of the editor's present text */
  show(all: readonly Problem[]): void {
    const { view } = this
    const { doc } = view.state
    this.#shown = { doc, all }
    const diagnostics = all.map(({ fixes, code, ...rest }) => ({
      ...rest,
      source: `TS${code}`,
      actions: fixes.map((fix) => ({ name: fix.title, apply: () => this.#apply(fix, doc) })),
    }))
    view.dispatch(setDiagnostics(view.state, diagnostics))
    byId('summary').textContent = `${all.length || 'No'} problem${all.length === 1 ? '' : 's'}`
    byId('problems').replaceChildren(...all.map((each) => this.#item(each, doc)))
  }

  /** Takes the first fix of the problem that is nearest to the cursor. */
  fixNearest(): void {
    const { head } = this.view.state.selection.main
    const distance = ({ from, to }: Problem): number => Math.max(from - head, head - to)
    const [nearest] = (this.#shown?.all ?? [])
      .filter(({ fixes }) => fixes.length > 0)
      .sort((left, right) => distance(left) - distance(right))
    if (nearest) this.#apply(nearest.fixes[0]!, this.#shown!.doc)
  }

  #item({ from, severity, code, message, fixes }: Problem, doc: Text): HTMLElement {
    const line = doc.lineAt(from)
    const place = element(
      'span',
      'place',
      `${line.number}:${from - line.from + 1} ${severity} TS${code}`,
    )
    const go = (): void => {
      this.view.dispatch({
        selection: { anchor: Math.min(from, this.view.state.doc.length) },
        scrollIntoView: true,
      })
      this.view.focus()
    }
    return element(
      'li',
      severity,
      button('message', go, place, ' ', message),
      ...fixes.map((fix) => button('fix', () => this.#apply(fix, doc), fix.title)),
    )
  }

  /** A fix for a text that has changed since would land in the wrong place. */
  #apply({ edits }: Fix, doc: Text): void {
    const { view } = this
    if (view.state.doc.eq(doc)) view.dispatch({ changes: edits })
    view.focus()
  }
}
