// `try e` becomes `void e`, which binds as `await` does. Where `try` was a member's name, `void` is one too.
import type TypeScript from 'typescript'
import { spanOf } from '../../text/span.js'
import type { Tree } from '../tree.js'
import type { Spelling } from './spelling.js'

export const tryOperator: Spelling = {
  guess: (_, { tries }) =>
    tries.map((offset) => ({
      spelling: tryOperator,
      offset,
      mask: (edits) => edits.replace(spanOf(offset, offset + 'try'.length), 'void'),
      isDoubtful: true,
    })),
  judge(ts, path, { tries }) {
    if (!ts.isVoidExpression(path[0]!)) return 'fails'
    tries.push(path)
    return 'holds'
  },
}

export const isTry = (tree: Tree, node: TypeScript.Node): node is TypeScript.VoidExpression =>
  tree.ts.isVoidExpression(node) && tree.text.startsWith('try', tree.span(node).start)

/** Whether the token after a `try` leaves it open that this is the operator. */
export function mayBeOperand(
  { SyntaxKind }: typeof TypeScript,
  next: TypeScript.SyntaxKind,
): boolean {
  const {
    OpenBraceToken,
    CloseBraceToken,
    ColonToken,
    CommaToken,
    EqualsToken,
    QuestionToken,
    SemicolonToken,
  } = SyntaxKind
  return ![
    OpenBraceToken,
    CloseBraceToken,
    ColonToken,
    CommaToken,
    EqualsToken,
    QuestionToken,
    SemicolonToken,
  ].includes(next)
}
