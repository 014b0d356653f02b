import { Case, cases, makeEnum } from '@technicated/ts-enums'
import { Maybe } from './maybe.js'

type Color = Case<'red'> | Case<'grey', number> | Case<'rgb', [number, number, number]>
const Color = makeEnum<Color>()

function describe(color: Color): string {
  let text = ''
  switch (color.case) {
    case Color[cases].red:
      break
    case 'grey':
      text = `grey ${color.p}` // in percent
      break
    case 'rgb': {
      const [red, green] = color.p
      text = `${red}/${green}`
      break
    }
  }
  return text
}

function brightness(color: Color): number {
  let total = 0
  switch (color.case) {
    case 'rgb': // stays with variants: falls through
      total += 1
    case 'grey':
      total += 1
      break
  }
  return total
}

function reassigned(color: Color): number {
  switch (color.case) {
    case 'grey': {
      const before = color.p
      color = Color.grey(before + 1)
      return color.case === 'grey' ? color.p : 0
    }
  }
  return -1
}

class Lamp {
  color = Color.grey(1)

  brighten(): void {
    switch (this.color.case) {
      case 'grey':
        this.color = Color.grey(this.color.p + 1)
    }
  }

  report(): number {
    switch (this.color.case) {
      case 'grey':
        this.brighten()
        return this.color.p // stays with variants: this.color may have changed
      default:
        return 0
    }
  }
}

function nested(outer: Maybe<Maybe<number>>, value: number): number {
  switch (outer.case) {
    case 'none': return value
    case 'some':
      switch (outer.p.case) {
        case 'none': return -value
        case 'some': return outer.p.p + value
      }
  }
}

const colors = [Color.red(), Color.grey(50), Color.rgb([1, 2, 3])]
console.log(colors.map(describe).join(), colors.map(brightness).join(), colors.map(reassigned).join())
console.log(new Lamp().report(), nested(Maybe.some(Maybe.some(1)), 2))
console.log(Color('grey').extract(Color.grey(3))?.value)
