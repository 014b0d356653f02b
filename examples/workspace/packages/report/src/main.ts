import { Shape } from 'example-shapes'

const describe = (shape: Shape): string => switch (shape) {
  case circle(radius): `a circle, ${2 * radius} across`
  case rect(width, height): `a rectangle, ${width} by ${height}`
}

for (const shape of [Shape.circle(1), Shape.rect(2, 3)]) console.log(describe(shape))
