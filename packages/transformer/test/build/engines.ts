import { configurations, toolsets } from '../../../../test/support/consumer.js'

/** A project whose `typescript` is 7.1, as `casework init` leaves it. */
export const typescript7 = 'typescript@7.1.2 @ts-morph/common@0.29.1 @types/react@19 zod@4.6.7'

/** Each engine, with the packages that make it the default. */
export const engines = [
  { engine: 'native', packages: typescript7 },
  { engine: 'js', packages: toolsets.typescript6 },
]

const [native, js] = engines.map(({ engine, packages }) => ({
  command: `casework build --engine ${engine}`,
  packages,
}))

/** Every command that checks and emits a project. The js engine does that as `tspc` does. */
export const builds = configurations(
  [{ command: 'tspc', packages: toolsets.typescript6 }, native],
  [js],
)

/** No plugin entry is needed, and the smallest `lib` that the runtime's types allow is quickest. */
export const quick = { plugins: undefined, lib: ['es2015'] }
