// As much of Standard Schema, version 1, as decoding needs. Its authors ask that it be restated, and not imported.

export interface Issue {
  readonly message: string
  /** From the decoded value, as `['p', 1]`. */
  readonly path: readonly PropertyKey[]
}

export type Result<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

export interface ForeignIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

export type ForeignResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly ForeignIssue[] }

/** A schema of Zod, Valibot, ArkType or any other library that follows the standard. */
export interface Validator<Output = unknown> {
  readonly '~standard': {
    readonly version: 1
    readonly validate: (value: unknown) => ForeignResult<Output> | Promise<ForeignResult<Output>>
  }
}

/** A Standard Schema, with the two methods that most callers want. */
export interface Schema<Output> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => Result<Output> | Promise<Result<Output>>
    readonly types?: { readonly input: Output; readonly output: Output } | undefined
  }
  /** @throws SchemaError for bad data */
  readonly parse: (value: unknown) => Output
  /** As `parse`, and it waits for an async validator. */
  readonly parseAsync: (value: unknown) => Promise<Output>
}
