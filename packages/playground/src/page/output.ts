// Runs a program in a frame of its own, and shows what it prints.
import type { Runnable } from '../checker/answers.js'
import { mostCharacters, mostLines, type RunEvent } from '../runner/events.js'
import { byId, element } from './elements.js'

const mostSeconds = 5

let stop: (() => void) | undefined

/** Ends the program that is running, and empties the pane. */
export function clearOutput(status: string): void {
  stop?.()
  byId('printed').replaceChildren()
  byId('ran').textContent = status
}

/** The status stands under the last line, so that comes into view too. */
export function showStatus(status: string): void {
  byId('ran').textContent = status
  byId('ran').scrollIntoView({ block: 'nearest' })
}

const cut = (text: string): string =>
  text.length > mostCharacters ? `${text.slice(0, mostCharacters)}… (the rest is cut)` : text

export function run({ code, lines }: Runnable): void {
  clearOutput('Running…')
  const frame = element('iframe', '')
  frame.sandbox.add('allow-scripts')
  frame.hidden = true
  frame.src = 'run.html'
  const { port1: own, port2: theirs } = new MessageChannel()
  let timer: number | undefined
  stop = () => {
    clearTimeout(timer)
    own.close()
    frame.remove()
  }
  const end = (status: string): void => {
    stop?.()
    showStatus(status)
  }
  let [hasLoaded, hasFinished, hasFailed] = [false, false, false]
  const outcome = (): string => (hasFailed ? 'Failed.' : 'Finished.')

  const printed = byId('printed')
  own.onmessage = ({ data: event }: MessageEvent<RunEvent | undefined>) => {
    if (!hasLoaded) return void (hasLoaded = true)
    if (event?.kind === 'end') {
      // What it has not awaited may yet print, so it keeps the rest of its time.
      hasFinished = true
      return showStatus(outcome())
    }
    if (printed.childElementCount === mostLines)
      return end(`Stopped after ${mostLines.toLocaleString('en')} lines.`)
    const text = typeof event?.text === 'string' ? cut(event.text) : ''
    const line = event?.kind === 'uncaught' ? lines[Number(event.line)] : undefined
    const place = line === undefined ? '' : ` (line ${line + 1})`
    printed.append(element('div', event?.kind === 'log' ? '' : 'error', text + place))
    hasFailed ||= event?.kind === 'uncaught'
    if (hasFinished) showStatus(outcome())
  }
  function timeIsUp(): void {
    if (!hasLoaded) end('It cannot run, since its page did not load. Are you offline?')
    else if (!hasFinished) end(`Stopped after ${mostSeconds} seconds.`)
    else stop?.()
  }
  frame.addEventListener('load', () => {
    timer = setTimeout(timeIsUp, mostSeconds * 1000)
    // A sandboxed frame has no origin to name.
    frame.contentWindow?.postMessage(code, '*', [theirs])
  })
  document.body.append(frame)
}
