// TypeScript's own errors, at the user's text and in the user's words.
import { Maybe, Shape } from '../declarations/shared.js'

export variant Broken { case a(Missing), b(size: number) } // error 2304 at Missing: 'Missing'
export const text: string = Maybe.some(1) // error 2322 at text: Maybe<number>
Shape.circle('1') // error 2345 at '1': 'string'
void Shape.square // error 2339 at square: typeof Shape
Shape.circle(1).case = 'point' // error 2540 at case: read-only

export function area(shape: Shape): string {
  switch (shape) {
    case point: return 'point'
    case circle(radius) if radius.length: return '' // error 2339 at length: 'number'
    case circle(radius): return radius // error 2322 at return: 'number'
    case rect(width, unused): return `${width}` // error 6133 at unused: never read
  }
}
export function assigns(maybe: Maybe<number>): void {
  switch (maybe) {
    case some(count): count = count + 1 // error 2588 at count = : constant
    case none: void count // error 2304 at count: 'count'
  }
}
export const wrong = (maybe: Maybe<number>): string =>
  switch (maybe) { case some(count): count; case none: '' } // error 2322 at count;: 'number'
export const unknown = (): number => switch (nowhere) { case some(count): count } // error 2304 at nowhere

export function directives(maybe: Maybe<number>, other: Maybe<number>): void {
  // @ts-expect-error a case is missing
  switch (maybe) {
    // @ts-ignore
    case some(_, _): break
  }
  // @ts-expect-error nothing is wrong here // error 2578 at //
  switch (other) { case some(_) | none: return }
}
export class Square extends Shape {} // error 2509 at Shape
// @ts-expect-error only the cases construct it
new Maybe()
