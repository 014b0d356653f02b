/**
 * For the store.
 * @plain
 */
export variant Load<T> { case idle, again(), done(T), failed(code: number, why: string) }

const all: Load<number>[] = [Load.idle, Load.again(), Load.done(1), Load.failed(4, 'gone')]
console.log(all.map((each) => Object.keys(each).length).join(), all.every((each) => each.constructor === Object)) // => 1,1,2,2 true
console.log(all.map((each) => switch (each) { case done(n): n; case failed(code, _): code; default: 0 }).join()) // => 0,0,1,4

/** @plain */
export variant Change<T> { case keep, edit((old: T) => T) }
export const kept: Change<number> = Change.keep
