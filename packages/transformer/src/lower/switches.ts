// Picks the form of each switch in a file, and declares the variables that the forms need.
import { type Problem, problem } from '../diagnostics/catalogue.js'
import {
  isSingle,
  type ParsedFile,
  type PatternSwitch,
  type VariableScope,
} from '../syntax/model.js'
import { type Code, code } from '../text/edits.js'
import { contains } from '../text/span.js'
import { canBeConditional, lowerConditional } from './conditional.js'
import { lowerConstElse } from './const-else.js'
import { lowerIs } from './is-test.js'
import { requireShallow } from './limits.js'
import type { Lowering } from './lowering.js'
import { countHeads } from './plan.js'
import { declarationAfter, declarationFrame } from './switch-frame.js'
import { lowerSwitch } from './switch.js'
import { findChains } from './test-chains.js'

/** TypeScript recurses along a chain of `?:`, and checks a guard in it twice. A function ends both. */
const [longestChain, deepestGuard] = [256, 3]

/** A switch around another, with the labels and the guards that one expression leads through. */
interface Enclosing {
  readonly statement: PatternSwitch
  readonly chained: number
  readonly guards: number
}

/** @returns the errors that come of the form that a switch had to take */
export function lowerSwitches(
  lowering: Lowering,
  { switches, syntaxErrors }: ParsedFile,
  typesVariables: boolean,
): Problem[] {
  const problems: Problem[] = []
  const enclosing: Enclosing[] = []
  const scopes = new Map<string, { scope: VariableScope; variables: Code[] }>()
  const note = (scope: VariableScope | undefined, variables: Code[]): void => {
    if (!scope || variables.length === 0) return
    const key = JSON.stringify(scope)
    if (!scopes.get(key)?.variables.push(...variables)) scopes.set(key, { scope, variables })
  }
  const links = findChains(lowering, switches)
  for (const statement of switches) {
    const { span, form, arms } = statement
    const link = links.get(statement)
    if (form.kind === 'is')
      note(form.scope, [
        ...(link?.isFirst ? [link.variable] : []),
        ...lowerIs(lowering, statement, form, typesVariables, link),
      ])
    if (form.kind === 'constElse') lowerConstElse(lowering, statement, form, typesVariables, link)
    if (isSingle(form)) continue
    while ((enclosing.at(-1)?.statement.span.end ?? Infinity) <= span.start) enclosing.pop()
    requireShallow(
      statement,
      enclosing.filter((each) => each.statement.form.kind !== 'statement').length,
    )
    const outer = enclosing.at(-1)
    const isInGuard = !!outer?.statement.arms.some(({ labels }) =>
      labels.some(({ guard }) => guard && contains(guard, span.start)),
    )
    const chained = (outer?.chained ?? 0) + countHeads(arms)
    const guards = (outer?.guards ?? 0) + Number(isInGuard)
    // Statements stand up better to text that is half typed.
    const isConditional =
      syntaxErrors.length === 0 &&
      chained <= longestChain &&
      guards <= deepestGuard &&
      canBeConditional(statement, typesVariables) &&
      !isReadInSuspendedFunction(statement, switches, typesVariables)
    const variables = isConditional ? lowerConditional(lowering, statement) : []
    const declaration = declarationAfter(statement, typesVariables)
    if (!isConditional)
      lowerSwitch(
        lowering,
        statement,
        enclosing.length,
        declaration && declarationFrame(lowering, declaration),
      )
    if (!isConditional && !declaration && form.kind === 'expression' && form.yields)
      problems.push(...form.superValues.map((each) => problem('superBesideYield', each)))
    enclosing.push(
      isConditional ? { statement, chained, guards } : { statement, chained: 0, guards: 0 },
    )
    if (form.kind === 'expression') note(form.scope, variables)
  }
  for (const { scope, variables } of scopes.values()) declare(lowering, scope, variables)
  return problems
}

/** An inner switch that becomes an async function or a generator would see a variable as `any`. */
function isReadInSuspendedFunction(
  outer: PatternSwitch,
  all: readonly PatternSwitch[],
  typesVariables: boolean,
): boolean {
  const suspends = ({ form }: PatternSwitch): boolean =>
    form.kind === 'expression' && (form.awaits || form.yields)
  if (!suspends(outer)) return false
  const uses = outer.arms.flatMap((arm) => arm.uses)
  const inner = all.filter((each) => each !== outer && contains(outer.span, each.span.start))
  const isLong = countHeads([outer, ...inner].flatMap((each) => each.arms)) > longestChain
  return inner.some(
    (each) =>
      suspends(each) &&
      (isLong || !canBeConditional(each, typesVariables)) &&
      uses.some(({ span }) => contains(each.span, span.start)),
  )
}

/**
 * After the last statement, where they disturb no directive, doc comment or `super()`. Each has its
 * own, so that an unused one is reported by its name.
 */
export function declare(
  { edits, text }: Lowering,
  scope: VariableScope,
  variables: readonly Code[],
): void {
  const declarations = variables.map((variable) => code` var ${variable};`)
  if (scope.kind === 'expression') edits.wrap(scope.span, code`{${declarations} return `, ' }')
  else if (scope.kind === 'operand')
    edits.wrap(scope.span, code`(() => {${declarations} return `, ' })()')
  else edits.insert(scope.end, [text[scope.end - 1] === ';' ? '' : ';', declarations])
}
