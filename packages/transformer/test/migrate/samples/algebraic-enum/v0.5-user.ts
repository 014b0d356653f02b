import { Enum } from '@casework/runtime/algebraic'
import { Status } from './v0.5.js'

for (const status of [Status<string>().Success('yes'), Status<string>().Pending()]) {
  Enum.match(status, {
    Success: (text) => console.log(text.toUpperCase()),
    _: () => {},
  })
}
