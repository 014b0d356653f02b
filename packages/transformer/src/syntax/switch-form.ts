// Where a switch stands, and what it switches on.
import type TypeScript from 'typescript'
import { functionUses } from './control-flow.js'
import type { Subject, SwitchForm } from './model.js'
import { hasModifier, type Path, type Tree, withoutParentheses } from './tree.js'

export function readSubject(tree: Tree, written: TypeScript.Expression): Subject {
  const { ts } = tree
  const node = withoutParentheses(ts, written)
  const list =
    ts.isAsExpression(node) && ts.isConstTypeReference(node.type) ? node.expression : node
  if (
    ts.isArrayLiteralExpression(list) &&
    list.elements.length > 0 &&
    !list.elements.some((each) => ts.isSpreadElement(each) || ts.isOmittedExpression(each))
  ) {
    const items = list.elements.map((element) => readSubject(tree, element))
    return { kind: 'list', span: tree.span(node), items }
  }
  if (node.kind === ts.SyntaxKind.ThisKeyword) return { kind: 'this', span: tree.span(node) }
  if (ts.isIdentifier(node) && node.text !== '' && node.text !== 'undefined') {
    return { kind: 'name', span: tree.span(node) }
  }
  return { kind: 'expression', span: tree.span(node) }
}

/** @param forms the forms of the switches around this one */
export function readForm(
  tree: Tree,
  path: Path,
  wrappers: ReadonlySet<TypeScript.Node>,
  forms: ReadonlyMap<TypeScript.Node, SwitchForm>,
): SwitchForm {
  const { ts } = tree
  const wrapper = path[2]
  if (!wrapper || !wrappers.has(wrapper)) return { kind: 'statement' }

  let index = 2
  while (ts.isParenthesizedExpression(path[index + 1]!)) index++
  const [outermost, parent, , , outerSwitch] = path.slice(index)
  if (ts.isReturnStatement(parent!)) return { kind: 'return', span: tree.span(parent) }
  if (ts.isArrowFunction(parent!) && parent.body === outermost) {
    return { kind: 'arrow', span: tree.span(parent.body) }
  }
  const outerForm = ts.isExpressionStatement(parent!) && forms.get(outerSwitch!)
  if (outerForm && outerForm.kind !== 'statement' && !isBoxed(outerForm)) {
    return { kind: 'return', span: tree.span(parent) }
  }

  const uses = functionUses(tree, path[0]!, wrappers)
  const owner = path.find((node) => ts.isFunctionLike(node) && !wrappers.has(node))
  return {
    kind: 'expression',
    ...uses,
    inAsyncFunction: !!owner && hasModifier(ts, owner, ts.SyntaxKind.AsyncKeyword),
  }
}

/** Whether the arms run in an async function of their own, which would await a promise they gave. */
const isBoxed = (form: SwitchForm): boolean =>
  form.kind === 'expression' && (form.awaits || (form.yields && form.inAsyncFunction))
