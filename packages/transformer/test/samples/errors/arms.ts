// A mistake in an arm of a switch expression is caught as in a chain of `?:`.
import type { Maybe } from '../declarations/shared.js'

interface Point { x: number; read?: () => number }
export function arms(m: Maybe<number>): unknown[] {
  // @ts-expect-error the compilers differ in the code for an excess property
  const a: Point = switch (m) { case some(x): ({ x, extra: 1 }); case none: ({ x: 0 }) }
  // @ts-expect-error
  const b: Point = switch (m) { case some(x): ({ x, read: () => x, extra: 1 }); case none: a }
  const word: 'on' | 'off' = switch (m) { case some(_): 'on'; case none: 'of' } // error 2322 at word: "of"
  const d = switch (m) { case some(count): count.size; case none: 0 } // error 2339 at size: 'number'
  const e = switch (m) { case some(count): () => count.size; case none: 0 } // error 2339 at size: 'number'
  const f = switch (m) { case some(unused): 1; case none: 0 } // error 6133 at unused: 'unused' is
  const g = switch (m) { case some(count): (count = 1) + count; case none: 0 } // error 2588 at count = : constant
  const h = switch (m) { case some(count): count; case none: (count) } // error 2304 at count) }
  const i = switch (m.p) { case _ as value: value.size } // error 2339 at size
  const j = switch (m.case === 'some' ? m.p : null) { case _ as value: value.toFixed() } // error 18047 at value.: 'value' is
  let state = m
  while (state.case === 'some') state = switch (state) { case some(n) if n.size: m; default: m } // error 2339 at size: 'number'
  let link: { next: Maybe<number> } = { next: m }
  while (a) link = switch (link.next) { case some(n): ({ next: n.size }); case none: link } // error 2339 at size: 'number'
  return [b, word, d, e, f, g, h, i, j]
}
