// To bind a property is no test that it is there.
type Step = { is: 'stop'; code?: number } | { is: 'go' }

export const optional = (step: Step): number => switch (step) {
  case { is: 'stop', code }: code.valueOf() // error 18048 at code.valueOf
  default: 0
}
export const operand = (step: Step) => 1 + switch (step) {
  case { is: 'stop', code }: code.valueOf() // error 18048 at code.valueOf
  default: 0
}
export const single = (step: Step) => step is { is: 'stop', code } && code.valueOf() // error 18048 at code.valueOf
export const indexed = (counts: Record<string, number> | null): number => switch (counts) {
  case { apples }: apples.valueOf() // error 18048 at apples.valueOf
  default: 0
}
export const whole = (step: Step): number => switch (step) {
  case { is: 'stop', code: _ as code }: code.valueOf() // error 18048 at code.valueOf
  default: 0
}
