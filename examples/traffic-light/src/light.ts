/** @variant */
export class Input {
  tick
  button
  fault(reason: string)
  repaired
}

/**
 * A light at a crossing. It stays green until someone presses the button.
 * @variant
 */
export class Light {
  green(requested: boolean)
  amber
  red(ticksLeft: number)
  flashing(reason: string)

  static initial = Light.green(false)

  get label(): string {
    switch (this) {
      case green(requested):
        return requested ? 'green, changing soon' : 'green'
      case amber:
        return 'amber'
      case red(ticksLeft):
        return `red for ${ticksLeft}`
      case flashing(reason):
        return `flashing: ${reason}`
    }
  }

  after(input: Input): Light {
    switch ([this, input]) {
      case [_, fault(reason)]:
        return Light.flashing(reason)
      case [flashing(_), repaired()]:
        return Light.red(1)
      case [green(_), button()]:
        return Light.green(true)
      case [green(true), tick()]:
        return Light.amber
      case [amber(), tick()]:
        return Light.red(2)
      case [red(ticksLeft), tick()] && ticksLeft > 1:
        return Light.red(ticksLeft - 1)
      case [red(_), tick()]:
        return Light.initial
      default:
        return this
    }
  }
}
