// The type interface of the checks, over the checker of TypeScript 5 and 6.
import type TypeScript from 'typescript'
import { TypeViews } from '../check/type-views.js'
import type { FileTypes } from '../check/types.js'
import { Tree } from '../syntax/tree.js'
import { isCheckOn } from '../tsconfig.js'
import { checkerFacts } from './checker-facts.js'

/** The types of one file of a program. */
export function checkerTypes(
  ts: typeof TypeScript,
  program: TypeScript.Program,
  file: TypeScript.SourceFile,
): FileTypes {
  const checker = program.getTypeChecker()
  const tree = new Tree(ts, file.text, file)
  const views = new TypeViews(checkerFacts(ts, checker, file))
  const spanning = (start: number, end: number): TypeScript.Node | undefined =>
    tree.pathAt(start).find((each) => each.end === end)
  return {
    strictNullChecks: isCheckOn(ts, program.getCompilerOptions(), 'strictNullChecks'),
    typeAt: (offset) => views.of(checker.getTypeAtLocation(tree.pathAt(offset)[0]!)),
    typeOfExpression(start, end) {
      const node = spanning(start, end)
      return node && views.of(checker.getTypeAtLocation(node))
    },
    expectedType(start, end) {
      const node = spanning(start, end)
      const type = node && ts.isExpression(node) ? checker.getContextualType(node) : undefined
      return type && views.of(type)
    },
    typeNamed(name, offset) {
      const symbol = checker.resolveName(name, tree.pathAt(offset)[0], ts.SymbolFlags.Type, false)
      return symbol && views.of(checker.getDeclaredTypeOfSymbol(symbol))
    },
    isGlobal: (name) => !!checker.resolveName(name, undefined, ts.SymbolFlags.Value, false),
    declaredTypeAt(offset) {
      const symbol = checker.getSymbolAtLocation(tree.pathAt(offset)[0]!)
      return symbol && views.of(checker.getTypeOfSymbol(symbol))
    },
  }
}
