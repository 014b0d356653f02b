/** What `--from` can name. */
export const dialects = [
  'ts-enums',
  'algebraic-enum',
  'unions',
  'variant',
  'switches',
  'ts-pattern',
] as const

export type Dialect = (typeof dialects)[number]

/** What `--to` can name. */
export const targets = ['runtime', 'variant', 'tagged'] as const

export type Target = (typeof targets)[number]
