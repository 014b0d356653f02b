/** A command was called wrongly, so nothing was tried. */
export class UsageError extends Error {}

/** Also true of what `parseArgs` throws. */
export const isUsageError = (error: unknown): boolean =>
  error instanceof UsageError ||
  (error instanceof Error && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS_'))
