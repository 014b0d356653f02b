// Questions to the native checker. Each costs a round trip to its process, so answers are kept,
// and questions that are likely to follow are asked together.
import type { NativeApi, Sync } from './api.js'

type Type = Sync.Type

/** A batch is a list of arguments, of which a call takes only so many. */
const batchSize = 5000

/** Asks one question about each key, with one round trip for each step of the question. */
export function inBatches<Key, Answer>(
  api: Sync.API,
  keys: readonly Key[],
  ask: (key: Key) => Sync.APIRequestGenerator<Answer>,
): Answer[] {
  const answers: Answer[] = []
  for (let start = 0; start < keys.length; start += batchSize)
    answers.push(...api.batch(...keys.slice(start, start + batchSize).map(ask)))
  return answers
}

/** One question, about any number of keys. */
class Query<Key, Answer> {
  private readonly answers = new Map<Key, Answer>()

  constructor(
    private readonly api: Sync.API,
    private readonly ask: (key: Key) => Sync.APIRequestGenerator<Answer>,
  ) {}

  get(key: Key): Answer {
    if (!this.answers.has(key)) this.all([key])
    return this.answers.get(key) as Answer
  }

  has(key: Key): boolean {
    return this.answers.has(key)
  }

  /** Asks for all that are not known yet in one batch. */
  all(keys: readonly Key[]): Answer[] {
    const unknown = [...new Set(keys)].filter((key) => !this.answers.has(key))
    const answers = inBatches(this.api, unknown, this.ask)
    unknown.forEach((key, index) => this.answers.set(key, answers[index] as Answer))
    return keys.map((key) => this.answers.get(key) as Answer)
  }
}

interface Labelled {
  readonly name?: { readonly text: string }
}

export interface Tuple {
  readonly flags: readonly Sync.ElementFlags[]
  readonly elements: readonly Type[]
}

/** What the checks ask about the types of one program. */
export class TypeQueries {
  readonly checker: Sync.Checker
  /** Of a union or an intersection. */
  readonly parts: Query<Sync.UnionOrIntersectionType, readonly Type[]>
  /** `never` for an intersection whose discriminants conflict. */
  readonly reduced: Query<Type, Type>
  readonly constraint: Query<Type, Type | undefined>
  readonly tuple: Query<Sync.TupleTypeReference, Tuple>
  readonly labels: Query<Sync.TupleTypeReference, readonly (string | undefined)[]>
  readonly indexes: Query<Type, readonly Sync.IndexInfo[]>
  readonly properties: Query<Type, readonly Sync.Symbol[]>
  readonly text: Query<Type, string>
  private readonly arrayLike: Query<Type, boolean>
  private readonly named = new Map<string, Query<Type, Type | undefined>>()
  private readonly prepared = new Set<Type>()

  constructor(
    readonly sync: NativeApi['sync'],
    readonly api: Sync.API,
    readonly program: Sync.Program,
  ) {
    const checker = (this.checker = program.getProject().checker)
    this.parts = new Query(api, (type) => type.getTypes.gen())
    this.reduced = new Query(api, (type) => checker.getReducedType.gen(type))
    this.constraint = new Query(api, (type) => checker.getBaseConstraintOfType.gen(type))
    this.properties = new Query(api, (type) => checker.getPropertiesOfType.gen(type))
    this.text = new Query(api, (type) => checker.typeToString.gen(type))
    this.arrayLike = new Query(api, (type) => checker.isArrayLikeType.gen(type))
    this.indexes = new Query(api, function* (type) {
      return yield* checker.getIndexInfosOfType.gen(yield* checker.getApparentType.gen(type))
    })
    this.labels = new Query(api, function* (type) {
      if (!(yield* type.getTarget.gen()).labeledElementDeclarations?.some(Boolean)) return []
      // Their declarations would come with the tree of a whole file; and an alias would hide them.
      const { InTypeAlias, NoTruncation } = sync.NodeBuilderFlags
      const node = yield* checker.typeToTypeNode.gen(type, undefined, InTypeAlias | NoTruncation)
      // The node is a tuple, perhaps under `readonly`.
      const tuple = node as { elements?: Labelled[]; type?: { elements?: Labelled[] } } | undefined
      return [...(tuple?.elements ?? tuple?.type?.elements ?? [])].map((each) => each.name?.text)
    })
    this.tuple = new Query(api, function* (type) {
      const flags = (yield* type.getTarget.gen()).elementFlags
      return { flags, elements: (yield* checker.getTypeArguments.gen(type)).slice(0, flags.length) }
    })
  }

  /** The type of a declared property, as asked of each of `owners` at once. */
  property(name: string, type: Type, owners: readonly Type[]): Type | undefined {
    const query = this.propertyQuery(name)
    if (!query.has(type)) this.prepareProperties([name], owners)
    return query.get(type)
  }

  /** Gives the members of their types. */
  prepareProperties(names: readonly string[], owners: readonly Type[]): Type[] {
    const objects = owners.filter((type) => type.isObjectType() || type.isIntersectionType())
    const types = names.flatMap((name) => this.propertyQuery(name).all(objects))
    return this.prepare(types.filter((type) => type !== undefined))
  }

  isArrayLike(type: Type): boolean {
    return this.mayBeArray(type) && this.arrayLike.get(type)
  }

  /** Learns, in a few batches, what kind of type each member of these types is. Gives the members. */
  prepare(types: readonly Type[]): Type[] {
    const fresh = [...new Set(types)].filter((type) => !this.prepared.has(type))
    for (const type of fresh) this.prepared.add(type)
    const members = [
      ...fresh.filter((type) => !type.isUnionType()),
      ...this.parts.all(fresh.filter((type) => type.isUnionType())).flat(),
    ]
    const intersections = members.filter((type) => type.isIntersectionType())
    this.reduced.all(intersections)
    const parts = [...members, ...this.parts.all(intersections).flat()]
    this.tuple.all(parts.filter((type) => type.isTupleType()))
    this.arrayLike.all(parts.filter((type) => this.mayBeArray(type)))
    return members
  }

  /** Most members are object literal types, which extend nothing. */
  private mayBeArray(type: Type): boolean {
    const isLiteral = type.isObjectType() && type.objectFlags & this.sync.ObjectFlags.Anonymous
    return type.isObjectType() && !isLiteral && !type.isTupleType()
  }

  private propertyQuery(name: string): Query<Type, Type | undefined> {
    const query =
      this.named.get(name) ??
      new Query(this.api, (type: Type) => this.checker.getTypeOfPropertyOfType.gen(type, name))
    this.named.set(name, query)
    return query
  }
}
