import { cases, unit, variant } from '@casework/runtime'

/** Something to draw. */
export variant Shape {
  /** The smallest. */
  case point
  case circle(radius: number) // never negative
  case rect(width: number, height: number)

  static square = Shape.rect(1, 1)

  // Roughly.
  get area(): number {
    switch (this) {
      case circle(r): return 3 * r ** 2
      // Either way up.
      case rect(w, h): return w * h
      default: return 0
    }
  }
}

@variant
class Toggle {
  on(level: number)
  off()

  flip(): Toggle {
    return switch (this) {
      case on: Toggle.off()
      case off: Toggle.on(1)
    }
  }

  static initial(): Toggle {
    return Toggle.off()
  }
}

/**
 * A list.
 * @variant
 */
class List<T> {
  nil
  cons(head: T, tail: List<T>)

  static readonly pair = List.cons(1, List.cons(2, List.nil)).reversed()

  reversed(done: List<T> = List.nil): List<T> {
    switch (this) {
      case nil: return done
      case cons(head, tail): return tail.reversed(List.cons(head, done))
    }
  }
}

function describe(list: List<Shape>): string {
  switch (list) {
    case nil:
      return 'nothing'
    // Only a large circle.
    case cons(circle(r), nil()) if r > 5:
      console.log('large') // worth a note
      break
    case cons(point() | circle(_), rest):
      return `round, then ${describe(rest)}`
    case cons(rect(w, _), _):
      return `${w} wide`
  }
  return 'done'
}

console.log(Shape.point === Shape.point, Shape.square.area, Object.keys(Shape.point).join()) // => true 1 case
console.log(Object.keys(Shape[cases]).join(), Shape('rect').embed([2, 3]).area) // => point,circle,rect 6
console.log(Toggle.initial().flip().case, List.pair.case === 'cons' && List.pair.p[0]) // => on 2
console.log(describe(List.cons(Shape.circle(9), List.nil)), describe(List.cons(Shape.point, List.nil)))
// => large
// => done round, then nothing

// Paths give the one value of such a case, and a function's own `name` hides no case.
variant Field {
  case blank, name(string)

  isBlank(): boolean { return this.is('blank') }
  protected is(name: string): boolean { return this.case === name }
}
console.log(Field('blank').embed(unit) === Field.blank, Field.name('a').isBlank()) // => true false

variant Box<T> {
  case full(T), empty()

  isEmpty(): boolean { return this.is('empty') }
  private is(name: string): boolean { return this.case === name }
}
console.log(Box.full(1).isEmpty()) // => false

// A guard may change the subject, and the next line may start with a bracket.
let current = List.cons(1, List.nil)
const seen: number[] = []
switch (current) {
  case cons(head, _) if ((current = List.nil), head > 1): seen.push(0)
  case cons(head, nil()): seen.push(head)
  default: seen.push(-1)
}
[2].forEach((each) => seen.push(each))
console.log(seen.join()) // => 1,2

async function headOf(list: List<number>): Promise<number> {
  const found: number = switch (list) {
    case cons(head, _) if head > 1: await Promise.resolve(head)
    default: 0
  }
  return found
}
console.log(await headOf(List.cons(2, List.nil)), await headOf(List.cons(1, List.nil))) // => 2 0

variant Coin {
  case heads(), tails()
}
const { heads } = Coin
switch (heads()) {
  case heads: // the only one here
    console.log('heads') // => heads
  case tails: break
}
