// The page's side of the checker's worker.
import type { Answers, Reply, Request } from '../checker/answers.js'

const patienceSeconds = 30

interface Waiting {
  readonly resolve: (answer: never) => void
  readonly reject: (error: Error) => void
}

export class Checker {
  #worker: Worker | undefined
  #isLoaded = false
  #lastId = 0
  #watchdog: number | undefined
  readonly #waiting = new Map<number, Waiting>()

  ask<Question extends keyof Answers>(
    question: Question,
    text: string,
    offset = 0,
  ): Promise<ReturnType<Answers[Question]>> {
    const request: Request = { id: ++this.#lastId, text, question, offset }
    ;(this.#worker ??= this.#start()).postMessage(request)
    return new Promise((resolve, reject) => {
      this.#waiting.set(request.id, { resolve, reject })
      if (this.#waiting.size === 1) this.#watch()
    })
  }

  #start(): Worker {
    const worker = new Worker(new URL('checker.js', document.baseURI))
    this.#isLoaded = false
    worker.addEventListener('error', () => this.#giveUp('The compiler could not be loaded.'))
    worker.addEventListener('message', ({ data: reply }: MessageEvent<Reply>) => {
      const waiting = this.#waiting.get(reply.id)
      this.#waiting.delete(reply.id)
      this.#isLoaded = true
      this.#watch()
      if ('failure' in reply) waiting?.reject(new Error(`The checker failed: ${reply.failure}`))
      // The worker answers each question with its type.
      else waiting?.resolve(reply.answer as never)
    })
    return worker
  }

  /** Types can be written that take hours to check. A slow download is no such case. */
  #watch(): void {
    clearTimeout(this.#watchdog)
    if (!this.#isLoaded || this.#waiting.size === 0) return
    const message = `The checker was stopped after ${patienceSeconds} seconds.`
    this.#watchdog = setTimeout(() => this.#giveUp(message), patienceSeconds * 1000)
  }

  #giveUp(reason: string): void {
    this.#worker?.terminate()
    this.#worker = undefined
    for (const { reject } of this.#waiting.values())
      reject(new Error(`${reason} Edit the program to try again.`))
    this.#waiting.clear()
  }
}
