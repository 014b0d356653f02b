import type { EnumShape } from './case.js'

/**
 * Gives `this` the enum's type inside an accessor, where TypeScript allows no `this` parameter.
 *
 * @example
 * class ReplyProto {
 *   get isEmpty(): boolean {
 *     return thisHelper<Reply>(this).case === 'empty'
 *   }
 * }
 */
export function thisHelper<Enum extends EnumShape>(value: unknown): Enum {
  // This cast is the function's whole purpose.
  return value as Enum
}
