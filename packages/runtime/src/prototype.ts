// What the prototype of every value has, for other code to know it by. No key of a value changes.
import { brand } from './symbols.js'

/** Immer drafts an instance of a class only if this says so, and otherwise changes it in place. */
const draftable = /* @__PURE__ */ Symbol.for('immer-draftable')

export function markPrototype(prototype: object): void {
  for (const key of [brand, draftable]) {
    if (!(key in prototype)) Object.defineProperty(prototype, key, { value: true, writable: true })
  }
}
