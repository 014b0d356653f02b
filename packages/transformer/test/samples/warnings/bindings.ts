import { Maybe, Shape } from '../declarations/shared.js'

const addTodo = 'todo/add', removeTodo = 'todo/remove'
type Action = { type: typeof addTodo } | { type: typeof removeTodo }
export function check(action: Action, type: string): unknown[] {
  return [
    // @ts-expect-error it hides the constant
    switch (action) { case { type: removeTodo }: 'removeTodo' },
    switch (action) { case { type }: type },
    switch (action) { case { type: _type }: type },
  ]
}

variant NetError { case timeout, refused(port: number), closed(string) }
variant DbError { case timeout, locked(table: string), closed(string) }
export function blame(e: NetError | DbError): string {
  switch (e) {
    case NetError.timeout: return 'network' // warning 880602 at NetError: 'timeout' of 'DbError' & '.timeout instanceof NetError'
    case NetError.closed(why) | DbError.closed(why): return why
    case DbError.locked(table): return table
    default: return 'other'
  }
}
const advised = (e: NetError | DbError): string => switch (e) {
  case .timeout instanceof NetError: 'network'
  case .timeout: 'database'
  default: 'other'
}
console.log(advised(NetError.timeout), advised(DbError.timeout)) // => network database
export const same = (m: Maybe<number> | Maybe<string>): unknown => switch (m) { case Maybe.some(v): v; case none: 0 }

export const aspect = (shape: Shape): number => switch (shape) {
  case rect(height, w) if w > 0: w / height // warning 880603 at height: 'width' & 'rect(w, height)'
  case rect(width, height): width / height
  default: 1
}
type Range = readonly [from: number, to: number]
export const length = (m: Maybe<Range>): number => switch (m) { case some(to, _): to; case none: 0 } // warning 880603 at to: 'some(_, to)'
export const tested = (shape: Shape): number => switch (shape) { case rect(height!, _): height; default: 0 } // warning 880603 at height!

// These mean what they say.
export const side = (shape: Shape): number => switch (shape) { case rect(width, 0) | rect(0, width): width; default: 0 }
export const second = (e: NetError | DbError): number => switch (e) { case .timeout instanceof NetError: 1; case DbError.timeout: 2; default: 0 }
export function without(row: { id: number; size: number }, id: number, m: Maybe<number>): unknown[] {
  const early = switch (m) { case some(early): 1; case none: 0 } // error 6133 at early): never read
  return [id, early, switch (row) { case { id, ...rest }: rest }] // error 6133 at id, ...: never read
}
