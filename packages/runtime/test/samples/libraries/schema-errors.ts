import { unit } from '@casework/runtime'
import { listOf, type Schema, schemaOf } from '@casework/runtime/schema'
import { z } from 'zod'
import { List, Reply } from './shared.js'

variant Figure { case dot, circle(number), rect(number, number), many(number[]) }
const [circle, rect, many] = [z.number(), z.tuple([z.number(), z.number()]), listOf(z.number())] as const

schemaOf(Figure, { circle, many }) // error 2345 at {: 'rect' is missing
schemaOf(Figure, { circle: z.string(), rect, many }) // error 2322 at circle
schemaOf(Figure, { circle: z.number().optional(), rect, many }) // error 2322 at circle
schemaOf(Figure, { circle: unit, rect, many }) // error 2322 at circle
schemaOf(Figure, { circle, rect: z.array(z.number()), many }) // error 2322 at rect
schemaOf(Figure, { circle, rect: [z.number()], many }) // error 2322 at rect
schemaOf(Figure, { circle, rect, many: listOf(z.string()) }) // error 2322 at many
schemaOf(Figure, { circle, rect, many, dot: z.null() }) // error 2322 at dot
schemaOf(Figure, { circle, rect, many, square: z.number() }) // error 2322 at square
schemaOf(Reply, { text: z.string() }) // error 2345 at {: 'empty' is missing
export const list: Schema<List<number>> = schemaOf(List, { cons: [z.string(), () => list] }) // error 2322 at z.string
export const other: Schema<Reply> = schemaOf(Figure, { circle, rect, many }) // error 2322 at other

variant Loose { case any(any), thing(object), counts(Record<string, number>) }
const [any, thing, counts] = [z.any(), z.object({}), z.record(z.string(), z.number())] as const
schemaOf(Loose, { thing, counts }) // error 2345 at {: 'any' is missing
schemaOf(Loose, { any, thing: z.string(), counts }) // error 2322 at thing
schemaOf(Loose, { any, thing, counts: {} }) // error 2322 at counts

/** @tag type */
variant Step { readonly at: number; case reset(), add(by: number, note?: string) }
const [by, note, at] = [z.number(), z.string().optional(), z.number()] as const
schemaOf(Step, { add: { by, note } }, { at })
schemaOf(Step, { add: { by, note } }) // error 2554 at schemaOf
schemaOf(Step, {}, { at }) // error 2345 at {}: 'add' is missing
schemaOf(Step, { add: { note } }, { at }) // error 2322 at add
schemaOf(Step, { add: { by: note, note } }, { at }) // error 2322 at by
schemaOf(Step, { add: { by, note } }, { at: note }) // error 2322 at at
