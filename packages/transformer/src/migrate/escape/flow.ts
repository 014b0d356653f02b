import type { Node, ObjectLiteralExpression, Signature, Type } from 'typescript'
import type { Snapshot } from '../project/snapshot.js'
import { Exposure, type Depth } from './exposure.js'
import { argumentsOf, constituents, isForeign, isPrimitive, isUntyped, targetOf } from './types.js'

/** What the analysis needs to know of a dialect. An `Owner` is one of the types being migrated. */
export interface Shapes<Owner> {
  /** The owner of which this type is one case. */
  ownerOf(type: Type): Owner | undefined
  /** Whether an object type has the look of one of the owner's cases. */
  resembles(type: Type, owner: Owner): boolean
  /** Whether the dialect rewrites this call itself. */
  handles(call: Node): boolean
  /** Follows the values in such a call. */
  follow?(flow: Flow<Owner>, node: Node): void
}

/** Where a value passes from one type to another, and what to call it if the type is lost there. */
export interface Site {
  readonly node: Node
  readonly isCast?: boolean
  readonly widening?: { readonly depth: Depth; readonly reason: string }
}

const deepestComparison = 10

/**
 * Follows values from type to type. Types are structural, so wherever a value's type differs from the
 * type that it is given, the two are walked side by side: a case must stay a case of the same owner.
 */
export class Flow<Owner> {
  readonly exposure: Exposure<Owner>
  readonly #compared = new Map<Type, Set<Type>>()

  constructor(
    readonly snapshot: Snapshot,
    readonly shapes: Shapes<Owner>,
    /** The object literals that are known to end up as an owner's values. Flows add to it. */
    readonly literals: Map<ObjectLiteralExpression, Owner>,
  ) {
    this.exposure = new Exposure(snapshot, (type) => this.ownerOf(type))
  }

  ownerOf(type: Type): Owner | undefined {
    const literal = this.#literalOf(type)
    return (literal && this.literals.get(literal)) ?? this.shapes.ownerOf(type)
  }

  pass(source: Type, target: Type, site: Site, level = 0): void {
    const { snapshot, exposure } = this
    const known = this.#compared.get(source) ?? new Set()
    if (source === target || (known.has(target) && !site.isCast && !site.widening)) return
    this.#compared.set(source, known.add(target))
    if (isPrimitive(snapshot, source) || isPrimitive(snapshot, target)) return

    if (isUntyped(snapshot, target)) {
      const { depth = 'all', reason = `widened to ${this.#name(target)}` } = site.widening ?? {}
      exposure.leak(source, depth, site.node, reason)
    } else if (isUntyped(snapshot, source)) {
      const isParsed = /^\(*JSON\.parse\(|\.json\(\)\)*$/.test(site.node.getText())
      const reason = isParsed ? 'read from parsed JSON' : `cast from ${this.#name(source)}`
      exposure.leak(target, 'all', site.node, reason)
    } else if (level > deepestComparison) {
      for (const type of [source, target]) {
        exposure.leak(type, 'all', site.node, 'converted in a way too deep to follow')
      }
    } else {
      const targets = constituents(target).filter((type) => !isPrimitive(snapshot, type))
      for (const one of constituents(source)) {
        if (isPrimitive(snapshot, one) || targets.includes(one)) continue
        this.#passOne(one, targets, site, level)
      }
    }
  }

  /** Records that a type parameter stands for `actual`, and is seen as its constraint. */
  instantiate(parameter: Type, actual: Type, site: Site, level = 0): void {
    this.exposure.hold(parameter, actual)
    const constraint = this.snapshot.checker.getBaseConstraintOfType(parameter)
    if (!constraint || constraint === parameter || isUntyped(this.snapshot, constraint)) return
    if (!isUntyped(this.snapshot, actual)) this.pass(actual, constraint, site, level + 1)
  }

  passSignature(source: Signature, target: Signature, site: Site, level = 0): void {
    const hasRest = (signature: Signature): boolean =>
      signature.declaration !== undefined &&
      this.snapshot.ts.hasRestParameter(signature.declaration)
    const [given, taken] = [target.parameters.length, source.parameters.length]
    const count = Math.min(hasRest(target) ? taken : given, hasRest(source) ? given : taken)
    for (let index = 0; index < count; index++) {
      const [from, to] = [target, source].map((one) => one.getTypeParameterAtPosition(index))
      if (from && to) this.pass(from, to, site, level + 1)
    }
    for (const parameter of source.typeParameters ?? []) {
      this.exposure.hold(parameter, target.getReturnType())
    }
    this.pass(source.getReturnType(), target.getReturnType(), site, level + 1)
  }

  #passOne(source: Type, targets: Type[], site: Site, level: number): void {
    const { snapshot, exposure, shapes } = this
    const { ts, checker } = snapshot
    const isOpen = (type: Type): boolean => Boolean(type.flags & ts.TypeFlags.Instantiable)
    const open = targets.filter(isOpen)
    for (const parameter of open) this.instantiate(parameter, source, site, level)
    const closed = targets.filter((type) => !isOpen(type))
    if (closed.length === 0) return
    if (isOpen(source)) return this.#passParameter(source, closed, site, level)

    const owner = this.ownerOf(source) ?? this.#adopt(source, closed)
    const kin = closed.filter((type) => this.ownerOf(type) === owner)
    const fitting = kin.filter((type) => checker.isTypeAssignableTo(source, type))
    if (owner && kin.length === 0 && open.length === 0) {
      const names = closed.map((type) => this.#name(type)).join(' | ')
      exposure.leak(source, 'surface', site.node, `used as ${names}`)
    }
    for (const type of closed) {
      const other = this.ownerOf(type)
      if (!other || other === owner) continue
      if (kin.length === 0 || (!owner && shapes.resembles(source, other))) {
        exposure.leak(type, 'surface', site.node, `made from ${this.#name(source)}`)
      }
    }
    const partners = fitting.length > 0 || open.length > 0 ? fitting : kin
    for (const target of partners) this.#passObject(source, target, site, level + 1)
  }

  #passParameter(source: Type, targets: Type[], site: Site, level: number): void {
    const constraint = this.snapshot.checker.getBaseConstraintOfType(source)
    for (const target of targets) this.exposure.hold(target, source)
    if (constraint && constraint !== source && !isUntyped(this.snapshot, constraint)) {
      for (const one of constituents(constraint)) {
        if (isPrimitive(this.snapshot, one) || targets.includes(one)) continue
        this.#passOne(one, targets, site, level + 1)
      }
    } else if (site.isCast) {
      const reason = `cast through ${this.#name(source)}`
      for (const type of [source, ...targets]) this.exposure.leak(type, 'all', site.node, reason)
    }
  }

  #adopt(source: Type, targets: Type[]): Owner | undefined {
    const literal = this.#literalOf(source)
    const owner = targets
      .map((type) => this.ownerOf(type))
      .find((one) => one && this.shapes.resembles(source, one))
    if (!literal || !owner) return undefined
    this.literals.set(literal, owner)
    return owner
  }

  #passObject(source: Type, target: Type, outer: Site, level: number): void {
    const { snapshot, exposure } = this
    const { checker } = snapshot
    const site = { node: outer.node }
    const pairs = this.#pairedArguments(source, target)
    if (pairs) return pairs.forEach(([from, to]) => this.pass(from, to, site, level))

    const properties = checker.getPropertiesOfType(target)
    const indexes = checker.getIndexInfosOfType(target)
    const signatures = [...target.getCallSignatures(), ...target.getConstructSignatures()]
    const isOpaque = properties.length + indexes.length + signatures.length === 0
    if (isOpaque || (target.getSymbol()?.name === 'Function' && isForeign(snapshot, target))) {
      return exposure.leak(source, 'all', site.node, `widened to ${this.#name(target)}`)
    }
    if (!this.ownerOf(target)) exposure.hold(target, source)

    // What is cast down to the user's class was made by its constructor, unless the supertype leaks.
    const isDowncast =
      outer.isCast && this.#isOwn(source) && this.#isOwn(target) && target.isClass()
    if (isDowncast) exposure.hold(source, target)

    const offered = new Map(
      checker.getPropertiesOfType(source).map((one) => [one.escapedName, one]),
    )
    for (const property of properties) {
      const match = offered.get(property.escapedName)
      if (match === property) continue
      const wanted = checker.getTypeOfSymbol(property)
      const found = match ? checker.getTypeOfSymbol(match) : source.getStringIndexType()
      if (found) this.pass(found, wanted, site, level)
      else if (outer.isCast && !isDowncast && !this.#literalOf(source))
        exposure.leak(wanted, 'all', site.node, `cast from ${this.#name(source)}`)
    }
    for (const { type } of indexes) {
      for (const one of offered.values()) this.pass(checker.getTypeOfSymbol(one), type, site, level)
      for (const index of checker.getIndexInfosOfType(source))
        this.pass(index.type, type, site, level)
    }
    for (const own of [...source.getCallSignatures(), ...source.getConstructSignatures()]) {
      for (const signature of signatures) this.passSignature(own, signature, site, level)
    }
  }

  /** For two instances of one generic type, or two standard collections: what becomes what. */
  #pairedArguments(source: Type, target: Type): [Type, Type][] | undefined {
    const { snapshot } = this
    const { checker } = snapshot
    const zip = (from: readonly Type[], to: readonly Type[]): [Type, Type][] =>
      from.flatMap((type, index) => (to[index] ? [[type, to[index]]] : []))
    if (source.aliasSymbol && source.aliasSymbol === target.aliasSymbol) {
      return zip(source.aliasTypeArguments ?? [], target.aliasTypeArguments ?? [])
    }
    const [from, to] = [argumentsOf(snapshot, source), argumentsOf(snapshot, target)]
    const [element] = to
    if (!element || from.length === 0) return undefined
    if (targetOf(snapshot, source) === targetOf(snapshot, target)) return zip(from, to)

    const isStandard = (type: Type): boolean =>
      checker.isTupleType(type) ||
      (type.getSymbol()?.declarations ?? []).some((node) =>
        snapshot.program.isSourceFileDefaultLibrary(node.getSourceFile()),
      )
    if (!isStandard(source) || !isStandard(target)) return undefined
    const isMap = (type: Type): boolean => /Map$/.test(type.getSymbol()?.name ?? '')
    if (isMap(source) && !isMap(target)) {
      if (checker.isTupleType(element)) return zip(from, argumentsOf(snapshot, element))
      return from.map((type) => [type, element])
    }
    if (checker.isTupleType(source)) {
      return from.map((type, index) => {
        const slot = checker.isTupleType(target) ? Math.min(index, to.length - 1) : 0
        return [type, to[slot] ?? element]
      })
    }
    // The second and third arguments of an iterator are `any` unless someone says otherwise.
    return isMap(source) ? zip(from, to) : zip(from.slice(0, 1), to)
  }

  #isOwn(type: Type): boolean {
    return type.isClassOrInterface() && !isForeign(this.snapshot, type)
  }

  #literalOf(type: Type): ObjectLiteralExpression | undefined {
    const declaration = type.getSymbol()?.valueDeclaration
    if (!declaration || !this.snapshot.ts.isObjectLiteralExpression(declaration)) return undefined
    return this.snapshot.owns(declaration.getSourceFile()) ? declaration : undefined
  }

  #name(type: Type): string {
    const name = this.snapshot.checker.typeToString(type)
    return name.length > 60 ? `${name.slice(0, 57)}...` : name
  }
}
