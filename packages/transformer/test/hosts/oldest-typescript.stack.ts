// The language's samples, on the oldest TypeScript that `tspc` takes.
import { languageSamples, testSamples } from '../../../../test/support/samples.js'
import { oldestTypeScript } from './toolsets.js'

const samples = languageSamples()
// 5.0 refuses this one's `static name` and `yield*` in any class.
delete samples['declarations/members.ts']
// `instanceof` a variant narrows through `Symbol.hasInstance`, which came with 5.3.
delete samples['typing/variants.ts']
// 5.0 does not narrow `names[key]`, by hand or in a guard.
delete samples['typing/captures.tsx']
// Predicates are inferred since 5.5.
delete samples['typing/predicates.ts']
// In these it follows one mistake with a further error of its own.
delete samples['errors/names-and-counts.ts']
delete samples['errors/typescript.ts']
// It has another code for an excess property.
delete samples['errors/blocks.ts']
testSamples(samples, 'tspc --pretty false', oldestTypeScript)
