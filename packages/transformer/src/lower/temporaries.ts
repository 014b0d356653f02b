// The names under which one switch keeps values between its tests and its arms.
import type { BindingPattern } from '../syntax/model.js'
import { type Code, code, copy, from } from '../text/edits.js'
import type { Span } from '../text/span.js'
import { assume } from './assumptions.js'
import type { Read } from './lowered-pattern.js'
import type { Lowering } from './lowering.js'

export interface Temporary {
  readonly name: string
  /** The name, as standing for the binding. */
  readonly code: Code
}

/** The temporaries of a switch that is lowered to statements, each in a block of its own. */
export class Temporaries {
  private serial = 0

  constructor(protected readonly lowering: Lowering) {}

  /** Holds a binding's value from the alternative that matched until the binding is declared. */
  of({ name, span }: BindingPattern, suffix = 'bound'): Temporary {
    const made = this.lowering.fresh(name, suffix)
    return { name: made, code: { name: made, of: span } }
  }

  /** The expressions that give a temporary the value of a read, and its type. */
  assign(read: Read, mayBeDead = false): Code[] {
    const { binding, value, mayWiden } = read
    if (!value) return []
    const target = this.of(binding).code
    const assignment = this.assignment(target, this.of(binding).name, this.valueOf(read, mayBeDead))
    // The bare name, so that an editor does not count the mention.
    return mayWiden
      ? [assignment, assume(this.lowering, [code`${this.of(binding).name} === ${value}`])]
      : [assignment]
  }

  assignment(target: Code, _name: string, value: Code): Code {
    return code`${target} = ${value}`
  }

  numbered(stem: string): string {
    return this.lowering.fresh(stem, String(++this.serial))
  }

  /**
   * A read as one expression.
   *
   * @param mayBeDead whether earlier labels may have narrowed the value to `never`
   */
  valueOf({ binding, value, without }: Read, mayBeDead = false): Code {
    if (!value) return this.of(binding).code
    if (without === undefined) return value
    const rest = this.lowering.fresh('rest')
    const take = code`(({ ${without}...${rest} }) => ${rest})`
    // `never && any` is `never`, which adds nothing to the type of the binding.
    return mayBeDead
      ? code`${value} && ${take}(${this.lowering.value('spreadable')}(${value}))`
      : code`${take}(${value})`
  }
}

/** Those of a switch that is lowered to `?:`. They are variables of the function around it. */
export class Variables extends Temporaries {
  private ofArm = new Map<string, string>()

  /** Each arm has variables of its own, so that an editor finds only that arm's uses of one. */
  startArm(): void {
    this.ofArm = new Map()
  }

  override of({ name, span }: { name: string; span: Span }): Temporary {
    const made = this.ofArm.get(name) ?? this.lowering.variable(name)
    this.ofArm.set(name, made)
    // With a copy of the user's word in it, an editor takes it for that word.
    return { name: made, code: from(span, [copy(span), made.slice(name.length)]) }
  }

  override numbered(stem: string): string {
    return this.lowering.variable(stem)
  }
}

/** Without `noImplicitAny` a variable takes no type from what it is assigned, unless that is asserted. */
export class AssertedVariables extends Variables {
  override assignment(target: Code, name: string, value: Code): Code {
    return code`${this.lowering.value('typeAs')}(${target} = ${value}, ${name})`
  }
}
