import type { CaseName, EnumShape } from './case.js'

/** A case of a `@plain` variant may have no `p`. */
type Tagged = CaseName<string>

/**
 * One case of an enum as a value: it reads, builds and updates that case's payload.
 *
 * @example
 * const text = Reply('text')
 * text.extract(Reply.text('hi')) // { value: 'hi' }
 */
export interface CasePath<Enum extends Tagged, Value> {
  /** The payload, boxed because it may itself be `undefined`; `undefined` for another case. */
  extract: (root: Enum) => { value: Value } | undefined
  /** A new enum value with this payload. */
  embed: (value: Value) => Enum
  /**
   * A new enum value with the updated payload, or `undefined` for another case. An `update` that
   * returns nothing keeps the payload, which it may have changed in place.
   */
  modify: (root: Enum, update: (value: Value) => Value | void) => Enum | undefined
  /** The path through this case and on into a case of its payload. */
  appending: <Root extends Tagged, Middle extends Tagged, Leaf>(
    this: CasePath<Root, Middle>,
    other: CasePath<Middle, Leaf>,
  ) => CasePath<Root, Leaf>
}

class Path<Enum extends Tagged, Value> implements CasePath<Enum, Value> {
  declare extract: CasePath<Enum, Value>['extract']
  declare embed: CasePath<Enum, Value>['embed']

  constructor(extract: CasePath<Enum, Value>['extract'], embed: CasePath<Enum, Value>['embed']) {
    this.extract = extract
    this.embed = embed
  }

  modify(root: Enum, update: (value: Value) => Value | void): Enum | undefined {
    const found = this.extract(root)
    if (!found) return undefined
    const updated = update(found.value)
    return this.embed(updated === undefined ? found.value : updated)
  }

  appending<Root extends Tagged, Middle extends Tagged, Leaf>(
    this: CasePath<Root, Middle>,
    other: CasePath<Middle, Leaf>,
  ): CasePath<Root, Leaf> {
    return new Path<Root, Leaf>(
      (root) => {
        const found = this.extract(root)
        return found && other.extract(found.value)
      },
      (value) => this.embed(other.embed(value)),
    )
  }
}

/**
 * The path to the case `name`, whose values `embed` builds.
 *
 * @example
 * casePath('text', Reply.text).embed('hi') // Reply.text('hi')
 */
export const casePath = <Enum extends Tagged, Value>(
  name: string,
  embed: (value: Value) => Enum,
): CasePath<Enum, Value> =>
  // The caller vouches that the case `name` holds a Value.
  new Path(
    (root: Enum) =>
      root.case === name ? { value: (root as Partial<EnumShape>).p as Value } : undefined,
    embed,
  )
