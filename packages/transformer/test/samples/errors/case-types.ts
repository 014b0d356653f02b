// This file has nothing to lower.
import { type Maybe, Shape } from '../declarations/shared.js'
import type { Event } from './case-types-event.js'

export const isPoint = (s: Shape): s is Shape.point => s === Shape.point // error 880322 at Shape.point =>: 'Extract<Shape, { case: 'point' }>'
export const right = (s: Shape): s is Extract<Shape, { case: 'point' }> => s === Shape.point
export let some: Maybe.some<number[]> // error 880322 at Maybe: 'Extract<Maybe<number[]>, { case: 'some' }>'
export let paid: Event.paid // error 880322 at Event: { type: 'paid' }
export let other: Shape.other // error 2702 at Shape
export type Used = [Maybe<number>, Event]
