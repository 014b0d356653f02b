import { Case, cases, makeEnum } from '@technicated/ts-enums'

class CounterProto {
  calls = 0 // stays with variants: its proto has a field
}
type Counter = CounterProto & Case<'one'>
const Counter = makeEnum<Counter>({ proto: CounterProto })

class MarkProto {
  hello(): string {
    return 'hello'
  }
}
type Mark = MarkProto & Case<'tick'>
const Mark = makeEnum<Mark>({ proto: MarkProto })

console.log(Counter.one().calls)
console.log(Mark.tick() instanceof MarkProto) // stays with variants: MarkProto is used apart

type Listed = Case<'first'>
const Listed = makeEnum<Listed>()
console.log(Object.keys(Listed[cases]).length) // stays with variants: its keys are inspected

export type Sealed = Case<'only'>
const Sealed = makeEnum<Sealed>()
console.log(Sealed.only().case)
