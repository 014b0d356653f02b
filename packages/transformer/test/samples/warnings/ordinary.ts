enum Color { Red, Green, Blue }
enum Flags { Read = 1, Write = 2 }
export function labels(code: number, color: Color, flags: Flags, mask: number): void {
  switch (code) {
    case 404 | 410: return // warning 880604 at 404: bitwise & 'case 404: case 410:' & 'case _:'
    case mask | 1: return
  }
  switch (color) { case Color.Green | Color.Blue: return } // warning 880604 at Color.Green: bitwise
  switch (flags) { case Flags.Read | Flags.Write: return }
}

export function tests(error: unknown, text: string | undefined, other: string, on: boolean): void {
  switch (error) {
    case error instanceof RangeError: return // warning 880605 at error: ordinary switch & '_ instanceof RangeError'
    case text?.trim() === other: return // warning 880605 at text: '_ if text?.trim() === other'
    case text === other: return // warning 880605 at text: '_ === other'
  }
  switch (text) {
    case text!: return // warning 880605 at text: '_!'
    case other!: return
  }
  switch (on) { case text === other: return }
}
