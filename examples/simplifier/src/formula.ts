export variant Formula {
  case number(number)
  case variable(string)
  case sum(Formula, Formula)
  case product(Formula, Formula)
  case power(base: Formula, exponent: number)

  toString(): string {
    return switch (this) {
      case number(text) | variable(text): `${text}`
      case sum(left, right): `${left} + ${right}`
      case product(left, right): `${left.grouped()} * ${right.grouped()}`
      case power((product(_) | power(_)) as base, exponent): `(${base})^${exponent}`
      case power(base, exponent): `${base.grouped()}^${exponent}`
    }
  }

  private grouped(): string {
    return this.case === 'sum' ? `(${this})` : `${this}`
  }
}
