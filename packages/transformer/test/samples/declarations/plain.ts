import { type CasePath, cases, type CasesOf, type Cast, equals, match, variant } from '@casework/runtime'

/** @plain */
export variant Load {
  case idle, again(), done(string[]), failed(code: number, why: string), name
  static first = Load.done(['a'])
  static size(load: Load): number {
    return switch (load) { case done(items): items.length; case idle | again | failed | name: 0 }
  }
}

/** @variant @plain */
class Tagged { on(level: number); off }

/**
 * In a decorator's company.
 * @plain
 */
@variant
class Decorated { on(level: number); off }

/** @plain */
/** @variant */
abstract class Abstract { abstract off: Abstract }

/** @plain */
export default variant Edit<T> { case keep, change((old: T) => T), put(T) }

/** Not @plain, which is for stores. */
variant Classy { case one(number) }

const all = [Load.idle, Load.again(), Load.first, Load.failed(4, 'gone'), Load.name, Tagged.on(1), Decorated.off, Abstract.off, Edit.keep]
console.log(all.every((each) => Object.getPrototypeOf(each) === Object.prototype), Classy.one(1) instanceof Classy) // => true true
console.log(all.map((each) => Reflect.ownKeys(each).length).join(''), Object.isFrozen(Load.idle), Load.size(Load.first)) // => 112212111 true 1

const literal: Load = { case: 'idle' }
const kept: Edit<number> = Edit.keep
const why: Cast<Load, 'failed'>['p'][1] = 'gone'
const name: CasesOf<typeof Load> = Load[cases].again
console.log(equals(literal, Load.idle), kept.case, why, name) // => true keep gone again
console.log(match(Load.first, { done: (items) => items[0], _: () => '' })) // => a

const failed: CasePath<Load, [number, string]> = Load('failed')
console.log(failed.modify(failed.embed([1, 'a']), ([code]) => [code, 'b'])) // => { case: 'failed', p: [ 1, 'b' ] }
console.log(Load('again').embed(undefined), Load('idle').embed(undefined) === Load.idle, Load('idle').extract(Load.idle)) // => { case: 'again' } true { value: undefined }
console.log(Edit<Load>('put').appending(Load('done')).extract(Edit.put(Load.first))) // => { value: [ 'a' ] }

const pair = (edit: Edit<Load>): string => switch (edit) {
  case put(idle()) | keep: 'nothing'
  case put(failed(_, words)): words
  case put(_) | change(_): 'other'
}
console.log(pair(Edit.put(Load.idle)), pair(Edit.keep), pair(Edit.put(Load.failed(1, 'why')))) // => nothing nothing why

try {
  console.log(literal instanceof (Load as Function))
} catch (error) {
  console.log(String(error)) // => TypeError: 'instanceof' cannot know the values of Load, which is @plain. Match its cases, or decode it with schemaOf.
}
