// The names under which one match keeps values between its tests and its arms.
//
// A binding's temporary is checked as `name$v1`, so that each arm has one of its own, and runs as
// `name` wherever that clashes with nothing.
import type { BindingPattern } from '../syntax/model.js'
import { type Code, code, copy, forChecker, from } from '../text/edits.js'
import type { Span } from '../text/span.js'
import type { Lowering } from './lowering.js'
import { assume } from './narrowing.js'
import { checkerStep, type Step } from './steps.js'

export interface Read {
  readonly binding: BindingPattern
  /** Undefined where the tests have put the value in the binding's temporary. */
  readonly value: Code | undefined
  /** Whether it may be of a literal type that a variable would widen, as `'a'` to `string`. */
  readonly mayWiden?: boolean
  /** For `{ a, ...rest }`: `a: key$1, `, which is to stand before `...rest`. */
  readonly without?: string
}

export interface Temporary {
  /** The name that the checker knows it by. */
  readonly name: string
  readonly code: Code
}

export interface Local {
  readonly code: Code
  readonly isForChecker: boolean
}

/** The temporaries of a match that is printed as statements. */
export class Temporaries {
  /** Those that are no binding's, and are yet to be declared. */
  readonly locals: Local[] = []
  private serial = 0
  private keptNames: readonly string[] = []

  constructor(protected readonly lowering: Lowering) {}

  /** Whether a copy of a value keeps its type. */
  get mayCopy(): boolean {
    return this.lowering.noImplicitAny
  }

  /** @param names those of the next arm's bindings whose temporaries run under the user's name */
  startArm(names: readonly string[]): void {
    this.keptNames = this.lowering.mayRename ? names : []
  }

  keepsName(name: string): boolean {
    return this.keptNames.includes(name)
  }

  /** Holds a binding's value from the alternative that matched until the binding is declared. */
  of({ name, span }: { name: string; span: Span }, suffix = 'bound'): Temporary {
    const made = this.lowering.fresh(name, suffix)
    return {
      name: made,
      code: this.suffixed({ name, of: span }, name, made, span, suffix === 'bound'),
    }
  }

  protected suffixed(word: Code, name: string, made: string, span: Span, mayKeep = true): Code {
    const suffix = made.slice(name.length)
    this.lowering.renamed.set(made, name)
    return from(span, [word, mayKeep && this.keepsName(name) ? forChecker(suffix) : suffix])
  }

  numbered(stem: string): string {
    return this.lowering.fresh(stem, String(++this.serial))
  }

  /** Assigns a new temporary that is no binding's. */
  assignLocal(name: string, value: Code, isForChecker = false): Code {
    this.locals.push({ code: name, isForChecker })
    return this.assignment(name, name, value)
  }

  declareLocals(): Code {
    return this.locals.map((each) =>
      each.isForChecker ? forChecker(code`let ${each.code}; `) : code`let ${each.code}; `,
    )
  }

  /** The steps that give a temporary the value of a read, and its type. */
  assign(read: Read, mayBeDead = false): Step[] {
    const { binding, value, mayWiden } = read
    if (!value) return []
    const { name, code: target } = this.of(binding)
    const assignment = { code: this.assignment(target, name, this.valueOf(read, mayBeDead)) }
    // The bare name, so that an editor does not count the mention.
    return mayWiden
      ? [assignment, checkerStep(assume(this.lowering, [code`${name} === ${value}`]))]
      : [assignment]
  }

  assignment(target: Code, name: string, value: Code): Code {
    const [before, after] = this.aroundAssignment(name)
    return code`${before}${target} = ${value}${after}`
  }

  /** What gives a temporary the type of the value that it is assigned. */
  aroundAssignment(_name: string): readonly [Code, Code] {
    return ['', '']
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
    if (!mayBeDead) return code`${take}(${value})`
    // `never && any` is `never`, which adds nothing to the type of the binding.
    const spreadable = [forChecker(`${this.lowering.value('spreadable')}(`), value, forChecker(')')]
    return code`${forChecker([value, ' && '])}${take}(${spreadable})`
  }
}

/** Those of a match that is printed as an expression. They are variables of the function around it. */
export class Variables extends Temporaries {
  private ofArm = new Map<string, string>()

  /** @param hasScope whether there is such a function */
  constructor(
    lowering: Lowering,
    private readonly hasScope: boolean,
  ) {
    super(lowering)
  }

  override get mayCopy(): boolean {
    return this.hasScope
  }

  /** Each arm has variables of its own, so that an editor finds only that arm's uses of one. */
  override startArm(names: readonly string[]): void {
    // A component's markup sees the variables of its script.
    super.startArm(this.lowering.hints.sharesScopeWith === undefined ? names : [])
    this.ofArm = new Map()
  }

  override of({ name, span }: { name: string; span: Span }): Temporary {
    const made = this.ofArm.get(name) ?? this.lowering.variable(name)
    this.ofArm.set(name, made)
    // With a copy of the user's word in it, an editor takes it for that word.
    return { name: made, code: this.suffixed(copy(span), name, made, span) }
  }

  override numbered(stem: string): string {
    return this.lowering.variable(stem)
  }

  /** Without `noImplicitAny` a variable takes no type from what it is assigned, unless that is asserted. */
  override aroundAssignment(name: string): readonly [Code, Code] {
    if (this.lowering.noImplicitAny) return ['', '']
    return [forChecker(`${this.lowering.value('typeAs')}(`), forChecker(`, ${name})`)]
  }
}
