// Once its tests have passed, a pattern's names get their values: as constants, or by assignment.
import { keysAlong } from '../match/paths.js'
import type { Arm } from '../syntax/model.js'
import type { Binding, Way } from '../match/tree.js'
import { isComparison } from '../match/siblings.js'
import { headsOf } from '../syntax/pattern-parts.js'
import { type Code, code, copy, forChecker, from } from '../text/edits.js'
import { quote } from '../text/spelling.js'
import { element, nameArray, otherElements } from './arrays.js'
import { shownOf, shownOfSubject } from './assumptions.js'
import { assume } from './narrowing.js'
import { assumeProperty, printPath } from './paths.js'
import type { Known, Printer } from './printer.js'
import { checkerStep, type Step } from './steps.js'
import type { Read } from './temporaries.js'

/** A value that gets a name so that a type can mention it. Only the checker needs that. */
interface Alias {
  readonly name: string
  readonly value: Code
  /** What narrows it. */
  readonly assumptions: readonly Code[]
}

export interface Reads {
  /** Conditions that the checker is to assume first. */
  readonly assumptions: Code[]
  readonly aliases: Alias[]
  readonly reads: Read[]
}

/** As `readBindings`, for all that a label binds. */
export function readWay(printer: Printer, arm: Arm, way: Way, known: Known): Reads {
  const found = readBindings(printer, way, way.bindings, known)
  found.assumptions.push(...shownOfSubject(printer, arm, way, known))
  return found
}

export function readBindings(
  printer: Printer,
  way: Way,
  bindings: readonly Binding[],
  known: Known,
): Reads {
  const { match, temporaries } = printer
  const found: Reads = { assumptions: [], aliases: [], reads: [] }
  const alias = (name: string, value: Code, assumptions: readonly Code[] = []): unknown =>
    found.aliases.push({ name, value, assumptions })

  function read(binding: Binding): Omit<Read, 'binding'> {
    const { pattern, path } = binding
    const value = (bracketed = known.inAlternative): Code =>
      printPath(printer, path, known, bracketed)
    const shown = (held: () => Code): Code[] =>
      !printer.isInFunction && match.siblings.of(pattern).hasTests
        ? shownOf(printer, way, pattern, held)
        : []
    switch (binding.kind) {
      case 'alternative':
        return { value: undefined }
      case 'otherProperties': {
        const keys = binding.holder.properties.map(({ key }) => quote(key.text))
        const without = keys.map((key) => `${key}: ${temporaries.numbered('key')}, `).join('')
        return { value: value(), without }
      }
      case 'otherElements':
        return {
          value: otherElements(
            printer,
            binding.holder,
            value(),
            nameArray(printer, path, known, alias),
          ),
        }
      case 'value':
        break
      default:
        return binding satisfies never
    }

    const { after } = binding
    if (path.kind === 'element' && !known.get('copy', path) && (!after || path.index < 0)) {
      // A cast drops any narrowing, so what the earlier labels have shown is said of its result.
      const cast = element(printer, path, known, nameArray(printer, path.of, known, alias))
      let name: string | undefined
      const assumptions = shown(() => (name ??= temporaries.numbered('item')))
      if (!name) return { value: cast }
      alias(name, cast, assumptions)
      return { value: code`${value()} as unknown as typeof ${name}` }
    }
    const isThere =
      path.kind === 'property' && path.part === pattern && assumeProperty(printer, path, known)
    if (isThere) found.assumptions.push(isThere)
    // Statements share the tests of a payload, and so keep its narrowing by themselves.
    const isLost =
      keysAlong(path).length > 0 ||
      (printer.isExpression && path !== match.subject && path.kind !== 'list')
    if (isLost) found.assumptions.push(...shown(() => value(true)))
    const mayWiden =
      path.kind === 'subject' ||
      !!known.get('copy', path) ||
      (!!after && headsOf(after).some(isComparison))
    return { value: value(), mayWiden }
  }

  for (const binding of bindings) found.reads.push({ binding: binding.pattern, ...read(binding) })
  return found
}

/** The steps that give each binding's temporary its value. */
export function assignBindings(
  { lowering, temporaries }: Printer,
  { assumptions, aliases, reads }: Reads,
  inAlternative = false,
): Step[] {
  const assumed = (conditions: readonly Code[]): Step[] =>
    conditions.length > 0 ? [checkerStep(assume(lowering, conditions))] : []
  return [
    ...assumed(assumptions),
    ...aliases.flatMap(({ name, value, assumptions }) => [
      checkerStep(
        from(
          undefined,
          temporaries.assignLocal(name, value, true),
          inAlternative ? undefined : 'test',
        ),
      ),
      ...assumed(assumptions),
    ]),
    ...reads.flatMap((read) => {
      const steps = temporaries.assign(read, inAlternative)
      if (inAlternative) return steps
      const { span, name } = read.binding
      return [
        ...steps.map((step) => ({ ...step, code: from(span, step.code, 'test') })),
        ...(isMeantUnused(name)
          ? [checkerStep(code`void ${temporaries.of(read.binding).code}`)]
          : []),
      ]
    }),
  ]
}

/** A leading underscore says "unused", as it does in a parameter. */
const isMeantUnused = (name: string): boolean => name.startsWith('_')

/** The statements that come before the constants, all for the checker. */
export function declareAssumptions({ lowering }: Printer, { assumptions, aliases }: Reads): Code {
  const assumed = (conditions: readonly Code[]): Code =>
    conditions.length > 0 ? code` ${assume(lowering, conditions)};` : ''
  return forChecker([
    assumed(assumptions),
    aliases.map((each) => code` const ${each.name} = ${each.value};${assumed(each.assumptions)}`),
  ])
}

/** A constant for each name, but for one that a pattern binds twice. */
export function declareBindings({ temporaries }: Printer, reads: readonly Read[]): Code {
  const names = new Set<string>()
  return reads.map(({ binding, value, without }) => {
    if (names.size === names.add(binding.name).size) return ''
    const name = copy(binding.span)
    const target = value && without !== undefined ? code`{ ${without}...${name} }` : name
    const declaration = code` const ${target} = ${value ?? temporaries.of(binding).code};`
    return from(binding.span, [
      !value && temporaries.keepsName(binding.name) ? forChecker(declaration) : declaration,
      isMeantUnused(binding.name) ? forChecker(code` void ${name};`) : '',
    ])
  })
}
