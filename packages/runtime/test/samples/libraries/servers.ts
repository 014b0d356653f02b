import { schemaOf } from '@casework/runtime/schema'
import { sValidator } from '@hono/standard-validator'
import { initTRPC } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { Hono } from 'hono'
import { z } from 'zod'
import { json, Shape } from './shared.js'

const positive = z.number().refine(async (n) => n > 0)
const schema = schemaOf(Shape, { circle: z.number(), rect: [positive, positive], path: z.any(), 'not-found': z.string() })
const post = (value: unknown) => new Request('http://localhost/size', { method: 'POST', body: json(value), headers: { 'content-type': 'application/json' } })

const app = new Hono().post('/size', sValidator('json', schema), (context) => context.json(context.req.valid('json').size))
console.log(await (await app.request(post(Shape.rect(2, 3)))).text()) // => 6
const refused = await app.request(post(Shape.rect(2, -3)))
console.log(refused.status, (await refused.text()).includes('"path":["p",1]')) // => 400 true

const trpc = initTRPC.create()
const router = trpc.router({ size: trpc.procedure.input(schema).mutation(({ input }) => input.size) })
const call = (value: unknown) => fetchRequestHandler({ endpoint: '', req: post(value), router })
console.log(await (await call(Shape.rect(2, 3))).text(), (await call({ case: 'moved' })).status) // => {"result":{"data":6}} 400
console.log(await router.createCaller({}).size(Shape.rect(1, 4))) // => 4
