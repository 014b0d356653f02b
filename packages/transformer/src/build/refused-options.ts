// The options of `tsc` that `casework build` cannot act on.

/** The `tsc` command acts on these itself: no compiler API does. */
export const commandOptions =
  `all build diagnostics explainFiles extendedDiagnostics generateCpuProfile
  generateTrace help ignoreConfig init listEmittedFiles listFiles listFilesOnly locale pprofDir
  quiet runExternalCode showConfig version`.split(/\s+/)

const noThreads = "TypeScript 7's API picks its own threads. Remove it for this build."

/** What only the native engine refuses, each with its advice. */
export const nativeRefusals = {
  builders: 'It builds one project at a time. Remove it for this build.',
  checkers: noThreads,
  singleThreaded: noThreads,
  traceResolution: 'Only tsc itself acts on it: remove it for this build.',
}
