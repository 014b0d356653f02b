/** A figure in the plane. */
export variant Shape {
  /** It has no extent. */
  case point
  /** A round one. */
  case circle(number)
  case rect(width: number, height: number)
  case name(string), 'not-drawn'(reason: string)

  static #made = 0
  static square(side: number): Shape {
    Shape.#made++
    return Shape.rect(side, side)
  }

  /** How much it covers. */
  get area(): number {
    switch (this) {
      case circle(radius): return Math.PI * radius ** 2
      case rect(width, height): return width * height
      default: return this.scale(0).area
    }
  }

  scale(factor: number): Shape {
    return switch (this) {
      case circle(radius): Shape.circle(radius * factor)
      case _ as other: other
    }
  }
}

/** Another variant with a circle, which is not the same case. */
export variant Badge {
  case circle, star
}
