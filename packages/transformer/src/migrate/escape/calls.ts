import type { CallLikeExpression, Node, Signature, SourceFile, Type } from 'typescript'
import type { Snapshot } from '../project/snapshot.js'
import type { Flow, Site } from './flow.js'
import { isCondition } from '../roles.js'

const serializer = /^(JSON\.stringify|structuredClone)$|(^|\.)postMessage$/
const reflection = /^(Object\.(?!is$)\w+|Reflect\.\w+|Proxy)$/
const shapeBlind = /^(Array\.isArray|Boolean|Object\.(is|keys))$/

/** React's functions that only keep a value and hand it back, and the types of the setters that they give. */
const reactKeeper = /^(use(State|Reducer|Ref|Memo|Callback)|(Action)?Dispatch)$/

function isReactKeeper({ ts }: Snapshot, declaration: Node, file: SourceFile): boolean {
  if (!file.fileName.includes('/@types/react/')) return false
  const named = ts.isFunctionTypeNode(declaration) ? declaration.parent : declaration
  const isNamed = ts.isFunctionDeclaration(named) || ts.isTypeAliasDeclaration(named)
  return isNamed && reactKeeper.test(named.name?.text ?? '')
}

/** The name of the called function: a standard one's own, also where it is called by another. */
function calleeOf({ ts, checker, program }: Snapshot, call: Node): string {
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return ''
  const declaration = checker.getResolvedSignature(call)?.declaration
  const name = declaration && ts.getNameOfDeclaration(declaration)?.getText()
  if (name === 'structuredClone') return name
  if (declaration && name && program.isSourceFileDefaultLibrary(declaration.getSourceFile())) {
    const { parent } = declaration
    const home = ts.isModuleBlock(parent)
      ? parent.parent
      : ts.isInterfaceDeclaration(parent) && parent
    const owner = home && /^(JSON|Object(?=Constructor)|Reflect)/.exec(home.name.text)?.[0]
    if (owner) return `${owner}.${name}`
  }
  return call.expression.getWidth() < 60 ? call.expression.getText() : ''
}

/** The first argument of `function invariant(condition: any): asserts condition`, if it is only tested. */
function isAsserted(snapshot: Snapshot, argument: Node): boolean {
  const { ts, checker } = snapshot
  const call = argument.parent
  if (!ts.isCallExpression(call) || call.arguments[0] !== argument) return false
  const declaration = checker.getResolvedSignature(call)?.declaration
  if (!declaration || !ts.isFunctionDeclaration(declaration)) return false
  const { type, parameters } = declaration
  const name = parameters[0]?.name
  const asserts = type && ts.isTypePredicateNode(type) && type.assertsModifier && !type.type
  if (!asserts || !name || name.getText() !== type.parameterName.getText()) return false
  if (!snapshot.owns(declaration.getSourceFile())) return true
  const overloads = snapshot.symbolOf(declaration.name ?? declaration)?.declarations ?? []
  const tested = overloads.filter(ts.isFunctionDeclaration).find(({ body }) => body)?.parameters[0]
  const isHarmless = (use: Node): boolean =>
    ts.isTypePredicateNode(use.parent) || isCondition(ts, use)
  return (
    !!tested && ts.isIdentifier(tested.name) && snapshot.referencesTo(tested.name).every(isHarmless)
  )
}

/** The site of an expression; none for an argument whose function never looks inside it. */
export function siteOf(snapshot: Snapshot, node: Node): Site | undefined {
  const callee = calleeOf(snapshot, node.parent)
  if (shapeBlind.test(callee) || isAsserted(snapshot, node)) return undefined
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
  // The signature of an intrinsic JSX element is made up, and stands in no file.
  const file: SourceFile | undefined = declaration.getSourceFile()
  const callee = calleeOf(snapshot, call)
  const passed = (): Type[] => {
    const isCall = ts.isCallExpression(call) || ts.isNewExpression(call)
    const seen = isCall && (call.arguments ?? []).filter((node) => !isAsserted(snapshot, node))
    if (seen) return seen.map((node) => checker.getTypeAtLocation(node))
    return signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter))
  }

  if (serializer.test(callee)) {
    for (const type of passed()) exposure.leak(type, 'data', call, 'serialized')
  } else if (reflection.test(callee)) {
    for (const type of passed()) exposure.leak(type, 'surface', call, `passed to ${callee}`)
  } else if (file && program.isSourceFileDefaultLibrary(file)) {
    followReceiver(flow, call)
  } else if (file && snapshot.owns(file)) {
    instantiateCall(flow, call, signature)
  } else if (!file || !(isTrusted(file) || isReactKeeper(snapshot, declaration, file))) {
    const depth = callee.startsWith('console.') ? 'data' : 'all'
    const reason = depth === 'data' ? 'printed' : 'passed to a dependency'
    for (const type of passed()) exposure.leak(type, depth, call, reason)
    exposure.leak(signature.getReturnType(), 'data', call, 'returned by a dependency')
  }
}

/** The first argument of `call`, `apply` and `bind` becomes the `this` of the function. */
function followReceiver<Owner>(flow: Flow<Owner>, call: Node): void {
  const { ts, checker } = flow.snapshot
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return
  const [receiver] = call.arguments
  if (!receiver || !/^(call|apply|bind)$/.test(call.expression.name.text)) return
  const type = checker.getTypeAtLocation(receiver)
  const signatures = checker.getTypeAtLocation(call.expression.expression).getCallSignatures()
  for (const { thisParameter, declaration } of signatures) {
    if (thisParameter) flow.pass(type, checker.getTypeOfSymbol(thisParameter), { node: call })
    else if (declaration && !flow.snapshot.owns(declaration.getSourceFile()))
      flow.exposure.leak(type, 'surface', call, `passed to ${call.expression.getText()}`)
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
