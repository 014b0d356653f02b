import { cases } from '@casework/runtime'
import { json } from './shared.js'

export variant Awkward {
  case name(string), length(number), call, apply(), prototype(number), constructor(string)
  case toString, valueOf(), get(number), set, static(boolean), delete(id: number), default
  // @ts-ignore
  case arguments, caller(), __proto__(number), then(), case, p(number), if, async(number)
  case 'not-found'(string)
  case "it's"
  case größe(number), 名前
}

const show = (value: Awkward): string => {
  switch (value) {
    case name(text): return `name ${text}`
    case length(count): return `length ${count}`
    case constructor(text): return `constructor ${text}`
    case .delete(id): return `delete ${id}`
    case .default | .case | .if: return 'reserved'
    case 'not-found'(path): return `404 ${path}`
    case größe(size): return `größe ${size}`
    case async(count) | __proto__(count): return `other ${count}`
    default: return value.case
  }
}
console.log([Awkward.name('n'), Awkward.length(2), Awkward.constructor('c')].map(show).join()) // => name n,length 2,constructor c
console.log([Awkward.call, Awkward.apply(), Awkward.prototype(1), Awkward.toString].map(show).join()) // => call,apply,prototype,toString
console.log([Awkward.delete(1), Awkward.default, Awkward.case, Awkward.if].map(show).join()) // => delete 1,reserved,reserved,reserved
console.log([Awkward['not-found']('/'), Awkward["it's"], Awkward.größe(3), Awkward.名前].map(show).join()) // => 404 /,it's,größe 3,名前
console.log([Awkward.arguments, Awkward.caller(), Awkward.__proto__(4), Awkward.get(1)].map(show).join()) // => arguments,caller,other 4,get
console.log(Awkward[cases].__proto__, json(Awkward('name').embed('x'))) // => __proto__ {"case":"name","p":"x"}

// `variant` is an ordinary name elsewhere, and generated names keep clear of the user's.
const variant = { variant: 'variant Light { case on }' }
const [Light$members, defineVariant$, subject$, match$, MatchError$] = [1, 2, 3, 4, 5]
variant Light { case on, off }
switch ([Light.on][0]!) {
  case on if subject$ === 3:
    console.log(variant.variant, Light$members, defineVariant$, match$, MatchError$) // => variant Light { case on } 1 2 4 5
  default:
}
