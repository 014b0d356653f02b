// This file has nothing to lower.
import { type Maybe, Shape } from '../declarations/shared.js'
import type { Event } from './case-types-event.js'

export const isPoint = (s: Shape): s is Shape.point => s === Shape.point // error 880322 at Shape.point =>: 'Extract<Shape, { case: 'point' }>'
export const right = (s: Shape): s is Extract<Shape, { case: 'point' }> => s === Shape.point
void (0 as never as Maybe.some<number[]>) // error 880322 at Maybe: 'Extract<Maybe<number[]>, { case: 'some' }>'
void (0 as never as Event.paid) // error 880322 at Event: { type: 'paid' }
void (0 as never as Shape.other) // error 2702 at Shape
export type Used = [Maybe<number>, Event]
