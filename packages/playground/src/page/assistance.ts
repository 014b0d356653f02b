// Hover and completion.
import {
  autocompletion,
  closeCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
  selectedCompletion,
} from '@codemirror/autocomplete'
import { type Extension, Prec } from '@codemirror/state'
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

/** A doc comment's code, without the backticks of its Markdown. */
const withCode = (markdown: string): (Node | string)[] =>
  markdown
    .split(/```\w*\n([^]*?)\n?```|`([^`]+)`/)
    .flatMap((part, index) => (!part ? [] : index % 3 === 0 ? part : element('code', '', part)))

type Option = Completion & { readonly insert: string }

/** Where the chosen word is typed in full, Enter is meant as a line break. */
function closeIfTyped(view: EditorView): boolean {
  const { state } = view
  const { head } = state.selection.main
  const typed = /[\w$]*$/.exec(state.sliceDoc(state.doc.lineAt(head).from, head))![0]
  if ((selectedCompletion(state) as Option | null)?.insert === typed) closeCompletion(view)
  return false
}

export function assistance(checker: Checker): Extension {
  async function hover({ state }: EditorView, offset: number): Promise<Tooltip | null> {
    const found = await checker.ask('hover', state.doc.toString(), offset).catch(nothing)
    if (!found) return null
    const dom = element('div', 'hover', element('code', '', found.signature))
    if (found.documentation) dom.append(element('p', '', ...withCode(found.documentation)))
    return { pos: found.from, end: found.to, above: true, create: () => ({ dom }) }
  }

  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context
    if (!explicit && !context.matchBefore(/([\w$.]|\bcase )$/)) return null
    if (context.matchBefore(/\bvariant +[\w$]*/)) return null
    const all = await checker.ask('complete', state.doc.toString(), pos).catch(nothing)
    const from = context.matchBefore(/[\w$]*/)!.from
    const option = ({ label, kind, sortText, insert, range }: Suggestion): Option => ({
      label,
      insert,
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
    Prec.highest(keymap.of([{ key: 'Enter', run: closeIfTyped }])),
    autocompletion({ override: [complete], icons: false }),
    keymap.of([
      { key: 'Mod-i', run: hoverAtCursor },
      { key: 'Escape', run: (view) => (view.dispatch({ effects: closeHoverTooltips }), false) },
    ]),
  ]
}
