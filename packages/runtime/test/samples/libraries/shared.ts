import { type Case, makeEnum } from '@casework/runtime'

export variant Shape {
  case point, blank(), circle(number), rect(number, number), path({ points: number[] }), 'not-found'(string)

  get size(): number {
    return switch (this) { case path({ points }): points.length; case rect(w, h): w * h; default: 0 }
  }
}

export variant List<T> {
  case nil, cons(T, List<T>)

  first(): T | undefined {
    return this is cons(head, _) ? head : undefined
  }
}

/** @plain */
export variant Load { case idle, again(), done({ items: string[] }), failed(code: number, why: string) }

export type Reply = Case<'empty'> | Case<'text', string>
export const Reply = makeEnum<Reply>()

export const json = (value: unknown): string => JSON.stringify(value)
