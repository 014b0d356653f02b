/**
 * Five steps that can fail. Each contestant gives the last step's value, or minus the number of the
 * step that failed. `pipelines.mjs` drives them.
 */
export interface Pipeline {
  run(input: number): number
  runAsync(input: number): Promise<number>
}

export interface Failure {
  readonly step: number
}

/** An input's last three bits name the step that refuses it. */
export const refuses = (value: number, step: number): boolean => (value & 7) === step

/** A step's work, which keeps those bits. */
export const advance = (value: number, step: number): number =>
  (Math.imul(value >> 3, 31 + step) & 0xffffff8) | (value & 7)
