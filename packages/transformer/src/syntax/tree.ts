import type TypeScript from 'typescript'
import type { SpanMap } from '../text/span-map.js'
import { lastAtOrBefore, type Span, spanOf } from '../text/span.js'
import type { Fragment, Name } from './model.js'

/** A node, then its ancestors up to the file. Trees that `tsc` parses have no parent pointers. */
export type Path = readonly TypeScript.Node[]

/** TypeScript's tree of the masked text, answering in offsets of the user's text. */
export class Tree {
  constructor(
    readonly ts: typeof TypeScript,
    /** The user's text. */
    readonly text: string,
    readonly file: TypeScript.SourceFile,
    readonly masks?: SpanMap,
  ) {}

  /** The range of the user's text for a range of the masked text. */
  unmask(start: number, end: number): Span {
    return this.masks?.toSourceSpan(spanOf(start, end)) ?? spanOf(start, end)
  }

  span(node: TypeScript.Node): Span {
    return this.unmask(node.getStart(this.file), node.end)
  }

  textOf(node: TypeScript.Node): string {
    const { start, end } = this.span(node)
    return this.text.slice(start, end)
  }

  /** The name, unless it is computed. */
  name(node: TypeScript.Node): Name | undefined {
    const { ts } = this
    const isPlain = ts.isMemberName(node) || ts.isStringLiteral(node) || ts.isNumericLiteral(node)
    return isPlain ? { text: node.text, span: this.span(node) } : undefined
  }

  /** The closing brace of a block or class; empty where half-typed source lacks it. */
  closeBrace(node: TypeScript.Node, contentEnd: number): Span {
    return this.unmask(node.end > contentEnd ? node.end - 1 : node.end, node.end)
  }

  /** The innermost node whose range, with its leading trivia, holds this masked offset. */
  pathAt(offset: number): Path {
    const holding = (node: TypeScript.Node | undefined): TypeScript.Node | undefined =>
      node && node.pos <= offset && offset < node.end ? node : undefined
    const path: TypeScript.Node[] = []
    for (let node: TypeScript.Node | undefined = this.file; node;) {
      path.push(node)
      node = this.ts.forEachChild(node, holding, (list) =>
        holding(list[lastAtOrBefore(list, offset, (item) => item.pos)]),
      )
    }
    return path.reverse()
  }

  /** Finds nodes by a keyword of theirs, which is quicker than a walk and needs no recursion. */
  *pathsWithKeyword(keyword: string, kinds: readonly TypeScript.SyntaxKind[]): Generator<Path> {
    const seen = new Set<TypeScript.Node>()
    for (const offset of occurrences(this.file.text, keyword)) {
      const path = this.pathAt(offset)
      const node = path[0]!
      if (!kinds.includes(node.kind) || seen.has(node)) continue
      seen.add(node)
      yield path
    }
  }

  /** Visits the descendants of `root` in order; `visit` returns whether to go into a node. */
  walk(
    root: TypeScript.Node,
    visit: (node: TypeScript.Node, parent: TypeScript.Node) => boolean,
  ): void {
    const pending: { node: TypeScript.Node; parent: TypeScript.Node }[] = []
    const addChildren = (parent: TypeScript.Node): void => {
      const children: TypeScript.Node[] = []
      this.ts.forEachChild(parent, (child) => void children.push(child))
      for (let node = children.pop(); node; node = children.pop()) pending.push({ node, parent })
    }
    addChildren(root)
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (visit(next.node, next.parent)) addChildren(next.node)
    }
  }

  /** A type or name as parts that hold no line break, to be repeated on one line. */
  fragment(node: TypeScript.Node): Fragment {
    const { ts, file } = this
    const hasBreak = (each: TypeScript.Node): boolean =>
      /[\n\r\u2028\u2029]/.test(this.textOf(each))
    if (!hasBreak(node)) return [this.span(node)]

    const parts: (Span | string)[] = []
    const add = (each: TypeScript.Node): void => {
      if (ts.isJSDoc(each) || each.end === each.pos) return
      const children = each.kind < ts.SyntaxKind.FirstNode ? [] : childrenWithTokens(each)
      if (children.length > 0) children.forEach(add)
      else parts.push(hasBreak(each) ? escapeBreaks(this.textOf(each)) : this.span(each), ' ')
      // A line break may be all that separates the members of an object type.
      if (ts.isTypeElement(each) && !/[;,]/.test(file.text.charAt(each.end - 1))) parts.push('; ')
    }
    const childrenWithTokens = (each: TypeScript.Node): readonly TypeScript.Node[] =>
      each.getChildren(file)
    add(node)
    return parts
  }
}

/** Only a string or a template can hold a break inside one token. */
export const escapeBreaks = (token: string): string =>
  token
    .replace(/\\(?:\r\n|[^])/g, (escape) => (/[\n\r\u2028\u2029]/.test(escape) ? '' : escape))
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`)

const isWordCharacter = (character: string): boolean =>
  character !== ' ' && /[\p{ID_Continue}$]/u.test(character)

/** The offsets at which `word` stands whole, in code or not. */
export function* occurrences(text: string, word: string): Generator<number> {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (!isWordCharacter(text.charAt(at - 1)) && !isWordCharacter(text.charAt(at + word.length))) {
      yield at
    }
  }
}

export function withoutParentheses(
  ts: typeof TypeScript,
  node: TypeScript.Expression,
): TypeScript.Expression {
  while (ts.isParenthesizedExpression(node)) node = node.expression
  return node
}

export const hasModifier = (
  ts: typeof TypeScript,
  node: TypeScript.Node,
  kind: TypeScript.SyntaxKind,
): boolean => ts.canHaveModifiers(node) && !!node.modifiers?.some((each) => each.kind === kind)

/** Whether an expression can be the right operand of `&&`, or a branch of `?:`, as it stands. */
export function bindsTighterThanAnd(ts: typeof TypeScript, node: TypeScript.Expression): boolean {
  const { SyntaxKind } = ts
  if (!ts.isBinaryExpression(node))
    return (
      !ts.isConditionalExpression(node) && !ts.isArrowFunction(node) && !ts.isYieldExpression(node)
    )
  const { kind } = node.operatorToken
  return (
    ![SyntaxKind.CommaToken, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken].includes(
      kind,
    ) &&
    (kind < SyntaxKind.FirstAssignment || kind > SyntaxKind.LastAssignment)
  )
}
