import { variant } from '@casework/runtime'
import { json } from './shared.js'

/** @variant */
export class Option<T> {
  none
  some(value: T)

  or(fallback: T): T
  or(): T | undefined
  or(fallback?: T): T | undefined {
    switch (this) {
      case some(value):
        return value
      case none:
        return fallback
    }
  }
}

@variant
export class Command {
  quit;
  reset();
  move(x: number, y: number);
  'set-name'(name: string);
  static origin = Command.move(0, 0)
}

const describe = (command: Command): string => {
  switch (command) {
    case move(x, y) && x === y:
      return `diagonal ${x}`
    case Command.move(x, _):
      return `move ${x}`
    default:
      return command.case
  }
}

console.log(Option.some(1).or(2), Option.none.or(), json(Command['set-name']('a'))) // => 1 undefined {"case":"set-name","p":"a"}
console.log([Command.origin, Command.move(1, 2), Command.quit, Command.reset()].map(describe).join()) // => diagonal 0,move 1,quit,reset

/** A component library's tag. @variant primary */
class Button {
  label = 'ok'
}
console.log(new Button().label) // => ok
