// Shapes, and what can be asked of them.

/** Something to draw. */
export type Shape =
  // The smallest one.
  | { kind: 'point' }
  | { kind: 'circle'; radius: number } // never negative
  | {
      kind: 'rect'
      /** Along x. */
      width: number
      height: number
    }

export function area(shape: Shape): number {
  switch (shape.kind) {
    case 'point':
      return 0
    case 'circle':
      return 3 * shape.radius ** 2 // roughly
    case 'rect': {
      const { width, height } = shape
      return width * height
    }
  }
}

export const square = (side: number): Shape => ({ kind: 'rect', width: side, height: side })
