// Joins the parts of the page.
import { lintGutter } from '@codemirror/lint'
import { EditorView, keymap } from '@codemirror/view'
import examples from 'built:examples'
import { assistance } from './assistance.js'
import { Checker } from './checker.js'
import { keepDraft, keepOwn, keptDraft, keptOwn } from './drafts.js'
import { createEditor, createViewer, replaceText } from './editors.js'
import { byId } from './elements.js'
import { linkedProgram, linkTo } from './links.js'
import { clearOutput, run, showStatus } from './output.js'
import { Problems } from './problems.js'
import { showTab } from './tabs.js'

const checker = new Checker()
const menu = byId<HTMLSelectElement>('examples')
const lowered = createViewer(byId('lowered'), 'The lowered TypeScript')
const javascript = createViewer(byId('javascript'), 'The JavaScript')
const notRun = byId('ran').textContent
const tell = (notice: string): void => void (byId('notice').textContent = notice)
const text = (): string => editor.state.doc.toString()

/** The program of the address, if it has a good one. */
function openLink(): string | undefined {
  const linked = linkedProgram()
  tell(linked && 'fault' in linked ? linked.fault : '')
  return linked && 'code' in linked ? linked.code : undefined
}

const linked = openLink()
const editor = createEditor(byId('editor'), keptDraft() ?? linked ?? examples[0]!.code, [
  keymap.of([
    // The page's own listener runs the program.
    { key: 'Mod-Enter', run: () => true },
    { key: 'Mod-.', run: () => (problems.fixNearest(), true) },
  ]),
  lintGutter(),
  assistance(checker),
  EditorView.updateListener.of(({ docChanged }) => docChanged && changed(!isOpening)),
])
const problems = new Problems(editor)

let timer: number | undefined
let isChecking = false
let isOpening = false

function changed(isEdit: boolean): void {
  const example = examples.find(({ code }) => code === text())
  keepDraft(text())
  if (!example && (isEdit || keptOwn() === undefined)) keepOwn(text())
  if (isEdit) tell('')
  menu.options[0]!.disabled = keptOwn() === undefined
  menu.value = example?.title ?? ''
  byId('diagnosis').ariaBusy = 'true'
  clearTimeout(timer)
  timer = setTimeout(check, 200)
}

/** One check at a time: if the text has changed meanwhile, its answer is dropped, and another begins. */
async function check(): Promise<void> {
  if (isChecking) return
  isChecking = true
  const { doc } = editor.state
  const answer = await checker.ask('compile', doc.toString()).catch((error: Error) => error)
  isChecking = false
  if (editor.state.doc !== doc) return check()
  const failed = answer instanceof Error
  problems.show(failed ? [] : answer.problems)
  if (failed) byId('summary').textContent = answer.message
  replaceText(lowered, failed ? '' : answer.lowered)
  replaceText(javascript, failed ? '' : answer.javascript)
  byId('diagnosis').ariaBusy = 'false'
}

let runs = 0

async function runProgram(): Promise<void> {
  const own = ++runs
  showTab(byId('output-tab'))
  clearOutput('')
  showStatus('Compiling…')
  const code = await checker.ask('runnable', text()).catch((error: Error) => error)
  if (own !== runs) return
  if (code && !(code instanceof Error)) run(code)
  else showStatus(code?.message ?? 'This program cannot run until its errors are fixed.')
}

function open(code: string): void {
  runs++
  clearOutput(notRun)
  isOpening = true
  replaceText(editor, code)
  isOpening = false
}

async function copyLink(): Promise<void> {
  history.replaceState(null, '', linkTo(text()))
  try {
    await navigator.clipboard.writeText(location.href)
    tell('The link is copied.')
  } catch {
    tell('The link is in the address bar. Copy it from there.')
  }
}

menu.append(...examples.map(({ title }) => new Option(title)))
menu.addEventListener('change', () => {
  history.replaceState(null, '', location.pathname + location.search)
  tell('')
  open(examples.find(({ title }) => title === menu.value)?.code ?? keptOwn() ?? text())
})
byId('run').addEventListener('click', runProgram)
byId('copy').addEventListener('click', copyLink)
addEventListener('hashchange', () => {
  const inLink = openLink()
  const code = keptDraft() ?? inLink
  if (code !== undefined) open(code)
})
addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
  if (key === 'Enter' && (ctrlKey || metaKey)) void runProgram()
})
changed(false)
