// The variables that the expressions in one function need, and where they are declared.
import type { Arm, BindingPattern, VariableScope } from '../syntax/model.js'
import { bindingsOf, firstOfEachName } from '../syntax/pattern-parts.js'
import { type Code, code, copy, forChecker, join } from '../text/edits.js'
import { slice, type Span } from '../text/span.js'
import type { Lowering } from './lowering.js'
import type { Local, Temporaries } from './temporaries.js'

export class FunctionVariables {
  private readonly locals: Local[] = []
  /** How many bindings run as the variable of each name. */
  private readonly users = new Map<string, number>()

  constructor(
    private readonly lowering: Lowering,
    private readonly scope: VariableScope | undefined,
  ) {}

  get hasScope(): boolean {
    return !!this.scope
  }

  addLocals(locals: readonly Local[]): void {
    this.locals.push(...locals)
  }

  /**
   * Makes variables of an arm's bindings, and leads each use to its variable.
   *
   * @param isInLoop whether the arm may run twice in one call of the function
   * @param clashes more names that cannot run as they are
   */
  bind(
    temporaries: Temporaries,
    arm: Arm,
    isInLoop: boolean,
    clashes: readonly string[] = [],
  ): void {
    const bindings = firstOfEachName(arm.labels.flatMap((label) => bindingsOf(label.pattern)))
    const names = bindings.map(({ name }) => name)
    temporaries.startArm(
      names.filter((name) => !arm.clashes.includes(name) && !clashes.includes(name)),
    )
    for (const binding of bindings) {
      const count = temporaries.keepsName(binding.name)
        ? (this.users.get(binding.name) ?? 0) + 1
        : 0
      if (count > 0) this.users.set(binding.name, count)
      this.locals.push({ code: temporaries.of(binding).code, isForChecker: count > 1 })
    }
    this.lowering.variables.set(
      arm,
      new Map(bindings.map((each) => [each.name, temporaries.of(each).name])),
    )

    const captures = new Map<string, { span: Span; names: Set<string> }>()
    for (const use of arm.uses) {
      const { capture: span, name } = use
      if (span) {
        const key = `${span.start} ${span.end}`
        captures.set(key, {
          span,
          names: (captures.get(key)?.names ?? new Set<string>()).add(name),
        })
      } else {
        const key = use.isShorthand
          ? [{ name: slice(this.lowering.text, use.span), of: use.span }, ': ']
          : ''
        this.lowering.respell(use.span, [key, temporaries.of(use).code])
      }
    }
    for (const { span, names } of captures.values())
      this.capture(
        temporaries,
        span,
        bindings.filter(({ name }) => names.has(name)),
        isInLoop,
      )
  }

  /**
   * A function must keep the value that a variable has now, so it gets a parameter of the binding's
   * name: `((x) => () => x)(x$v1)`. Where the variable is assigned once, only the checker needs that.
   */
  private capture(
    temporaries: Temporaries,
    span: Span,
    passed: readonly BindingPattern[],
    isInLoop: boolean,
  ): void {
    const parameters = passed.map((each) => copy(each.span))
    // A parameter would widen a literal type.
    const values = passed.map(
      (each) => code`${temporaries.of(each).code} as typeof ${temporaries.of(each).name}`,
    )
    const keepsNames = passed.every(({ name }) => temporaries.keepsName(name))
    const isAssignedOnce = (): boolean =>
      keepsNames && !isInLoop && passed.every(({ name }) => this.users.get(name) === 1)
    this.lowering.edits.wrap(
      span,
      [forChecker(code`((${join(parameters, ', ')}) => `, isAssignedOnce), '('],
      [')', forChecker(code`)(${join(values, ', ')})`, isAssignedOnce)],
    )
  }

  /**
   * Each has a statement of its own, so that an unused one is reported by its name.
   *
   * @param blocks the starts of the arrows' bodies that a `try` has made blocks
   */
  declare(blocks?: ReadonlySet<number>): void {
    const { lowering, scope, locals } = this
    const { edits, text } = lowering
    if (!scope || locals.length === 0) return
    const keyword = scope.kind === 'statements' ? 'var' : 'let'
    const declarations = locals.map((each): Code => {
      const declaration = code` ${keyword} ${each.code};`
      return each.isForChecker ? forChecker(declaration) : declaration
    })
    switch (scope.kind) {
      case 'expression':
        return edits.wrap(
          scope.span,
          code`{${declarations} ${blocks?.has(scope.span.start) ? '' : 'return '}`,
          ' }',
        )
      case 'switch':
        return edits.wrap(scope.span, code`{${declarations} `, ' }')
      case 'operand':
        return edits.wrap(scope.span, code`(() => {${declarations} return `, ' })()')
      case 'body':
        return edits.insertFirst(scope.start, [
          /[{;]/.test(text[scope.start - 1]!) ? '' : ';',
          declarations,
        ])
      case 'statements':
        // There they disturb no directive, pragma or doc comment.
        return edits.insert(scope.end, [text[scope.end - 1] === ';' ? '' : ';', declarations])
    }
  }
}
