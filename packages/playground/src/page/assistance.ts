// Hover and completion.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
} from '@codemirror/autocomplete'
import type { Extension } from '@codemirror/state'
import {
  activateHover,
  closeHoverTooltips,
  type EditorView,
  hoverTooltip,
  keymap,
  type Tooltip,
} from '@codemirror/view'
import type { Suggestion } from '../checker/answers.js'
import type { Checker } from './checker.js'
import { element } from './elements.js'

/** A failure of the checker is told with the problems. */
const nothing = (): undefined => undefined

export function assistance(checker: Checker): Extension {
  async function hover({ state }: EditorView, offset: number): Promise<Tooltip | null> {
    const found = await checker.ask('hover', state.doc.toString(), offset).catch(nothing)
    if (!found) return null
    const dom = element('div', 'hover', element('code', '', found.signature))
    if (found.documentation) dom.append(element('p', '', found.documentation))
    return { pos: found.from, end: found.to, above: true, create: () => ({ dom }) }
  }

  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context
    if (!explicit && !context.matchBefore(/([\w$.]|\bcase )$/)) return null
    const all = await checker.ask('complete', state.doc.toString(), pos).catch(nothing)
    const from = context.matchBefore(/[\w$]*/)!.from
    const option = ({ label, kind, sortText, insert, range }: Suggestion): Completion => ({
      label,
      sortText,
      detail: kind,
      apply: (view, _, start, end) =>
        view.dispatch(
          insertCompletionText(
            view.state,
            insert,
            range?.from ?? start,
            Math.max(end, range?.to ?? 0),
          ),
        ),
    })
    // TypeScript's own list has `class` wherever a variant can stand, and lacks our keyword.
    const keywords = all?.flatMap((each) =>
      each.kind === 'keyword' && each.label === 'class'
        ? { ...each, label: 'variant', insert: 'variant' }
        : [],
    )
    return all ? { from, options: [...all, ...keywords!].map(option) } : null
  }

  function hoverAtCursor(view: EditorView): boolean {
    activateHover(view, view.state.selection.main.head, 1, {
      until: (change) => !!change.selection || change.docChanged,
    })
    return true
  }

  return [
    hoverTooltip(hover, { hideOnChange: true }),
    autocompletion({ override: [complete], icons: false }),
    keymap.of([
      { key: 'Mod-i', run: hoverAtCursor },
      { key: 'Escape', run: (view) => (view.dispatch({ effects: closeHoverTooltips }), false) },
    ]),
  ]
}
