// The life of the language server, on standard input and output.
import type TypeScript from 'typescript'
import {
  createMessageConnection,
  ErrorCodes,
  type Message,
  ResponseError,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node'
import type { InitializeParams } from 'vscode-languageserver-protocol'
import type { Installation } from './native/server.js'
import { Session } from './session.js'

/** Gives the status to end with, once the editor has left. */
export function serve(ts: typeof TypeScript, installation: Installation): Promise<number> {
  const [reader, writer] = [
    new StreamMessageReader(process.stdin),
    new StreamMessageWriter(process.stdout),
  ]
  const connection = createMessageConnection(reader, writer)
  let session: Session | undefined
  let isShutDown = false

  reader.onError(({ message }) => {
    void writer.write({
      jsonrpc: '2.0',
      id: null,
      error: { code: ErrorCodes.ParseError, message },
    } as Message)
  })
  connection.onRequest((method, params, token) => {
    if (isShutDown || (session && method === 'initialize'))
      throw new ResponseError(ErrorCodes.InvalidRequest, `It is too late for '${method}'.`)
    if (method === 'initialize') {
      const given = { capabilities: {}, ...params } as InitializeParams
      session = new Session(ts, installation, connection, given.capabilities)
      return session.initialize(given)
    }
    if (!session)
      throw new ResponseError(ErrorCodes.ServerNotInitialized, "'initialize' comes first.")
    isShutDown = method === 'shutdown'
    return isShutDown ? null : session.request(method, params as object | undefined, token)
  })

  return new Promise((resolve) => {
    const end = (): void => {
      session?.close()
      installation.first.kill('SIGKILL')
      connection.dispose()
      process.stdin.destroy()
      resolve(isShutDown ? 0 : 1)
    }
    connection.onNotification((method, params) =>
      method === 'exit' ? end() : session?.notify(method, params ?? {}),
    )
    connection.onClose(end)
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, end)
    connection.listen()
  })
}
