// Reads a pattern of ts-pattern. It differs from ours in that it compares with `Object.is`, matches
// an object pattern only against an object, and wants each key to be present.
import type {
  ArrayLiteralExpression,
  Expression,
  Node,
  ObjectLiteralExpression,
  Type,
} from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { joined, keyOf, unusedName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import type { ExportOf } from '../../project/libraries.js'
import { Refusal } from '../../refusal.js'
import { isLiteral, isPath } from '../../roles.js'
import {
  constantDraft,
  type Draft,
  draft,
  eitherDraft,
  printLabel,
  valueDraft,
} from '../../to/patterns.js'
import { rangeFor } from './ranges.js'
import { ValueTypes } from './value-types.js'

/** What no pattern can test: a function that the value at `on` must pass, or a condition on its name. */
export type Condition = { readonly on: Draft } & (
  { readonly predicate: Expression } | { readonly about: (name: string) => Part[] }
)

/** The key of `P.select()`. */
export const anonymous = ''

/** The methods of `P.string` and `P.number`. `$` is the value, and `#1` an argument. */
const refinements: Record<string, string> = {
  startsWith: '$.startsWith(#1)',
  endsWith: '$.endsWith(#1)',
  includes: '$.includes(#1)',
  regex: '$.match(#1)',
  length: '$.length === #1',
  minLength: '$.length >= #1',
  maxLength: '$.length <= #1',
  between: '$ >= #1 && $ <= #2',
  gt: '$ > #1',
  gte: '$ >= #1',
  lt: '$ < #1',
  lte: '$ <= #1',
  positive: '$ > 0',
  negative: '$ < 0',
  int: 'Number.isInteger($)',
  finite: 'Number.isFinite($)',
}

const inAlternative =
  'a selection or a condition stands in an alternative, a negation or an array of any length'

export class PatternReader {
  readonly conditions: Condition[] = []
  readonly selections = new Map<string, Draft>()
  /** The patterns that may match `undefined`, and so could not tell it from a missing key. */
  readonly #lenient = new Set<Draft>()

  constructor(
    readonly changes: Changes,
    readonly exportOf: ExportOf,
  ) {}

  top(nodes: readonly Expression[], type: Type): Draft {
    return this.#either(nodes, new ValueTypes(this.changes.snapshot, [type]))
  }

  #read(node: Expression, types: ValueTypes): Draft {
    const { ts } = this.changes
    if (
      ts.isParenthesizedExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isSatisfiesExpression(node)
    )
      return this.#read(node.expression, types)
    if (ts.isObjectLiteralExpression(node)) return this.#object(node, types)
    if (ts.isArrayLiteralExpression(node)) return this.#array(node, types)
    const [callee, args] = ts.isCallExpression(node)
      ? [node.expression, node.arguments]
      : [node, []]
    if (ts.isPropertyAccessExpression(callee)) {
      const { expression: owner, name } = callee
      if (/^(P|Pattern)$/.test(this.exportOf(owner) ?? ''))
        return this.#matcher(node, name.text, args, types)
      if (callee !== node) return this.#chained(node, owner, name.text, args, types)
    }
    return this.#constant(node, types)
  }

  #constant(node: Expression, types: ValueTypes): Draft {
    const { changes } = this
    const { ts, snapshot } = changes
    const own = new ValueTypes(snapshot, [snapshot.checker.getTypeAtLocation(node)])
    const isTemplate = ts.isNoSubstitutionTemplateLiteral(node)
    if (!(isLiteral(ts, node) || isTemplate || isPath(ts, node)) || !own.isPrimitive())
      throw new Refusal(node, 'one of its patterns is not written out')
    const text = isTemplate ? changes.layout(node).quote(node.text) : changes.textOf(node)
    if (own.mayBeZero() && types.hasAnyNumber())
      return this.#when(draft(), { about: (name) => [`Object.is(${name}, ${text})`] })
    const result =
      own.isUnit() || !isPath(ts, node) ? constantDraft(text) : draft(undefined, ` === ${text}`)
    return own.mayBeUndefined() ? this.#leniently(result) : result
  }

  #matcher(node: Node, name: string, args: readonly Expression[], types: ValueTypes): Draft {
    const { changes } = this
    const [first] = args
    if (/^(_|any|unknown)$/.test(name)) return this.#leniently(draft())
    if (/^(string|number|boolean|bigint|symbol)$/.test(name))
      return draft(undefined, ` satisfies ${name}`)
    if (name === 'nullish')
      return this.#leniently(eitherDraft(['null', 'undefined'].map(valueDraft)))
    if (name === 'nonNullable') return draft(undefined, '!')
    if (name === 'union' && first) return this.#union(args, types)
    if (name === 'optional' && first) return this.#optional(first, types)
    if (name === 'when' && first) return this.#leniently(this.#when(draft(), { predicate: first }))
    if (name === 'instanceOf' && first && isPath(changes.ts, first))
      return draft(undefined, ` instanceof ${changes.textOf(first)}`)
    if (name === 'select') {
      const isNamed = first && changes.ts.isStringLiteralLike(first)
      const inner = args[isNamed ? 1 : 0]
      return this.#select(
        node,
        isNamed ? first : undefined,
        inner ? this.#read(inner, types) : this.#leniently(draft()),
      )
    }
    if (name === 'not' && first) {
      const { label, about } = this.#asTest(first, types)
      if (label === 'null | undefined') return draft(undefined, '!')
      return this.#leniently(
        this.#when(draft(), { about: (value) => ['!(', ...about(value), ')'] }),
      )
    }
    if (name === 'array') {
      const whole = draft({ kind: 'array', items: [{ ...draft(), isRest: true }] })
      const each = first && this.#asTest(first, types.item())
      if (!each || each.label === '_') return whole
      const item = unusedName(changes.ts, node, 'item')
      return this.#when(whole, {
        about: (value) => [`${value}.every((${item}) => `, ...each.about(item), ')'],
      })
    }
    throw new Refusal(node, `no pattern stands for this use of P.${name}`)
  }

  #chained(
    node: Node,
    owner: Expression,
    name: string,
    args: readonly Expression[],
    types: ValueTypes,
  ): Draft {
    const { changes } = this
    const { ts } = changes
    if (name === 'select') return this.#select(node, args[0], this.#read(owner, types))
    if (name === 'optional') return this.#optional(owner, types)
    if (name === 'or') return this.#union([owner, ...args], types)
    const isInert = (each: Node): boolean =>
      isLiteral(ts, each) || isPath(ts, each) || ts.isRegularExpressionLiteral(each)
    if (!Object.hasOwn(refinements, name) || !args.every(isInert))
      throw new Refusal(node, 'one of its patterns is not written out')
    const pattern = this.#read(owner, types)
    const range = rangeFor(changes, pattern, name, args)
    if (range) return Object.assign(pattern, { shape: range, test: undefined })
    const about = (value: string): Part[] => [
      refinements[name]!.replace(/\$|#(\d)/g, (_, at?: string) =>
        at ? changes.textOf(args[Number(at) - 1]!) : value,
      ),
    ]
    return this.#when(pattern, { about })
  }

  #object(node: ObjectLiteralExpression, types: ValueTypes): Draft {
    const { ts } = this.changes
    const entries = node.properties.map((each) => {
      const key = keyOf(ts, each.name)
      const value = ts.isPropertyAssignment(each)
        ? each.initializer
        : ts.isShorthandPropertyAssignment(each) && each.name
      if (key === undefined || key === '__proto__' || !value)
        throw new Refusal(each, 'one of its patterns is not written out')
      const isOptional =
        ts.isCallExpression(value) && /\.optional$/.test(value.expression.getText())
      return { key, value, isOptional }
    })
    if (types.hasNonObjectWith(entries.flatMap(({ key, isOptional }) => (isOptional ? [] : key))))
      throw new Refusal(node, 'our object pattern could also match a primitive or a function there')
    const objects = types.narrowedBy(entries)
    const fields = entries.map(({ key, value, isOptional }): [string, Draft] => {
      const field = this.#read(value, objects.field(key))
      if (this.#lenient.has(field) && !isOptional && !objects.alwaysHas(key))
        throw new Refusal(
          value,
          `ts-pattern tells a missing ${key} from an undefined one, and a pattern does not`,
        )
      return [key, field]
    })
    const result = draft({ kind: 'object', fields: new Map(fields) })
    if (!types.mayBeAnything()) return result
    // A function may have any property too, and ts-pattern does not look at those.
    const object = this.changes.layout(node).quote('object')
    return this.#when(result, { about: (name) => [`typeof ${name} === ${object}`] })
  }

  #array({ elements }: ArrayLiteralExpression, types: ValueTypes): Draft {
    const { ts } = this.changes
    const hasRest = elements.some(ts.isSpreadElement)
    const items = elements.map((each, index) => {
      if (!ts.isSpreadElement(each))
        return this.#read(each, types.item(hasRest ? undefined : index))
      const rest = this.#read(each.expression, types)
      if (ts.isArrayLiteralExpression(each.expression) || rest.shape.kind !== 'array')
        throw new Refusal(each, 'one of its patterns is not written out')
      return Object.assign(rest, draft(), { isRest: true })
    })
    return draft({ kind: 'array', items })
  }

  #either(nodes: readonly Expression[], types: ValueTypes): Draft {
    if (nodes.length === 1) return this.#read(nodes[0]!, types)
    const options = nodes.map((node) => this.#plain(node, types))
    const result = eitherDraft(options)
    return options.some((each) => this.#lenient.has(each)) ? this.#leniently(result) : result
  }

  /** Alternatives that need conditions, as a zero does, become one condition on the value. */
  #union(nodes: readonly Expression[], types: ValueTypes): Draft {
    const options = nodes.map((node) => this.#asTest(node, types))
    const about = (name: string): Part[] => [
      '(',
      ...joined(
        options.map((each) => each.about(name)),
        ' || ',
      ),
      ')',
    ]
    const result = options.every(({ label }) => label)
      ? eitherDraft(options.map(({ pattern }) => pattern))
      : this.#when(draft(), { about })
    return options.some(({ pattern }) => this.#lenient.has(pattern))
      ? this.#leniently(result)
      : result
  }

  #optional(node: Expression, types: ValueTypes): Draft {
    const { ts } = this.changes
    const takesAll =
      ts.isCallExpression(node) && /^\w+\.select\((['"]\w+['"])?\)$/.test(node.getText())
    return this.#leniently(
      takesAll
        ? this.#read(node, types)
        : eitherDraft([valueDraft('undefined'), this.#plain(node, types)]),
    )
  }

  /** A pattern that may fail while the whole matches, and so can hold no name and no condition. */
  #plain(node: Expression, types: ValueTypes): Draft {
    const before = this.conditions.length + this.selections.size
    const result = this.#read(node, types)
    if (this.conditions.length + this.selections.size === before) return result
    throw new Refusal(node, inAlternative)
  }

  /** A pattern as a condition on a name. It has a label if it needs no more than that. */
  #asTest(
    node: Expression,
    types: ValueTypes,
  ): { pattern: Draft; label: string | undefined; about: (name: string) => Part[] } {
    const [before, selected] = [this.conditions.length, this.selections.size]
    const pattern = this.#read(node, types)
    const conditions = this.conditions.splice(before)
    const abouts = conditions.flatMap((each) =>
      'about' in each && each.on === pattern ? each.about : [],
    )
    if (this.selections.size > selected || abouts.length < conditions.length)
      throw new Refusal(node, inAlternative)
    const label = printLabel(pattern, this.changes.layout(node))
    if (label !== '_' || abouts.length === 0) abouts.unshift((name) => [`${name} is ${label}`])
    return {
      pattern,
      label: conditions.length === 0 ? label : undefined,
      about: (name) =>
        joined(
          abouts.map((each) => each(name)),
          ' && ',
        ),
    }
  }

  #select(node: Node, name: Expression | undefined, selected: Draft): Draft {
    const key = name ? this.changes.ts.isStringLiteralLike(name) && name.text : anonymous
    if (key === false || this.selections.has(key))
      throw new Refusal(node, 'a selection has no name of its own')
    this.selections.set(key, selected)
    return selected
  }

  #when(on: Draft, test: { predicate: Expression } | { about: (name: string) => Part[] }): Draft {
    this.conditions.push({ on, ...test })
    return on
  }

  #leniently(pattern: Draft): Draft {
    this.#lenient.add(pattern)
    return pattern
  }
}
