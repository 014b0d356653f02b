// The sandboxed frame. It has no origin and no network, and neither has a worker that it makes.
import { mostLines } from './events.js'

/** The bundle of worker.ts, which the build puts here. */
declare const workerSource: string

function start({ data: code, ports: [port] }: MessageEvent<string>): void {
  const worker = new Worker(
    URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' })),
  )
  // The first message says only that this page has loaded.
  port?.postMessage(undefined)
  let events = 0
  worker.addEventListener('message', ({ data }) => {
    // A program can post messages of its own.
    if (events++ > mostLines) worker.terminate()
    else port?.postMessage(data)
  })
  worker.postMessage(code)
}

addEventListener('message', start, { once: true })
