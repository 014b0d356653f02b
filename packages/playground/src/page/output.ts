// Runs a program in a frame of its own, and shows what it prints.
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

export function run(code: string): void {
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
    byId('ran').textContent = status
  }
  let hasFinished = false

  const printed = byId('printed')
  own.onmessage = ({ data: event }: MessageEvent<RunEvent | undefined>) => {
    if (event?.kind === 'end') {
      // What it has not awaited may yet print, so it keeps the rest of its time.
      hasFinished = true
      return void (byId('ran').textContent = 'Finished.')
    }
    if (printed.childElementCount === mostLines)
      return end(`Stopped after ${mostLines.toLocaleString('en')} lines.`)
    const text = typeof event?.text === 'string' ? event.text.slice(0, mostCharacters) : ''
    printed.append(element('div', event?.kind === 'error' ? 'error' : '', text))
  }
  frame.addEventListener('load', () => {
    timer = setTimeout(
      () => end(hasFinished ? 'Finished.' : `Stopped after ${mostSeconds} seconds.`),
      mostSeconds * 1000,
    )
    // A sandboxed frame has no origin to name.
    frame.contentWindow?.postMessage(code, '*', [theirs])
  })
  document.body.append(frame)
}
