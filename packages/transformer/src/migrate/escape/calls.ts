import type { CallLikeExpression, Node, Signature, SourceFile, Type } from 'typescript'
import type { Snapshot } from '../project/snapshot.js'
import type { Flow, Site } from './flow.js'

const serializer = /^(JSON\.stringify|structuredClone)$|\.postMessage$/
const reflection = /^(Object\.(?!is$)\w+|Reflect\.\w+|Proxy)$/
const shapeBlind = /^(Array\.isArray|Boolean|Object\.(is|keys))$/

/** The called function as it is spelled, for the few standard ones that are known by name. */
function calleeOf({ ts }: Snapshot, call: Node): string {
  const isCall = ts.isCallExpression(call) || ts.isNewExpression(call)
  return isCall && call.expression.getWidth() < 60 ? call.expression.getText() : ''
}

/** The site of an expression; none for an argument whose function never looks inside it. */
export function siteOf(snapshot: Snapshot, node: Node): Site | undefined {
  const callee = calleeOf(snapshot, node.parent)
  if (shapeBlind.test(callee)) return undefined
  if (serializer.test(callee)) return { node, widening: { depth: 'data', reason: 'serialized' } }
  if (callee.startsWith('console.')) return { node, widening: { depth: 'data', reason: 'printed' } }
  return { node }
}

/** Follows what a call hands to a generic function, a dependency or a reflecting built-in. */
export function followCall<Owner>(
  flow: Flow<Owner>,
  call: CallLikeExpression,
  isTrusted: (file: SourceFile) => boolean,
): void {
  const { snapshot, exposure } = flow
  const { ts, checker, program } = snapshot
  const signature = checker.getResolvedSignature(call)
  const declaration = signature?.declaration
  if (!signature || !declaration) return
  const file = declaration.getSourceFile()
  const callee = calleeOf(snapshot, call)
  const passed = (): Type[] => {
    const isCall = ts.isCallExpression(call) || ts.isNewExpression(call)
    if (isCall) return (call.arguments ?? []).map((node) => checker.getTypeAtLocation(node))
    return signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter))
  }

  if (serializer.test(callee)) {
    for (const type of passed()) exposure.leak(type, 'data', call, 'serialized')
  } else if (reflection.test(callee)) {
    for (const type of passed()) exposure.leak(type, 'surface', call, `passed to ${callee}`)
  } else if (snapshot.owns(file)) {
    instantiateCall(flow, call, signature)
  } else if (!program.isSourceFileDefaultLibrary(file) && !isTrusted(file)) {
    const depth = callee.startsWith('console.') ? 'data' : 'all'
    const reason = depth === 'data' ? 'printed' : 'passed to a dependency'
    for (const type of passed()) exposure.leak(type, depth, call, reason)
    exposure.leak(signature.getReturnType(), 'data', call, 'returned by a dependency')
  }
}

function instantiateCall<Owner>(flow: Flow<Owner>, node: Node, signature: Signature): void {
  const { ts, checker } = flow.snapshot
  const { declaration } = signature
  if (!declaration || ts.isJSDocSignature(declaration)) return
  const parameters = checker.getSignatureFromDeclaration(declaration)?.typeParameters ?? []
  // Early 5.x compilers lack the method; then each parameter may be anything that the call touches.
  const actual = checker.getTypeArgumentsForResolvedSignature?.(signature)
  parameters.forEach((parameter, index) => {
    const type = actual?.[index]
    if (type) return flow.instantiate(parameter, type, { node })
    flow.exposure.hold(parameter, signature.getReturnType())
    for (const one of signature.parameters)
      flow.exposure.hold(parameter, checker.getTypeOfSymbol(one))
  })
}
