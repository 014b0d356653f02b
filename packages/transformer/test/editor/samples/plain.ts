import { type Cast, cases, match } from '@casework/runtime'
import { Shape } from './shape.js'

export const disc = Shape.circle(2)
export const radiusPath = Shape('circle')
export const tag = Shape[cases].circle
export type Circle = Cast<Shape, 'circle'>
export const word = 'circle'

export const radiusOf = (shape: Shape) => (shape.case === 'circle' ? shape.p : 0)
export const roundness = match(disc, { circle: () => 1, _: () => 0 })
