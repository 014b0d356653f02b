// Takes a pattern apart into the tests that a value must pass, in order, and the names that it binds.
//
//   some({ id: 1, name })   =>   tests: tag is some, p.id equals 1     bindings: name is p.name
import type { ArrayPattern, ObjectPattern, OrPattern, Pattern } from '../syntax/model.js'
import { bindingsOf, firstOfEachName, headsOf, needsValue } from '../syntax/pattern-parts.js'
import {
  type AccessPath,
  elementPath,
  fieldPath,
  listPath,
  payloadPath,
  propertyPath,
} from './paths.js'
import { share } from './sharing.js'
import { isComparison, type Siblings } from './siblings.js'
import type { Alternative, Binding, Branch, Test } from './tree.js'

export interface Row {
  readonly tests: Test[]
  readonly bindings: Binding[]
}

export interface RowContext {
  readonly text: string
  readonly siblings: Siblings
  /** Whether objects are tested for `null` first. Hundreds of `x?.key` would take TypeScript long. */
  readonly isLong: boolean
}

export function rowOf(context: RowContext, pattern: Pattern, path: AccessPath): Row {
  const row: Row = { tests: [], bindings: [] }
  add(context, row, pattern, path)
  return row
}

function add(context: RowContext, row: Row, pattern: Pattern, path: AccessPath): void {
  const { tests, bindings } = row
  switch (pattern.kind) {
    case 'wildcard':
      return
    case 'invalid':
      return void tests.push({ kind: 'fail', pattern, path })
    case 'binding':
      return void bindings.push({ kind: 'value', pattern, path })
    case 'literal':
    case 'constant':
      return void tests.push({ kind: 'equals', pattern, path })
    case 'range':
      return void tests.push({ kind: 'ofKind', pattern, path }, { kind: 'within', pattern, path })
    case 'as': {
      const after = pattern.pattern.kind === 'wildcard' ? undefined : pattern.pattern
      add(context, row, pattern.pattern, path)
      return void bindings.push({ kind: 'value', pattern: pattern.binding, path, after })
    }
    case 'test':
      tests.push({ kind: 'passes', pattern, path })
      return pattern.pattern.kind === 'binding'
        ? void bindings.push({ kind: 'value', pattern: pattern.pattern, path, after: pattern })
        : add(context, row, pattern.pattern, path)
    case 'case': {
      const [fields, payload] = [pattern.fields ?? [], payloadPath(path, pattern)]
      tests.push({ kind: 'tag', pattern, path })
      return fields.forEach((field, index) =>
        add(context, row, field, fields.length === 1 ? payload : fieldPath(payload, index)),
      )
    }
    case 'or':
      return addAlternatives(context, row, pattern, path)
    case 'object':
      return addObject(context, row, pattern, path)
    case 'array':
      return addArray(context, row, pattern, path)
    default:
      return pattern satisfies never
  }
}

function addObject(context: RowContext, row: Row, holder: ObjectPattern, path: AccessPath): void {
  const { length } = row.tests
  if (context.isLong) row.tests.push({ kind: 'present', pattern: holder, path })
  for (const { key, pattern } of inTestOrder(holder, context.siblings))
    add(context, row, pattern, propertyPath(path, holder, key, pattern))
  if (row.tests.length === length) row.tests.push({ kind: 'present', pattern: holder, path })
  if (holder.rest)
    row.bindings.push({ kind: 'otherProperties', pattern: holder.rest, path, holder })
}

/**
 * The likeliest discriminant first, since it narrows the value for the properties after it; and last
 * what also matches where a property is absent.
 */
function inTestOrder(holder: ObjectPattern, siblings: Siblings): ObjectPattern['properties'] {
  const rank = ({ key, pattern }: ObjectPattern['properties'][number]): number => {
    if (!needsValue(pattern)) return isComparison(pattern) ? -1 : -2
    if (!isComparison(pattern)) return 0
    const isTagLike = headsOf(pattern).every(
      (head) => head.kind !== 'literal' || typeof head.value === 'string',
    )
    return 2 * (siblings.of(holder).comparisons.get(key.text) ?? 1) + Number(isTagLike)
  }
  return holder.properties.toSorted((left, right) => rank(right) - rank(left))
}

function addArray(context: RowContext, row: Row, pattern: ArrayPattern, path: AccessPath): void {
  const { elements, rest, trailing } = pattern
  const count = elements.length + trailing.length
  if (path.kind !== 'list') {
    row.tests.push({ kind: 'array', pattern, path })
    if (count > 0 || !rest) row.tests.push({ kind: 'length', pattern, path, count, isExact: !rest })
  } else if (rest ? path.items.length < count : path.items.length !== count) {
    row.tests.push({ kind: 'fail', pattern, path })
  }
  const addElement = (element: Pattern, index: number): void =>
    add(context, row, element, elementPath(path, pattern, index))
  elements.forEach(addElement)
  if (rest?.kind === 'binding' && path.kind === 'list') {
    const others = path.items.slice(elements.length, path.items.length - trailing.length)
    row.bindings.push({ kind: 'value', pattern: rest, path: listPath(others) })
  } else if (rest?.kind === 'binding') {
    row.bindings.push({ kind: 'otherElements', pattern: rest, path, holder: pattern })
  }
  trailing.forEach((element, index) => addElement(element, index - trailing.length))
}

function addAlternatives(
  context: RowContext,
  row: Row,
  pattern: OrPattern,
  path: AccessPath,
): void {
  const rows = pattern.alternatives.map((each) => rowOf(context, each, path))
  const common = commonBindings(context, rows)
  const assigns = !common && rows.some(({ bindings }) => bindings.length > 0)
  let branches: readonly Branch<Alternative>[] = share(
    context.text,
    rows.map(({ tests, bindings }, index) => ({
      tests,
      // One that assigns nothing keeps its last test, so that none is left empty.
      sharable: Math.min(tests.length, rows[index + 1]?.tests.length ?? 0) - Number(!assigns),
      leaf: { pattern: pattern.alternatives[index]!, bindings: common ? [] : bindings },
    })),
  )
  // What every alternative begins with comes first, where the next arm may share it too.
  const [group, other] = branches
  if (group?.branches && !other) {
    row.tests.push(
      ...group.tests.map((test) => ({
        ...test,
        twins: undefined,
        inAlternatives: [...(test.inAlternatives ?? []), ...(test.twins ?? [])],
      })),
    )
    branches = group.branches
  }
  row.tests.push({ kind: 'either', pattern, path, branches, assigns })
  row.bindings.push(
    ...(common ??
      firstOfEachName(bindingsOf(pattern)).map((each): Binding => ({
        kind: 'alternative',
        pattern: each,
        path,
      }))),
  )
}

/**
 * The bindings of `a(x) | b(x)`, where only a tag tells the alternatives apart and each finds its
 * names in the same places. They can be read once, after the test.
 */
function commonBindings({ siblings }: RowContext, rows: readonly Row[]): Binding[] | undefined {
  const layoutOf = ({ tests: [test, other], bindings }: Row): string | undefined =>
    test &&
    !other &&
    (test.kind === 'tag' || (test.kind === 'equals' && test.path.kind === 'property')) &&
    // What earlier labels took from a binding's type may differ from one alternative to the next.
    bindings.every((each) => each.kind === 'value' && !siblings.of(each.pattern).hasTests)
      ? `${test.path.id} ${bindings.map(({ pattern, path }) => `${pattern.name} ${path.id}`)}`
      : undefined
  const layout = layoutOf(rows[0]!)
  return layout && rows.every((each) => layoutOf(each) === layout) ? rows[0]!.bindings : undefined
}
