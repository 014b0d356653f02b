// The editor, and the panes that only show code.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands'
import {
  bracketMatching,
  type IndentContext,
  indentOnInput,
  indentService,
} from '@codemirror/language'
import { EditorState, type Extension } from '@codemirror/state'
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view'
import { colours } from './colours.js'

const common = (name: string): Extension => [
  lineNumbers(),
  highlightSpecialChars(),
  colours,
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': name }),
]

const label = /^\s*(case\b|default\s*:)/

/** The nearest line above that starts with a label of the same braces. */
function labelAbove(text: string): string | undefined {
  let depth = 0
  for (const line of text.split('\n').reverse()) {
    depth += line.split('}').length - line.split('{').length
    if (depth < 0) return undefined
    if (depth === 0 && label.test(line)) return line
  }
  return undefined
}

/** A label stands under the last. Any other line is as the line before: one level more after an opening bracket or a label, and one less before a closing bracket. */
function indentation(context: IndentContext, offset: number): number {
  const { doc } = context.state
  const end = context.simulatedBreak === offset ? offset : Math.max(0, doc.lineAt(offset).from - 1)
  const before = doc.sliceString(doc.lineAt(end).from, end)
  const neighbour = label.test(context.textAfterPos(offset)) && labelAbove(doc.sliceString(0, end))
  if (neighbour) return context.countColumn(neighbour, neighbour.search(/\S/))
  const opens = /([{([]|=>|\b(case|default)\b.*:)\s*$/.test(before)
  const closes = /^\s*[}\])]/.test(context.textAfterPos(offset))
  const column = context.countColumn(before, before.search(/\S|$/))
  return Math.max(0, column + context.unit * (Number(opens) - Number(closes)))
}

/** Tab is left to move the focus, so that the editor traps no one. */
export const createEditor = (parent: HTMLElement, doc: string, more: Extension): EditorView =>
  new EditorView({
    parent,
    doc,
    extensions: [
      more,
      common('Your program'),
      history(),
      bracketMatching(),
      closeBrackets(),
      indentService.of(indentation),
      indentOnInput(),
      EditorState.languageData.of(() => [
        { commentTokens: { line: '//' }, indentOnInput: /^\s*([}\])]|case |default:)$/ },
      ]),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
    ],
  })

export const createViewer = (parent: HTMLElement, name: string): EditorView =>
  new EditorView({ parent, extensions: [common(name), EditorState.readOnly.of(true)] })

/** As one step, which Undo takes back. */
export function replaceText(view: EditorView, insert: string): void {
  if (view.state.doc.toString() === insert) return
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert },
    selection: { anchor: 0 },
    annotations: isolateHistory.of('full'),
  })
}
