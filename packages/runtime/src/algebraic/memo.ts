/**
 * Runs `make` at the first call only, and keeps its generic signature.
 *
 * @example
 * const Status = memo(<T>() => Enum.factory<Status<T>>(StatusVariants))
 */
export function memo<Make extends () => unknown>(make: Make): Make {
  let made: { result: unknown } | undefined
  // Type arguments do not exist at run time, so one result serves them all.
  return (() => (made ??= { result: make() }).result) as Make
}
