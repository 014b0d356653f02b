// The types of TypeScript 7.1's API. The project's own copy of it is loaded at run time.
import type * as Sync from '@typescript/native/sync' with { 'resolution-mode': 'import' }
import type * as Ast from '@typescript/native/ast' with { 'resolution-mode': 'import' }
import type * as Fs from '@typescript/native/fs' with { 'resolution-mode': 'import' }

export type { Ast, Fs, Sync }

export interface NativeApi {
  readonly version: string
  readonly sync: typeof Sync
  readonly fs: typeof Fs
}
