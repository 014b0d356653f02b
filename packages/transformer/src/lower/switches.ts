// Picks the form of each switch in a file, and declares the variables that the forms need.
import { type Problem, problem } from '../diagnostics/catalogue.js'
import {
  isSingle,
  type ParsedFile,
  type PatternSwitch,
  type VariableScope,
} from '../syntax/model.js'
import { countHeads } from '../syntax/pattern-parts.js'
import { contains } from '../text/span.js'
import { canBeConditional, lowerConditional } from './conditional.js'
import { lowerConstElse } from './const-else.js'
import { FunctionVariables } from './function-variables.js'
import { lowerIs } from './is-test.js'
import { requireShallow } from './limits.js'
import type { Lowering } from './lowering.js'
import { lowerToStatements } from './statements.js'
import { declarationAfter, declarationFrame } from './switch-frame.js'
import { findChains } from './test-chains.js'
import { lowerTries } from './try.js'

/** TypeScript recurses along a chain of `?:`, and checks a guard in it twice. A function ends both. */
const [longestChain, deepestGuard] = [256, 3]

/** A switch around another, with the labels and the guards that one expression leads through. */
interface Enclosing {
  readonly statement: PatternSwitch
  readonly chained: number
  readonly guards: number
}

/** @returns the errors that come of the form that a switch had to take */
export function lowerSwitches(lowering: Lowering, parsed: ParsedFile): Problem[] {
  const { switches, syntaxErrors } = parsed
  const { noImplicitAny } = lowering
  const problems: Problem[] = []
  const enclosing: Enclosing[] = []
  const scopes = new Map<string | undefined, FunctionVariables>()
  const variablesOf = (scope: VariableScope | undefined): FunctionVariables => {
    const key = JSON.stringify(scope)
    if (!scopes.has(key)) scopes.set(key, new FunctionVariables(lowering, scope))
    return scopes.get(key)!
  }
  const links = findChains(lowering, switches)
  for (const statement of switches) {
    const { span, form, arms } = statement
    const link = links.get(statement)
    if (form.kind === 'is') lowerIs(lowering, statement, form, variablesOf(form.scope), link)
    if (form.kind === 'constElse') lowerConstElse(lowering, statement, form, link)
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
      form.kind === 'expression' &&
      syntaxErrors.length === 0 &&
      chained <= longestChain &&
      guards <= deepestGuard &&
      canBeConditional(statement, noImplicitAny) &&
      !isReadInSuspendedFunction(statement, switches, noImplicitAny)
    const declaration = declarationAfter(statement, noImplicitAny)
    if (isConditional) lowerConditional(lowering, statement, variablesOf(form.scope))
    else
      lowerToStatements(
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
  }
  lowerTries(lowering, parsed)
  const blocks = new Set(
    parsed.tries.flatMap(({ span, place }) => (place === 'arrow' ? span.start : [])),
  )
  for (const variables of scopes.values()) variables.declare(blocks)
  return problems
}

/** An inner switch that becomes an async function or a generator would see a variable as `any`. */
function isReadInSuspendedFunction(
  outer: PatternSwitch,
  all: readonly PatternSwitch[],
  noImplicitAny: boolean,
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
      (isLong || !canBeConditional(each, noImplicitAny)) &&
      uses.some(({ span }) => contains(each.span, span.start)),
  )
}
