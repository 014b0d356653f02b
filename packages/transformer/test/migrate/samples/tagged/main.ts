import { type Circle, type OrderEvent, paid, poly, type Shape, shapes, size } from './events.js'

const circle: Circle<number> = { kind: 'circle', radius: 2 }
const unit = (): Shape => ({ kind: 'circle', radius: 1 })
const stored = JSON.parse(JSON.stringify(paid(5))) as OrderEvent[]
console.log(paid(5), stored, JSON.stringify(stored))
console.log(shapes, [circle, poly, unit(), ...shapes].map(size), unit() === unit(), Object.isFrozen(shapes[0]))
