// Reads an expression as a pattern.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { type Span, spanOf } from '../text/span.js'
import { isBindable } from '../text/spelling.js'
import type { BindingPattern, Fragment, Name, Pattern } from './model.js'
import { readEntityName, readLiteral } from './operands.js'
import { boundNames, markInvalid } from './pattern-parts.js'
import { readRange } from './ranges.js'
import { type Tree, withoutParentheses } from './tree.js'
import { readTest } from './value-tests.js'

const maximumDepth = 64

/** Where in a label a pattern stands. */
interface Level {
  /** How many cases, objects and arrays hold it. */
  readonly depth: number
  /** How many `|`, `as` and tests hold it within the innermost of those. */
  readonly wrappers: number
  /** At the top of a label a bare name is a case, and elsewhere a binding. */
  readonly isTop: boolean
}

const top: Level = { depth: 0, wrappers: 0, isTop: true }
const below = ({ depth }: Level): Level => ({ depth: depth + 1, wrappers: 0, isTop: false })
const beside = (level: Level): Level => ({ ...level, wrappers: level.wrappers + 1 })

/** What reading one label found besides its pattern. */
export interface Findings {
  readonly problems: Problem[]
  /** The parts that are not patterns, each with advice. */
  readonly nonPatterns: { span: Span; advice: string }[]
  readonly bareNames: string[]
  /** Whether something was spelt as only a pattern can be: `.none`, `'not-found'(x)`, `1..=9`, `'a' | 'b'`. */
  hasPatternSpelling: boolean
}

const generalAdvice =
  'Write a case, a literal, a dotted constant, an object or an array; any other test goes in a guard.'

export function readPattern(tree: Tree, root: TypeScript.Expression, findings: Findings): Pattern {
  const { ts } = tree
  const { SyntaxKind } = ts
  let isTooDeep = false

  const nonPattern = (node: TypeScript.Node, advice = generalAdvice): Pattern => {
    findings.nonPatterns.push({ span: tree.span(node), advice })
    return { kind: 'invalid', span: tree.span(node) }
  }

  function read(written: TypeScript.Expression, level: Level): Pattern {
    const node = withoutParentheses(ts, written)
    const span = tree.span(node)
    if (level.depth > maximumDepth || level.wrappers > maximumDepth) {
      isTooDeep = true
      return { kind: 'invalid', span }
    }
    const literal = readLiteral(ts, node)
    if (literal) return { kind: 'literal', span, value: literal.value }
    const range = readRange(tree, node, findings.problems)
    if (range) return ((findings.hasPatternSpelling = true), range)
    if (ts.isIdentifier(node)) return readName(node, level)
    if (isBar(node)) return readAlternatives(node, level)
    if (ts.isAsExpression(node)) return readAs(node, level)
    const tested = readTest(tree, node)
    if (tested) {
      // Before a test a bare name binds, at the top too.
      const pattern = read(tested.tested, { ...beside(level), isTop: false })
      if ('test' in tested) return { kind: 'test', span, pattern, test: tested.test }
      nonPattern(tested.fault, tested.advice)
      return pattern
    }
    if (ts.isObjectLiteralExpression(node)) return readObject(node, level)
    if (ts.isArrayLiteralExpression(node)) return readArray(node, level)
    if (ts.isCallExpression(node) && !node.typeArguments && !node.questionDotToken) {
      const head = readCallee(node.expression)
      const fields = node.arguments.map((argument) => readField(argument, node.arguments, level))
      const hasRest = node.arguments.some(ts.isSpreadElement)
      return head
        ? { kind: 'case', span, name: head.name, qualifier: head.qualifier, fields, hasRest }
        : nonPattern(node, adviceFor(node.expression))
    }
    const dotted = readDotted(node)
    if (!dotted) return nonPattern(node, adviceFor(node))
    const { name, qualifier } = dotted
    return qualifier
      ? { kind: 'constant', span, name, qualifier }
      : { kind: 'case', span, name, qualifier, fields: undefined }
  }

  function readField(
    node: TypeScript.Expression,
    all: readonly TypeScript.Expression[],
    level: Level,
  ): Pattern {
    if (!ts.isSpreadElement(node)) return read(node, below(level))
    const rest = readRest(node, true) ?? { kind: 'invalid', span: tree.span(node) }
    if (node !== all.at(-1)) nonPattern(node, 'In a case the rest comes last.')
    else if (rest.kind === 'binding' && all.length > 1)
      nonPattern(
        node,
        `After a field the rest is '..._'. Alone, '...${rest.name}' binds all the fields.`,
      )
    return rest
  }

  function readName(node: TypeScript.Identifier, level: Level): Pattern {
    const span = tree.span(node)
    if (node.text === '') return { kind: 'invalid', span }
    findings.bareNames.push(node.text)
    if (node.text === '_') return { kind: 'wildcard', span }
    if (node.text === 'NaN') {
      return nonPattern(
        node,
        "Nothing equals NaN: use a guard with Number.isNaN, or '.NaN' for a case.",
      )
    }
    if (!level.isTop) return { kind: 'binding', span, name: node.text }
    const name = { text: node.text, span }
    return { kind: 'case', span, name, qualifier: undefined, fields: undefined }
  }

  function readCallee(node: TypeScript.Expression): ReturnType<typeof readDotted> {
    if (ts.isIdentifier(node)) findings.bareNames.push(node.text)
    else if (ts.isStringLiteral(node)) findings.hasPatternSpelling = true
    else return readDotted(node)
    return { name: tree.name(node)!, qualifier: undefined }
  }

  function readDotted(
    node: TypeScript.Expression,
  ): { name: Name; qualifier: Fragment | undefined } | undefined {
    const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
    if (!isAccess || node.questionDotToken) return undefined
    const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression
    if (ts.isElementAccessExpression(node) ? !ts.isStringLiteral(key) : !ts.isIdentifier(key)) {
      return undefined
    }
    const name = tree.name(key)!
    // The `_` that masks a leading dot is nowhere in the user's text.
    if (tree.textOf(node.expression) === '') {
      findings.hasPatternSpelling = true
      return { name, qualifier: undefined }
    }
    const qualifier = readEntityName(tree, node.expression)
    return qualifier && { name, qualifier }
  }

  const isBar = (node: TypeScript.Node): node is TypeScript.BinaryExpression =>
    ts.isBinaryExpression(node) && node.operatorToken.kind === SyntaxKind.BarToken

  function readAlternatives(node: TypeScript.BinaryExpression, level: Level): Pattern {
    const operands: TypeScript.Expression[] = []
    let rest: TypeScript.Expression = node
    for (; isBar(rest); rest = rest.left) operands.push(rest.right)
    operands.push(rest)
    const bare = operands.find((operand) => ts.isAsExpression(operand))
    const alternatives = operands.reverse().map((operand) => read(operand, beside(level)))
    const pattern: Pattern = { kind: 'or', span: tree.span(node), alternatives }
    if (operands.filter((each) => ts.isStringLiteralLike(withoutParentheses(ts, each))).length > 1)
      findings.hasPatternSpelling = true
    if (bare) findings.problems.push(problem('asNeedsParentheses', pattern.span))
    return bare ? markInvalid(pattern) : pattern
  }

  function readAs(node: TypeScript.AsExpression, level: Level): Pattern {
    const pattern = read(node.expression, beside(level))
    // In `a as x | b`, TypeScript reads `x | b` as one type.
    const named = ts.isUnionTypeNode(node.type) ? node.type.types[0]! : node.type
    const [name, span] = [tree.textOf(named), tree.span(named)]
    if (named !== node.type) findings.problems.push(problem('asNeedsParentheses', tree.span(node)))
    if (name === '_') return pattern
    if (!isBindable(name) || name === 'undefined') {
      return nonPattern(node, "After 'as' comes the name to bind, not a type.")
    }
    const binding: BindingPattern = { kind: 'binding', span, name }
    const whole: Pattern = { kind: 'as', span: tree.span(node), pattern, binding }
    return named === node.type ? whole : markInvalid(whole)
  }

  function readRest(
    node: TypeScript.SpreadAssignment | TypeScript.SpreadElement,
    isAllowed: boolean,
  ): BindingPattern | { kind: 'wildcard'; span: Span } | undefined {
    const rest = isAllowed ? read(node.expression, below(top)) : undefined
    if (rest?.kind === 'binding' || rest?.kind === 'wildcard') return rest
    nonPattern(
      node,
      isAllowed ? "A rest is '...name' or '..._'." : 'In an object pattern the rest comes last.',
    )
    return undefined
  }

  /** `name` or `name!`. TypeScript's parser also takes `name?` and `name = 1`. */
  const isPlain = (property: TypeScript.ShorthandPropertyAssignment): boolean =>
    /^(\s*!)?$/.test(tree.text.slice(tree.span(property.name).end, tree.span(property).end))

  function readObject(node: TypeScript.ObjectLiteralExpression, level: Level): Pattern {
    const properties: { key: Name; pattern: Pattern }[] = []
    let rest: BindingPattern | undefined
    for (const property of node.properties) {
      const key = property.name && tree.name(property.name)
      if (ts.isSpreadAssignment(property)) {
        const found = readRest(property, property === node.properties.at(-1))
        if (found?.kind === 'binding') rest = found
      } else if (key && properties.some((other) => other.key.text === key.text)) {
        nonPattern(property, 'A property is named once in an object pattern.')
      } else if (key && ts.isPropertyAssignment(property)) {
        properties.push({ key, pattern: read(property.initializer, below(level)) })
      } else if (key && ts.isShorthandPropertyAssignment(property) && isPlain(property)) {
        const [pattern, span] = [read(property.name, below(level)), tree.span(property)]
        const isTested = span.end > key.span.end
        properties.push({
          key,
          pattern: isTested ? { kind: 'test', span, pattern, test: { kind: 'present' } } : pattern,
        })
      } else {
        nonPattern(
          property,
          "A property is 'name', 'name!' or 'name: pattern', with no default or computed key.",
        )
      }
    }
    return { kind: 'object', span: tree.span(node), properties, rest }
  }

  function readArray(node: TypeScript.ArrayLiteralExpression, level: Level): Pattern {
    const [elements, trailing]: [Pattern[], Pattern[]] = [[], []]
    let rest: ReturnType<typeof readRest>
    for (const element of node.elements) {
      const list = rest ? trailing : elements
      if (ts.isSpreadElement(element)) {
        if (rest) nonPattern(element, 'An array pattern has one rest at most.')
        else rest = readRest(element, true)
      } else if (ts.isOmittedExpression(element)) {
        list.push({ kind: 'wildcard', span: spanOf(tree.span(element).start) })
      } else {
        list.push(read(element, below(level)))
      }
    }
    return { kind: 'array', span: tree.span(node), elements, rest, trailing }
  }

  function adviceFor(node: TypeScript.Node): string {
    const joiners = [SyntaxKind.CommaToken, SyntaxKind.BarBarToken]
    if (ts.isBinaryExpression(node) && joiners.includes(node.operatorToken.kind)) {
      return "Join alternatives with '|'."
    }
    const word = /^(delete|void|typeof|new|await|yield|this|super|import)\b/.exec(tree.textOf(node))
    return word ? `A case named like a reserved word needs a dot: '.${word[0]}'.` : generalAdvice
  }

  const pattern = read(root, top)
  if (!isTooDeep) return pattern
  // TypeScript would take long over the tests of the upper levels, so they go, and their names with them.
  const span = tree.span(root)
  const uses = { span: spanOf(span.end, tree.text.length), names: boundNames(pattern) }
  findings.problems.push({
    ...problem('nestedTooDeep', span, maximumDepth),
    mutes: [{ span }, uses],
  })
  return { kind: 'invalid', span }
}
