import { type Case, makeEnum } from '@casework/runtime'
import { current, immerable, produce } from 'immer'
import { json, Load, Shape } from './shared.js'

const before = { shape: Shape.path({ points: [1] }), still: Shape.point, moved: Shape.blank() }
const after = produce(before, (draft) => {
  if (draft.shape is path({ points })) points.push(2)
  console.log(draft.shape.size, draft.still is point, current(draft).still === Shape.point) // => 2 true true
  draft.moved = draft.still
})
console.log(json(before.shape), json(after.shape)) // => {"case":"path","p":{"points":[1]}} {"case":"path","p":{"points":[1,2]}}
console.log(after.shape instanceof Shape, after.shape.size, after.still === Shape.point, after.moved === Shape.point) // => true 2 true true
console.log(Reflect.ownKeys(after.shape).join(), Reflect.ownKeys(Shape.point).join(), Object.isFrozen(Shape.point)) // => case,p case,p true
console.log(produce(Shape.point, () => {}) === Shape.point, produce(before, () => {}) === before) // => true true
const keys = []
for (const key in after.shape) keys.push(key)
console.log(keys.join()) // => case,p

const root = Shape.rect(1, 2)
console.log(produce(root, (draft) => { if (draft.case === 'rect') draft.p[0] = 5 }).size, root.size) // => 10 2

class BagProto { count(this: Bag): number { return this.p.length } }
type Bag = BagProto & Case<'of', number[]>
type Bare = Case<'of', number[]>
const bags = {
  proto: makeEnum<Bag>({ proto: BagProto }).of([1]),
  frozen: makeEnum<Bag>({ makeProto: () => Object.freeze(new BagProto()) }).of([1]),
  bare: makeEnum<Bare>().of([1]),
}
const filled = produce(bags, (draft) => { for (const bag of Object.values(draft)) bag.p.push(2) })
console.log(Object.values(bags).map(({ p }) => p.length).join(), filled.proto.count(), filled.frozen.count(), filled.bare.p.length) // => 1,1,1 2 2 2

variant Opted { case out(number[]); get [immerable](): boolean { return false } }
const opted = Opted.out([])
produce({ opted }, (draft) => console.log(draft.opted === opted)) // => true

const load = { now: Load.done({ items: [] }), idle: Load.idle }
const loaded = produce(load, (draft) => { if (draft.now is done({ items })) items.push('a') })
console.log(json(load.now), json(loaded.now), loaded.idle === Load.idle) // => {"case":"done","p":{"items":[]}} {"case":"done","p":{"items":["a"]}} true
