type Expression =
  | { kind: 'number'; value: number }
  | { kind: 'binary'; operator: '+' | '*'; left: Expression; right: Expression }
  | { kind: 'if'; test: Expression; then: Expression }

function evaluate(node: Expression): number {
  switch (node.kind) {
    case 'binary':
      switch (node.operator) {
        case '+': return evaluate(node.left) + evaluate(node.right)
        case '*': return evaluate(node.left) * evaluate(node.right)
      }
    case 'number': return node.value
    case 'if': return evaluate(node.test) && evaluate(node.then)
  }
}

function visit(node: Expression): void {
  switch (node.kind) {
    case 'binary': // stays with variants: falls through
      switch (node.operator) {
        case '+': return
      }
    default: console.log(node.kind)
  }
}

function show(node: Expression): void {
  switch (node.kind) {
    case 'number': console.log(node.value); break
    case 'if': {
      console.log('if')

      break
    }
    case 'binary': console.log(node.operator)
  }
}

const two: Expression = { kind: 'number', value: 2 }
const product: Expression = { kind: 'binary', operator: '*', left: two, right: two }
console.log(evaluate({ kind: 'if', test: two, then: product }))
for (const node of [two, product]) [visit, show].forEach((each) => each(node))

type Thenable = { kind: 'now' } | { kind: 'later'; then: () => void } // stays: has a 'then'
export {}
