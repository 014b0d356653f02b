import { Load } from './shared.js'

export const isLoad = (value: unknown) => value instanceof Load // error 2860 at Load: 'instanceof' cannot know the values of a @plain variant
export const isAny = (value: any) => value instanceof Load // error 2860 at Load: @plain
export const tested = (value: Load | Error) => switch (value) { case _ instanceof Load: 1; default: 2 } // error 2860 at Load:: @plain
