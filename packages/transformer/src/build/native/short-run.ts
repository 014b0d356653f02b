// V8's defaults suit a process that runs for minutes. A single build is over in seconds.
import v8 from 'node:v8'

const flags = [
  // Optimizing takes a core from the compiler, and mostly ends too late: do it later, and do less.
  '--interrupt-budget=300000',
  '--max-inlined-bytecode-size=60',
  '--max-inlined-bytecode-size-cumulative=100',
  // Mapping new pages for a larger nursery costs more than the collections that it saves.
  '--semi-space-growth-factor=1',
]

/** Only for the V8 of Node 20: another may lack one of these flags, and would print an error. */
export function tuneForShortRun(): void {
  if (process.versions.v8.startsWith('11.3.')) v8.setFlagsFromString(flags.join(' '))
}
