import { Case, HKT, makeEnum1, thisHelper } from '@technicated/ts-enums'

class MaybeProto<T> {
  /** Changes the value, if there is one. */
  map<U>(this: Maybe<T>, change: (value: T) => U): Maybe<U> {
    switch (this.case) {
      case 'none':
        return Maybe.none()
      case 'some':
        return Maybe.some(change(this.p))
    }
  }

  get text(): string {
    const self = thisHelper<Maybe<T>>(this)
    switch (self.case) {
      case 'none':
        return `nothing
  at all`
      case 'some':
        return `just ${self.p}`
    }
  }
}

/** A value that may be missing. */
export type Maybe<T> = MaybeProto<T> & (
  /** Missing. */
  | Case<'none'>
  | Case<'some', T> // present
)

interface MaybeHKT extends HKT {
  readonly type: Maybe<this['_A']>
}

class MaybeType {
  of<T>(value: T | null): Maybe<T> {
    return value === null ? Maybe.none() : Maybe.some(value)
  }
}

export const Maybe = makeEnum1<MaybeHKT, MaybeType>({ proto: MaybeProto, type: MaybeType })

console.log(Maybe.of(2).map((value) => value + 1).text, Maybe.of(null).text)
