import type { CallExpression, Node, Symbol, Type } from 'typescript'
import { keyOf } from '../../edits/layout.js'
import type { Flow, Shapes } from '../../escape/flow.js'
import { objectTypes } from '../../escape/types.js'
import type { ExportOf } from '../../project/libraries.js'
import type { Snapshot } from '../../project/snapshot.js'
import { type AlgebraicEnum, enumFunction } from './find.js'

/** Tells the escape analysis, and the rewrites, which enum a type belongs to. */
export class AlgebraicShapes implements Shapes<AlgebraicEnum> {
  readonly #owners = new Map<Symbol | undefined, AlgebraicEnum>()

  constructor(
    readonly snapshot: Snapshot,
    readonly exportOf: ExportOf,
    enums: readonly AlgebraicEnum[],
  ) {
    for (const each of enums.filter(({ refusal }) => !refusal)) {
      for (const symbol of each.symbols) if (symbol) this.#owners.set(symbol, each)
    }
  }

  ownerOf(type: Type): AlgebraicEnum | undefined {
    return this.#ownerOfList(this.#listOf(type))
  }

  /** The enum whose constructors a value of this type holds. */
  ownerOfFactory({ aliasSymbol, aliasTypeArguments }: Type): AlgebraicEnum | undefined {
    return aliasSymbol?.name === 'EnumFactory'
      ? this.#ownerOfList(aliasTypeArguments?.[0])
      : undefined
  }

  /** The enum of a value that can be of no other object type. */
  ownerAt(value: Node): AlgebraicEnum | undefined {
    const types = objectTypes(this.snapshot, this.snapshot.checker.getTypeAtLocation(value))
    const [owner, other] = new Set(types.map((type) => this.ownerOf(type)))
    return other ? undefined : owner
  }

  functionOf(node: Node): string | undefined {
    const { snapshot, exportOf } = this
    return snapshot.ts.isCallExpression(node) ? enumFunction(snapshot, exportOf, node) : undefined
  }

  resembles(type: Type, { cases }: AlgebraicEnum): boolean {
    return cases.some(({ name }) => type.getProperty(name))
  }

  handles(node: Node): boolean {
    const isArms =
      this.snapshot.ts.isObjectLiteralExpression(node) && this.functionOf(node.parent) === 'match'
    const isArmsOnly = isArms && (node.parent as CallExpression).arguments[1] === node
    return isArmsOnly || /^(match|mutate|factory|memo)$/.test(this.functionOf(node) ?? '')
  }

  follow(flow: Flow<AlgebraicEnum>, node: Node): void {
    const { ts, checker } = this.snapshot
    if (!ts.isCallExpression(node)) return
    const name = this.functionOf(node)
    if (name === 'match') return this.#followArms(flow, node)
    const home = checker.getResolvedSignature(node)?.declaration?.getSourceFile()
    const looksInside = /\/algebraic\/(convert|match|mutate|enum-functions|v0\.4)\.d\.ts$/
    if (name === 'Enum' || !looksInside.test(home?.fileName ?? '')) return
    const reason =
      name === 'mutate' ? 'changed by Enum.mutate' : `passed to ${node.expression.getText()}`
    for (const value of [...node.arguments, node]) {
      flow.exposure.leak(checker.getTypeAtLocation(value), 'surface', node, reason)
    }
  }

  /** An arm may take its data as a wider type. */
  #followArms(flow: Flow<AlgebraicEnum>, call: CallExpression): void {
    const { ts, checker } = this.snapshot
    const [subject, arms] = call.arguments
    if (!subject || !arms) return
    const whole = checker.getTypeAtLocation(subject)
    if (!this.ownerAt(subject))
      flow.exposure.leak(whole, 'surface', call, 'matched as another type')
    const list = this.#listOf(objectTypes(this.snapshot, whole)[0] ?? whole)
    for (const arm of checker.getTypeAtLocation(arms).getProperties()) {
      const data = list?.getProperty(arm.name)
      const given = arm.name === '_' ? whole : data && checker.getTypeOfSymbol(data)
      for (const { parameters } of checker.getTypeOfSymbol(arm).getCallSignatures()) {
        const taken = parameters[0] && checker.getTypeOfSymbol(parameters[0])
        const node =
          ts.isObjectLiteralExpression(arms) &&
          arms.properties.find(({ name }) => keyOf(ts, name) === arm.name)
        if (given && taken) flow.pass(given, taken, { node: node || call })
      }
    }
  }

  /** The type that lists the variants of a value's type. */
  #listOf(type: Type): Type | undefined {
    const { checker } = this.snapshot
    const mark = type.isUnion() ? undefined : type.getProperty('~variants')
    return mark && checker.getNonNullableType(checker.getTypeOfSymbol(mark))
  }

  #ownerOfList(list: Type | undefined): AlgebraicEnum | undefined {
    const parts = list?.isIntersection() ? list.types : list ? [list] : []
    return parts.map((part) => this.#owners.get(part.getSymbol())).find(Boolean)
  }
}
