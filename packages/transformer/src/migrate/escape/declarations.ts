import type { ClassLikeDeclaration, ExpressionWithTypeArguments, Node } from 'typescript'
import type { SignatureDeclaration, TypePredicateNode } from 'typescript'
import { hasModifier } from '../../syntax/tree.js'
import type { Flow } from './flow.js'

/** Follows the conversions that a declaration implies, which no expression shows. */
export function followDeclaration<Owner>(flow: Flow<Owner>, node: Node): void {
  const { ts, checker } = flow.snapshot
  if (ts.isTypePredicateNode(node)) followPredicate(flow, node)
  if (ts.isClassLike(node)) followHeritage(flow, node)
  if (ts.isExpressionWithTypeArguments(node)) followTypeArguments(flow, node)
  if (ts.isFunctionLike(node) && 'body' in node && node.body) followOverloads(flow, node)

  const isValue =
    ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node) || ts.isClassLike(node)
  if (isValue && node.name && isAmbient(flow, node)) {
    const reason = 'used by code that is only declared here'
    flow.exposure.leak(checker.getTypeAtLocation(node.name), 'all', node, reason)
  }
}

function isAmbient<Owner>({ snapshot: { ts } }: Flow<Owner>, node: Node): boolean {
  const declares = (outer: Node): boolean => hasModifier(ts, outer, ts.SyntaxKind.DeclareKeyword)
  return node.getSourceFile().isDeclarationFile || ts.findAncestor(node, declares) !== undefined
}

/** `value is Shape` is a cast from the parameter's type. */
function followPredicate<Owner>(flow: Flow<Owner>, node: TypePredicateNode): void {
  const { ts, checker } = flow.snapshot
  if (!ts.isFunctionLike(node.parent)) return
  const parameter = node.parent.parameters.find(
    ({ name }) => name.getText() === node.parameterName.getText(),
  )
  if (!parameter || !node.type) return
  const [wide, narrow] = [
    checker.getTypeAtLocation(parameter),
    checker.getTypeFromTypeNode(node.type),
  ]
  flow.pass(narrow, wide, {
    node,
    widening: { depth: 'all', reason: 'recognised by a type guard on untyped data' },
  })
}

function followHeritage<Owner>(flow: Flow<Owner>, node: ClassLikeDeclaration): void {
  const { checker } = flow.snapshot
  const symbol = checker.getTypeAtLocation(node).getSymbol()
  for (const base of node.heritageClauses?.flatMap(({ types }) => types) ?? []) {
    if (!symbol) return
    flow.pass(checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeAtLocation(base), {
      node: base,
    })
  }
}

/** `extends Box<Shape>` and `const boxShape = box<Shape>`. */
function followTypeArguments<Owner>(flow: Flow<Owner>, node: ExpressionWithTypeArguments): void {
  const { snapshot } = flow
  const { checker, program } = snapshot
  if (!node.typeArguments) return
  const generic = checker.getTypeAtLocation(node.expression)
  for (const signature of [...generic.getConstructSignatures(), ...generic.getCallSignatures()]) {
    const file = signature.declaration?.getSourceFile()
    if (file && program.isSourceFileDefaultLibrary(file)) continue
    node.typeArguments.forEach((argument, index) => {
      const [parameter, type] = [
        signature.typeParameters?.[index],
        checker.getTypeFromTypeNode(argument),
      ]
      if (file && !snapshot.owns(file))
        flow.exposure.leak(type, 'all', node, 'passed to a dependency')
      else if (parameter) flow.instantiate(parameter, type, { node })
    })
  }
}

function followOverloads<Owner>(flow: Flow<Owner>, node: SignatureDeclaration): void {
  const { ts, checker } = flow.snapshot
  const siblings = ts.isConstructorDeclaration(node)
    ? node.parent.members.filter(ts.isConstructorDeclaration)
    : ((node.name && checker.getSymbolAtLocation(node.name)?.declarations) ?? [])
  for (const overload of siblings) {
    if (overload === node || overload.kind !== node.kind || !ts.isFunctionLike(overload)) continue
    const [body, face] = [node, overload].map((one) => checker.getSignatureFromDeclaration(one))
    if (body && face) flow.passSignature(body, face, { node })
  }
}
