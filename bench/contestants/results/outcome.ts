import type { Failure } from './pipeline.js'

export type Outcome = { ok: true; value: number } | { ok: false; error: Failure }

export const Outcome = {
  ok: (value: number): Outcome => ({ ok: true, value }),
  err: (error: Failure): Outcome => ({ ok: false, error }),
}
