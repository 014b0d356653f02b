// The parameters of a clause's functions become the bindings of its pattern.
import type { ArrowFunction, BindingName, Identifier, Node, TextRange } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { freeName, keyOf } from '../../edits/layout.js'
import { writtenName } from '../../edits/user-text.js'
import { descendants } from '../../project/snapshot.js'
import { isVariableName, isWritten } from '../../roles.js'
import { type Draft, fieldOf } from '../../to/patterns.js'

/** What a function is given: the value at a place in the pattern, or an object of named selections. */
export type Argument = Draft | ReadonlyMap<string, Draft>

/** A parameter that no binding can stand for, so that its function must be called. */
export class Unbindable extends Error {}

export class Bindings {
  /** Each name, and the place that it is bound at. */
  readonly #bound = new Map<string, Draft>()
  readonly #variables: Identifier[]

  /** @param clause the arguments of the call, in all of which a new binding would be seen */
  constructor(
    readonly changes: Changes,
    clause: readonly Node[],
  ) {
    const { ts } = changes
    this.#variables = clause
      .flatMap((node) => descendants(node))
      .filter(ts.isIdentifier)
      .filter((name) => isVariableName(ts, name))
  }

  /** The name of the value at a place, which is given a new one if it has none. */
  nameOf(on: Draft, wanted = 'value'): string {
    if (on.names[0]) return on.names[0]
    const isTaken = (name: string): boolean =>
      this.#bound.has(name) || this.#variables.some((each) => writtenName(each) === name)
    const name = freeName(/^[a-z]\w*$/.test(wanted) ? wanted : 'value', isTaken)
    this.#bound.set(name, on)
    on.names.push(name)
    return name
  }

  /** Binds what the function's parameters name, so that its body can stand alone. */
  take({ parameters }: ArrowFunction, given: readonly Argument[]): void {
    parameters.forEach(({ name, initializer, dotDotDotToken }, index) => {
      const argument = given[index]
      if (!argument || initializer || dotDotDotToken) throw new Unbindable()
      this.#bind(name, argument)
    })
  }

  /** Fails if a binding would hide a variable from outside the clause. */
  checkCaptures(clause: TextRange): void {
    for (const name of this.#variables) {
      if (!this.#bound.has(writtenName(name))) continue
      const [declaration] = this.changes.snapshot.symbolOf(name)?.declarations ?? []
      const isInside =
        declaration?.getSourceFile() === name.getSourceFile() &&
        clause.pos <= declaration.pos &&
        declaration.end <= clause.end
      if (!isInside) throw new Unbindable()
    }
  }

  #bind(name: BindingName, to: Argument): void {
    const { ts } = this.changes
    if (ts.isIdentifier(name)) return this.#bindName(name, to)
    name.elements.forEach((element, index) => {
      if (ts.isOmittedExpression(element)) return
      const key = ts.isObjectBindingPattern(name)
        ? keyOf(ts, element.propertyName ?? element.name)
        : index
      const part =
        key !== undefined && !element.initializer && !element.dotDotDotToken && partOf(to, key)
      if (!part) throw new Unbindable()
      this.#bind(element.name, part)
    })
  }

  #bindName(name: Identifier, on: Argument): void {
    const { ts, snapshot } = this.changes
    const symbol = snapshot.symbolOf(name)
    const uses = this.#variables.filter(
      (each) => each !== name && each.text === name.text && snapshot.symbolOf(each) === symbol,
    )
    if (uses.length === 0) return
    const earlier = this.#bound.get(name.text)
    const isBindable = 'shape' in on && /\p{Ll}/u.test(name.text) && (!earlier || earlier === on)
    if (!isBindable || uses.some((use) => isWritten(ts, use))) throw new Unbindable()
    if (earlier) return
    this.#bound.set(name.text, on)
    on.names.push(name.text)
  }
}

function partOf(whole: Argument, key: string | number): Draft | undefined {
  if (!('shape' in whole)) return whole.get(String(key))
  if (whole.isRest) return undefined
  if (typeof key === 'string') return fieldOf(whole, key)
  const items = whole.shape.kind === 'array' ? whole.shape.items : []
  return items.slice(0, key + 1).some(({ isRest }) => isRest) ? undefined : items[key]
}
