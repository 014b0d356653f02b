import { toolsets } from '../../../../test/support/consumer.js'

/** A project whose `typescript` is 7.1, as `casework init` leaves it. */
export const typescript7 = 'typescript@7.1.2 @ts-morph/common@0.29.1'

/** Each engine, with the packages that make it the default. */
export const engines = [
  { engine: 'native', packages: typescript7 },
  { engine: 'js', packages: toolsets.typescript6 },
]

/** Every command that checks and emits a project. */
export const builds = [
  { command: 'tspc', packages: toolsets.typescript6 },
  ...engines.map(({ engine, packages }) => ({
    command: `casework build --engine ${engine}`,
    packages,
  })),
]

/** No plugin entry is needed, and the smallest `lib` that the runtime's types allow is quickest. */
export const quick = { plugins: undefined, lib: ['es2015'] }
