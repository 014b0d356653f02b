// Preloaded into each tool that a test runs. Most run for about a second, in which V8's optimizer
// takes a quarter of the processor's time and wins none of it back. This has it wait longer.
// Later versions of Node have no such flag.
if (process.version.startsWith('v20.'))
  require('node:v8').setFlagsFromString('--interrupt-budget=4000000')
