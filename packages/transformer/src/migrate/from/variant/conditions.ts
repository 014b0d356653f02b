// The tests and bindings of a match as the conditions and constants that one would write by hand. The
// compiler, which has no types, must guard every read; here the types tell which guards can be left out.
import type { Type } from 'typescript'
import type { AccessPath } from '../../../match/paths.js'
import { endTests, sizeTests, typeNameOf } from '../../../match/range-tests.js'
import { unshareAll } from '../../../match/sharing.js'
import type { Binding, Test } from '../../../match/tree.js'
import type { ArrayPattern, Subject, TestPattern } from '../../../syntax/model.js'
import { memberAccess } from '../../edits/layout.js'
import { constituents } from '../../escape/types.js'
import { casesOf } from '../../to/variant/case-types.js'
import type { SwitchText } from './switch-text.js'

/** An expression that can be repeated, with the types that it may have. */
export interface Value {
  readonly code: string
  readonly types: readonly Type[]
}

export interface Reader {
  readonly text: SwitchText
  readonly subjects: ReadonlyMap<Subject, Value>
}

export interface Row {
  readonly tests: readonly Test[]
  readonly bindings: readonly Binding[]
}

export interface Conditions {
  /** To be joined with `&&`. */
  readonly tests: readonly string[]
  /** Each as `name = value`. */
  readonly bindings: readonly string[]
}

/** Several patterns as one, if they bind the same names to the same places. */
export function either(alternatives: readonly Conditions[]): Conditions | undefined {
  const [first] = alternatives
  if (!first || alternatives.length === 1) return first
  if (new Set(alternatives.map(({ bindings }) => bindings.join())).size > 1) return undefined
  if (alternatives.some(({ tests }) => tests.length === 0)) return { ...first, tests: [] }
  const each = alternatives.map(({ tests }) =>
    tests.length > 1 ? `(${tests.join(' && ')})` : tests.join(),
  )
  return { ...first, tests: [`(${each.join(' || ')})`] }
}

/** Each way to match, where a row ends in a list of alternatives. */
export function alternativesIn(row: Row): Row[] {
  const test = row.tests.at(-1)
  if (test?.kind !== 'either') return [row]
  const common = row.bindings.filter(({ kind }) => kind !== 'alternative')
  return unshareAll(test.branches).map(({ tests, leaf }) => ({
    tests: [...row.tests.slice(0, -1), ...tests],
    bindings: [...leaf!.bindings, ...common],
  }))
}

/** @param present the values that earlier tests have found to be neither null nor undefined; it is added to */
export function conditionsOf(reader: Reader, row: Row, present = new Set<string>()): Conditions {
  const parts = row.tests.map((test): Conditions => {
    const before = presenceOf(reader, test.path, present)
    if (test.kind !== 'either')
      return { tests: [...before, ...ofTest(reader, test, present)], bindings: [] }
    const each = alternativesIn({ tests: [test], bindings: [] })
    const united = either(each.map((one) => conditionsOf(reader, one, new Set(present))))
    if (!united) throw reader.text.refuse()
    return { ...united, tests: [...before, ...united.tests] }
  })
  return {
    tests: parts.flatMap(({ tests }) => tests),
    bindings: [
      ...parts.flatMap(({ bindings }) => bindings),
      ...row.bindings.flatMap((each) => ofBinding(reader, each)),
    ],
  }
}

/** The tests for null of the objects that hold a value. */
function presenceOf(reader: Reader, path: AccessPath, present: Set<string>): string[] {
  if (!('of' in path)) return []
  const outer = presenceOf(reader, path.of, present)
  return path.kind === 'property' ? [...outer, ...isPresent(reader, path.of, present)] : outer
}

function isPresent(reader: Reader, path: AccessPath, present: Set<string>): string[] {
  const value = valueAt(reader, path)
  const { isNullable } = objectsAt(reader.text, value)
  return present.size < present.add(path.id).size && isNullable ? [`${value.code} != null`] : []
}

function ofTest(
  reader: Reader,
  test: Exclude<Test, { kind: 'either' }>,
  present: Set<string>,
): string[] {
  const { text } = reader
  const { source } = text
  const value = valueAt(reader, test.path)
  const { code } = value
  switch (test.kind) {
    case 'equals':
      return [`${code} === ${source.textOf(test.pattern.span)}`]
    case 'passes':
      return [valueTest(text, test.pattern, code)]
    case 'ofKind': {
      const name = typeNameOf(test.pattern)
      const { checker, project } = source.snapshot
      const isSure =
        project.is('strictNullChecks') &&
        value.types
          .flatMap(constituents)
          .every((type) => checker.typeToString(checker.getBaseTypeOfLiteralType(type)) === name)
      const isOfType = isSure ? [] : [`typeof ${code} === ${source.written.layout.quote(name)}`]
      return [...isOfType, ...sizeTests(test.pattern).map((each) => each.join(code))]
    }
    case 'within':
      return endTests(test.pattern, ({ span }) => source.textOf(span)).map((each) =>
        each.join(code),
      )
    case 'tag': {
      const { objects, isNullable } = objectsAt(text, value)
      if (!objects.every((type) => casesOf(source.snapshot, type)?.length)) throw text.refuse()
      return [
        `${code}${isNullable ? '?.' : '.'}case === ${source.written.layout.quote(test.pattern.name.text)}`,
      ]
    }
    case 'present':
      return isPresent(reader, test.path, present)
    case 'array': {
      const { checker } = source.snapshot
      const isArray = (type: Type): boolean =>
        checker.isArrayType(type) || checker.isTupleType(type)
      if (!objectsAt(text, value).objects.every(isArray)) throw text.refuse()
      return isPresent(reader, test.path, present)
    }
    case 'length':
      return hasLength(text, value, test.pattern)
        ? []
        : [`${code}.length ${test.isExact ? '===' : '>='} ${test.count}`]
    case 'fail':
      throw text.refuse()
  }
}

function ofBinding(reader: Reader, binding: Binding): string[] {
  const { pattern, path } = binding
  switch (binding.kind) {
    case 'value':
      return [`${pattern.name} = ${valueAt(reader, path).code}`]
    case 'otherElements':
      if (binding.holder.trailing.length > 0) throw reader.text.refuse()
      return [
        `${pattern.name} = ${valueAt(reader, path).code}.slice(${binding.holder.elements.length})`,
      ]
    case 'alternative':
      return []
    case 'otherProperties':
      throw reader.text.refuse()
  }
}

function valueAt(reader: Reader, path: AccessPath): Value {
  const { text } = reader
  const { snapshot, written } = text.source
  if (path.kind === 'subject') return reader.subjects.get(path.subject)!
  if (path.kind === 'list' || path.kind === 'missing') throw text.refuse()
  const holder = valueAt(reader, path.of)
  const partAt = (key: string | number, access: string): Value => ({
    code: holder.code + access,
    types: typesOfKey(
      text,
      path.kind === 'field' ? holder.types : objectsAt(text, holder).objects,
      String(key),
    ),
  })
  switch (path.kind) {
    case 'payload': {
      const types = objectsAt(text, holder).objects.flatMap((type) => {
        const [only] = casesOf(snapshot, type) ?? []
        return only?.name === path.holder.name.text && only.payload ? [only.payload] : []
      })
      return { code: `${holder.code}.p`, types }
    }
    case 'field':
      return partAt(path.index, `[${path.index}]`)
    case 'property':
      return partAt(path.key.text, memberAccess(path.key.text, written.layout))
    case 'element': {
      if (path.index < 0) throw text.refuse()
      const mayLack =
        snapshot.project.options.noUncheckedIndexedAccess && !hasLength(text, holder, path.holder)
      return partAt(path.index, `[${path.index}]${mayLack ? '!' : ''}`)
    }
  }
}

/** Whether the types say that an array is as long as the pattern asks. */
function hasLength(
  text: SwitchText,
  array: Value,
  { elements, rest, trailing }: ArrayPattern,
): boolean {
  const count = elements.length + trailing.length
  return typesOfKey(text, objectsAt(text, array).objects, 'length').every(
    (length) => length.isNumberLiteral() && (rest ? length.value >= count : length.value === count),
  )
}

function valueTest({ source }: SwitchText, { test }: TestPattern, code: string): string {
  switch (test.kind) {
    case 'present':
      return `${code} != null`
    case 'typeof': {
      const each = test.names.map(
        (name) => `typeof ${code} === ${source.written.layout.quote(name)}`,
      )
      return each.length > 1 ? `(${each.join(' || ')})` : each.join()
    }
    case 'instanceof':
    case 'equals': {
      const parts = test.operand.map((part) =>
        typeof part === 'string' ? part : source.textOf(part),
      )
      return `${code} ${test.kind === 'equals' ? '===' : 'instanceof'} ${parts.join('')}`
    }
  }
}

/** The object types of a value, which may also be null or undefined but nothing else. */
function objectsAt(text: SwitchText, { types }: Value): { objects: Type[]; isNullable: boolean } {
  const { ts, checker, project } = text.source.snapshot
  const { Null, Undefined, Object, Intersection } = ts.TypeFlags
  const parts = types.flatMap((type) => constituents(checker.getBaseConstraintOfType(type) ?? type))
  const objects = parts.filter(({ flags }) => !(flags & (Null | Undefined)))
  if (!objects.every(({ flags }) => flags & (Object | Intersection))) throw text.refuse()
  return { objects, isNullable: objects.length < parts.length || !project.is('strictNullChecks') }
}

function typesOfKey({ source }: SwitchText, objects: readonly Type[], key: string): Type[] {
  const { checker } = source.snapshot
  return objects.flatMap((type) => {
    const property = type.getProperty(key)
    if (property) return checker.getTypeOfSymbol(property)
    const indexed = type.getNumberIndexType() ?? type.getStringIndexType()
    // An index signature does not promise that the key is there.
    return indexed
      ? [indexed, ...(checker.isArrayLikeType(type) ? [] : [checker.getUndefinedType()])]
      : []
  })
}
