import { Enum, EnumClass, EnumImpl, memo, ofType } from 'algebraic_enum'

const LightVariants = { On: ofType<number>(), Off: null }

type Light = Enum<typeof LightVariants>
const Light = Enum.factory<Light>(LightVariants)

const ReplyVariants = {
  Success: ofType<unknown>(),
  Failure: ofType<{ message: string }>(),
  Pending: null,
}

class ReplyImpl<T> extends EnumImpl<typeof ReplyVariants & { Success: T }> {
  message(this: Reply<T>): string {
    return Enum.match(this, {
      Success: (data) => `got ${data}`,
      Failure: (data) => data.message,
      Pending: () => 'pending',
    })
  }
}

type Reply<T> = EnumClass<ReplyImpl<T>>
const Reply = memo(<T>() => Enum.factory<Reply<T>>(ReplyVariants, ReplyImpl))

console.log(Reply<string>().Success('it').message(), Reply<number>().Pending(null).message())
for (const light of [Light.On(3), Light.Off(null)]) {
  // This arm can tell null from any other payload.
  console.log(Enum.match(light, { On: (level) => `${level}`, Off: (nothing) => `${nothing}` }))
}
