// Switches as statements: flat, nested, with guards, and as the value of a constant.
export variant Shape {
  case point
  case circle(radius: number)
  case rect(width: number, height: number)

  get sides(): number {
    switch (this) {
      case point | circle: return 0
      case rect: return 4
    }
  }
}

export function draw(shape: Shape, log: (line: string) => void): void {
  switch (shape) {
    case point:
      log('dot')
    case circle(radius):
      if (radius === 0) break
      log(`ring ${radius}`)
    case rect(width, height):
      log(`box ${width} by ${height}`)
  }
}

export function note(shape: Shape | null, log: (line: string) => void): void {
  switch (shape) {
    case circle(0): log('empty')
    case circle(_): log('round')
    default: log('other')
  }
}

export function longest(shape: Shape, least: number): number {
  switch (shape) {
    case rect(side, _) | rect(_, side) if side > least: return side
    case circle(size) | rect(size, _): return -size
    case point: return 0
  }
}

export function area(shape: Shape): string {
  const size = switch (shape) {
    case point: 0
    case circle(radius): Math.PI * radius ** 2
    case rect(width, height): {
      const half = width / 2
      half * height * 2
    }
  }
  return size.toFixed(1)
}

type Key = { code: 'up' | 'down' | 'left' | 'right'; fast: boolean }

export function move(key: Key, steps: number[]): void {
  switch (key) {
    case { code: 'up', fast: true }: steps.push(-2)
    case { code: 'up', fast: false }: steps.push(-1)
    case { code: 'down' }: steps.push(1)
    case { code: 'left' | 'right' }: steps.push(0)
  }
}
