// What `--from` can name.
export const dialects = [
  'ts-enums',
  'algebraic-enum',
  'unions',
  'variant',
  'switches',
  'ts-pattern',
] as const

export type Dialect = (typeof dialects)[number]
