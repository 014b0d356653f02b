// Object patterns that only tell one tag apart share a `switch`, and type as a chain of `if`s does.
type Step =
  | { is: 'add'; by: number }
  | { is: 'name'; text: string }
  | { is: 'reset' | 'clear' }
  | { is: 'stop'; code?: number }

function mixed(step: Step | string | { other: true } | null): string {
  switch (step) {
    case { is: 'add', by }: return by.toFixed(1)
    case { is: 'name' }: return step.text
    case { is: 'reset' } as reset: return reset.is
    case { is: 'stop', code }: return String(code ?? 0)
    default: return step === null || typeof step === 'string' ? `${step}` : 'is' in step ? step.is : 'other'
  }
}
console.log([mixed({ is: 'add', by: 1 }), mixed({ is: 'name', text: 'a' }), mixed({ is: 'reset' })].join()) // => 1.0,a,reset
console.log([mixed({ is: 'stop' }), mixed({ is: 'clear' }), mixed('is'), mixed({ other: true }), mixed(null)].join()) // => 0,clear,is,other,null

const generic = <S extends Step>(step: S): number => switch (step) {
  case { is: 'add', by }: by
  case { is: 'name', text }: text.length
  case { is: 'reset' }: 0
  case { is: 'clear' }: -1
  case { is: 'stop', code }: code ?? 0
}
console.log(generic({ is: 'name', text: 'abc' })) // => 3

const untyped = (value: unknown): unknown => switch (value) {
  case { is: 'a', x }: x
  case { is: 'b', y }: y
  case { is: 'c' }: 3
  default: 'none'
}
console.log([{ is: 'a', x: 1 }, { is: 'b', y: 2 }, { is: 'c' }, 5, undefined].map(untyped).join()) // => 1,2,3,none,none

const orNothing = (text: string | null): string => switch (text) { case null | undefined: 'nothing'; case _ as own: own.trim() }
console.log(orNothing(null), orNothing(JSON.parse('{}').absent)) // => nothing nothing

export {}
