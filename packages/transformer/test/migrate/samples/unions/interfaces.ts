interface Located {
  line: number;
}

/** A number as it was written. */
interface Literal extends Located {
  type: "literal";
  value: number;
}

export interface Sum extends Located {
  type: "sum";
  left: Expression;
  right: Expression;
}

interface Hole {
  type: "not-known";
}

export type Expression = Literal | Sum | Hole;

function assertNever(value: never): never {
  throw new Error(`unexpected ${value}`);
}

const terms = (sum: Sum) => [sum.left, sum.right];

function show(expression: Expression): string {
  switch (expression.type) {
    case "literal":
      return `${expression.value}@${expression.line}`;
    case "sum":
      switch (expression.left.type) {
        case "literal":
          return `${expression.left.value}+${show(expression.right)}`;
        default:
          return terms(expression).map(show).join("+");
      }
    case "not-known":
      return "?";
    default:
      return assertNever(expression);
  }
}

const one: Expression = { type: "literal", value: 1, line: 1 };
const inner: Expression = { type: "sum", line: 2, left: one, right: { type: "not-known" } };
console.log(show({ type: "sum", line: 3, left: inner, right: one }), one.value);
