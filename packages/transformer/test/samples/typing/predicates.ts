// A function that returns an `is` gets the predicate that the same test by hand would give it.
import { Maybe } from '../declarations/shared.js'

const all: (Maybe<string> | null)[] = [Maybe.some('a'), Maybe.none, null]
console.log(all.filter((each) => each is some).map((each) => each.p.toUpperCase())) // => [ 'A' ]
console.log([1, 'b', null].filter((each) => each is _ satisfies string).map((each) => each.length)) // => [ 1 ]
