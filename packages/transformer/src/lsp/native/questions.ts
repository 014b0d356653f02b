// The features are synchronous, and the server is not. So a question that has no answer yet ends the attempt,
// and the whole request is tried again once the answer is here.
import { type CancellationToken, ResponseError } from 'vscode-jsonrpc'
import { LSPErrorCodes } from 'vscode-languageserver-protocol'
import type { NativeServer } from './server.js'

class Unanswered {
  constructor(readonly wait: () => Promise<void>) {}
}

/** Those of one request of the editor's. No document changes while it is being answered. */
export class Questions {
  private readonly answers = new Map<string, unknown>()

  constructor(
    private readonly server: NativeServer,
    private readonly token: CancellationToken,
  ) {}

  /** The caller knows the type of the answer from the method. */
  ask<Answer>(method: string, params: object): Answer | null {
    const answer = this.askOrFail<Answer>(method, params)
    if (answer instanceof ResponseError) throw answer
    return answer
  }

  /** Gives the server's refusal too. */
  askOrFail<Answer>(method: string, params: object): Answer | ResponseError<unknown> | null {
    const key = `${method} ${JSON.stringify(params)}`
    if (this.answers.has(key)) return this.answers.get(key) as Answer
    throw new Unanswered(async () => {
      const refusal = (error: unknown): unknown =>
        error instanceof ResponseError ? error : Promise.reject(error)
      this.answers.set(key, await this.server.request(method, params, this.token).catch(refusal))
    })
  }

  /** @param uri a document whose project must be among them */
  programs(uri: string): NonNullable<ReturnType<NativeServer['programs']>> {
    const programs = this.server.programs()
    if (!programs) throw new Unanswered(() => this.server.catchUp(uri))
    return programs
  }

  async answer<Answer>(attempt: () => Answer): Promise<Answer> {
    for (let deaths = 0; ;) {
      if (this.token.isCancellationRequested)
        throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.')
      try {
        try {
          return attempt()
        } catch (thrown) {
          if (!(thrown instanceof Unanswered)) throw thrown
          await thrown.wait()
        }
      } catch (error) {
        if (error instanceof ResponseError || deaths++ > 0 || !(await this.server.hasDied()))
          throw error
      }
    }
  }
}
