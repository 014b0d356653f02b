export type Pen = { kind: 'solid'; thickness: number } | { kind: 'dotted'; thickness: number; gap: number }

export const subject$ = { subject$: 1 }

export function sharpen(pen: Pen, by: number): Pen {
  switch (pen.kind) {
    case 'solid': return { ...pen, thickness: pen.thickness / by }
    default: return pen
  }
}
