// Casework's checks are synchronous, and the server's API listens on a socket. So a thread holds the
// socket, and this one waits for each answer.
import path from 'node:path'
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads'

export interface TransportData {
  readonly port: MessagePort
  /** Set to 1 when an answer is on the port. */
  readonly signal: Int32Array
}

export interface ApiRequest {
  readonly pipe: string
  readonly method: string
  readonly payload: string
}

export type ApiAnswer = { readonly result: unknown } | { readonly error: string }

/** The checker takes this long only if the thread or the server hangs. */
const longestWait = 120_000

export class ApiTransport {
  /** The server's address, which it tells once it runs. The thread starts meanwhile. */
  pipe = ''
  readonly lastBytesSent = 0
  readonly lastBytesReceived = 0
  private readonly channel = new MessageChannel()
  private readonly signal = new Int32Array(new SharedArrayBuffer(4))
  private readonly worker = new Worker(path.join(__dirname, 'api-thread.js'), {
    workerData: { port: this.channel.port2, signal: this.signal } satisfies TransportData,
    transferList: [this.channel.port2],
  })

  constructor() {
    this.worker.unref()
  }

  requestSync(method: string, payload: string): string {
    return JSON.stringify(this.send(method, payload)) ?? ''
  }

  requestBinarySync(method: string, payload: Uint8Array): Uint8Array {
    const result = this.send(method, Buffer.from(payload).toString()) as { data: string } | null
    return new Uint8Array(Buffer.from(result?.data ?? '', 'base64'))
  }

  close(): void {
    void this.worker.terminate()
  }

  private send(method: string, payload: string): unknown {
    const { port1 } = this.channel
    Atomics.store(this.signal, 0, 0)
    port1.postMessage({ pipe: this.pipe, method, payload } satisfies ApiRequest)
    // The wake-up for the previous answer may come only now.
    while (Atomics.wait(this.signal, 0, 0, longestWait) === 'ok');
    const answer = receiveMessageOnPort(port1)?.message as ApiAnswer | undefined
    // A late answer would be taken for that of the next request.
    if (!answer) port1.close()
    if (!answer || 'error' in answer)
      throw new Error(answer?.error ?? `TypeScript did not answer '${method}'.`)
    return answer.result
  }
}
