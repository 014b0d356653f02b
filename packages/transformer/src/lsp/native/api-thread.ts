// The thread of `api-transport.ts`.
import net from 'node:net'
import { workerData } from 'node:worker_threads'
import { createMessageConnection, type MessageConnection } from 'vscode-jsonrpc/node'
import type { ApiAnswer, ApiRequest, TransportData } from './api-transport.js'

const { port, signal } = workerData as TransportData
let connection: MessageConnection | undefined

function connect(pipe: string): MessageConnection {
  const socket = net.connect(pipe)
  const made = createMessageConnection(socket, socket)
  socket.on('error', () => {}).on('close', () => made.dispose())
  made.listen()
  return made
}

async function answer({ pipe, method, payload }: ApiRequest): Promise<ApiAnswer> {
  try {
    connection ??= connect(pipe)
    return {
      result: await connection.sendRequest(
        method,
        ...(payload && payload !== 'null' ? [JSON.parse(payload)] : []),
      ),
    }
  } catch (error) {
    return { error: (error as Error).message }
  }
}

port.on('message', (request: ApiRequest) => {
  void answer(request).then((found) => {
    port.postMessage(found)
    Atomics.store(signal, 0, 1)
    Atomics.notify(signal, 0)
  })
})
