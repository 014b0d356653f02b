import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { once } from 'node:events'
import { isDeepStrictEqual } from 'node:util'
import { Worker } from 'node:worker_threads'
import { Load, Shape } from './shared.js'

const values = [Load.idle, Load.again(), Load.done({ items: ['a'] }), Load.failed(4, 'gone')]

function warningsFor<Value>(all: readonly Value[]): number {
  let count = 0
  const reducers = { set: (_: unknown, { payload }: PayloadAction<unknown>) => ({ value: payload }) }
  const { reducer, actions } = createSlice({ name: 'load', initialState: { value: all[0] as unknown }, reducers })
  const store = configureStore({ reducer })
  const { error } = console
  console.error = () => count++
  for (const value of all) store.dispatch(actions.set(value))
  console.error = error
  return count
}
console.log(warningsFor(values), warningsFor([Shape.circle(1)]) > 0) // => 0 true

const echo = "const { parentPort } = require('node:worker_threads'); parentPort.once('message', (value) => parentPort.postMessage(value))"
const worker = new Worker(echo, { eval: true })
worker.postMessage(values)
const [echoed] = await once(worker, 'message')
console.log([echoed, structuredClone(values), JSON.parse(JSON.stringify(values))].every((each) => isDeepStrictEqual(each, values))) // => true
